"""The table of models. A position in it is a value of the `MODEL` parameter, so only append."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from ..errors import InputError
from ..text import tr

if TYPE_CHECKING:
    from ..problem import Problem
    from .base import Model


def model_titles() -> dict[str, str]:
    """Each model's name, which is also its file's, and the situation that it fits."""
    return {
        "robust": tr("Many crews, plan for the worst (robust)"),
        "deterministic": tr("Many crews, trust the expected times (deterministic)"),
        "sequential": tr("One job at a time, in equal time slots (sequential)"),
        "blind": tr("Many crews, starting in any order (blind)"),
        "adaptive": tr("Many crews, order fixed after a survey (adaptive)"),
        "single_crew": tr("One crew, working without breaks (single_crew)"),
    }


MODEL_NAMES = tuple(model_titles())


def create_model(name: str, problem: Problem) -> Model:
    if name not in MODEL_NAMES:
        raise InputError(
            tr(
                "There is no model “{name}”. Choose one of: {names}.",
                name=name,
                names=", ".join(MODEL_NAMES),
            )
        )
    # Imported on demand, so that a dialog can list the models before numpy or scipy is installed.
    module = import_module(f"{__name__}.{name}")
    return getattr(module, name.title().replace("_", ""))(problem)
