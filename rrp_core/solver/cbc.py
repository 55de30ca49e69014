"""CBC as a child process. PuLP's own launcher cannot be cancelled, and calls a time-out optimal."""

from __future__ import annotations

import math
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from ..progress import Clock
from ..text import tr
from .backend import Answer, SolverFailure
from .process import run_process, scratch_folder
from .program import Program
from .pulp_model import PulpModel


@dataclass(frozen=True)
class Cbc:
    path: str | None = None
    """The program to run. By default, `cbc` on the PATH, or else the one that PuLP carries."""

    def program(self) -> str:
        found = shutil.which(self.path) if self.path else shutil.which("cbc") or _bundled()
        if not found:
            raise SolverFailure(tr("The solver “{name}” was not found.", name=self.path or "cbc"))
        return os.path.abspath(found)

    def require(self) -> None:
        try:
            import_module("pulp")
        except ImportError:
            raise SolverFailure(tr("The Python package PuLP is not installed.")) from None
        self.program()

    def version(self) -> str | None:
        """None if no CBC runs."""
        with scratch_folder() as folder, suppress(SolverFailure):
            log = folder / "version.log"
            _run([self.program(), "-quit"], log, Clock(10))
            if found := re.search(r"Version:\s*(\S+)", log.read_text(errors="replace")):
                return found[1]
        return None

    @contextmanager
    def load(self, program: Program) -> Iterator[_ProgramFile]:
        with scratch_folder() as folder:
            yield _ProgramFile(self.program(), program, folder / "model.mps")


class _ProgramFile:
    def __init__(self, cbc: str, program: Program, path: Path) -> None:
        self._cbc, self._path = cbc, path
        self._model, self._size = PulpModel(program), len(program.variables)

    def solve(self, clock: Clock, *, relaxed: bool, cutoff: float = math.inf) -> Answer:
        model = self._path
        self._model.write(model)
        log, solution = model.with_suffix(".log"), model.with_suffix(".sol")
        solution.unlink(missing_ok=True)
        # Short relative names, because CBC splits paths at spaces.
        command = [self._cbc, model.name]
        if relaxed:
            command += ["-dualSimplex"]
        else:
            # With preprocessing on, a time limit can end in a false "infeasible".
            command += ["-preprocess", "off", "-timeMode", "elapsed"]
            command += ["-seconds", f"{min(max(clock.remaining(), 0.01), 1e8):.2f}"]
            command += ["-ratioGap", "0", "-allowableGap", "1e-7", "-increment", "1e-7"]
            command += ["-cutoff", repr(cutoff)] if math.isfinite(cutoff) else []
            command += ["-solve"]
        exit_code = _run([*command, "-solution", solution.name], log, clock)
        in_time = not clock.expired()
        if exit_code == 0 and solution.exists():
            with suppress(ValueError, IndexError):
                report = log.read_text(errors="replace")
                return _read(solution.read_text(errors="replace"), report, self._size, in_time)
        if in_time:
            raise SolverFailure(
                tr("CBC stopped without an answer (exit code {code}).", code=exit_code)
            )
        return Answer()


def _bundled() -> str | None:
    try:
        import pulp

        path = pulp.PULP_CBC_CMD.pulp_cbc_path
    except (ImportError, AttributeError):  # PuLP 4 carries none
        return None
    return shutil.which(path)


def _run(command: list[str], log: Path, clock: Clock) -> int:
    try:
        return run_process(command, log, clock)
    except OSError as error:
        raise SolverFailure(tr("CBC could not be started: {error}.", error=error)) from error


def _read(solution: str, log: str, size: int, in_time: bool) -> Answer:
    headline, *rows = solution.splitlines()
    if headline.startswith(("Infeasible", "Integer infeasible")):
        return Answer(math.inf) if in_time else Answer()
    values = [0.0] * size
    for *_, name, value, _ in map(str.split, rows):
        values[int(name[1:])] = float(value)
    if headline.startswith("Optimal"):
        return Answer(float(headline.split()[-1]), values) if in_time else Answer(values=values)
    if not headline.startswith("Stopped"):
        raise ValueError(headline)
    # The bound stands only in the log, rounded to three decimals.
    logged = re.search(r"^Lower bound:\s+(-?[\d.]+)$", log, re.MULTILINE)
    bound = float(logged[1]) - 1e-3 if logged else -math.inf
    return Answer(bound, () if "no integer solution" in headline else values)
