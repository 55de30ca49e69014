"""Reads flags, times and counts as people type them. What is ambiguous is refused."""

from __future__ import annotations

import math
import re

from ..text import tr

TIME_UNITS = ("hours", "days", "minutes")
"""A position is a value of the `TIME_UNIT` parameter."""

UNIT_SECONDS = {"hours": 3600, "days": 86_400, "minutes": 60}

_UNIT_WORDS = {
    "hours": "h hr hrs hour hours hora horas heure heures",
    "days": "d day days día días dia dias j jour jours",
    "minutes": "min mins minute minutes minuto minutos",
}
_BLOCKED = re.compile(
    "true|t|yes|y|blocked|closed|s[ií]|verdadero|bloquead[ao]|cerrad[ao]|oui|vrai|bloquée?|fermée?"
)
_OPEN = re.compile("|false|f|no|n|open|falso|abiert[ao]|non|faux|ouverte?")
_AMOUNT = re.compile(r"([+-]?[\d.,][\d.,\s'’]*(?:e[+-]?\d+)?)\s*([^\W\d]*)\.?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[., ])\d{3}(?:(?P=mark)\d{3})*")


def unit_symbol(unit: str) -> str:
    return {"hours": tr("h"), "days": tr("d"), "minutes": tr("min")}[unit]


def _words(value: object) -> str:
    return " ".join(str("" if value is None else value).split()).casefold()


def class_key(value: object) -> str:
    """The same for "Very high", "very_high" and "VERYHIGH", and for 3, 3.0 and " 3 "."""
    whole = re.sub(r"^([+-]?\d+)[.,]0{1,2}$", r"\1", _words(value))
    return re.sub(r"[\s_]|(?<=[^\W\d])-(?=[^\W\d])", "", whole)


def read_flag(value: object) -> bool:
    if value in (0, 1):
        return bool(value)
    word = _words(value)
    if _BLOCKED.fullmatch(word) or _OPEN.fullmatch(word):
        return bool(_BLOCKED.fullmatch(word))
    if read_number(word) not in (0, 1):
        raise ValueError(word)
    return read_number(word) == 1


def read_amount(value: object, unit: str | None = None, *, whole: bool = False) -> float:
    """A finite number, 0 or more. NaN stands for an empty cell."""
    amount = read_number(value, unit, whole=whole)
    if amount < 0:
        raise ValueError(amount)
    return amount


def read_number(value: object, unit: str | None = None, *, whole: bool = False) -> float:
    """A finite number, or NaN for an empty cell. Text may name the `unit`, but no other.

    "1,200" could be 1.2 or 1200, and is refused. So is "1.200" where a `whole` number is expected.
    """
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        number = float(value)
    else:
        text = _words(value)
        if not text:
            return math.nan
        match = _AMOUNT.fullmatch(text.replace("−", "-"))
        if not match or (match[2] and match[2] not in _UNIT_WORDS.get(unit or "", "").split()):
            raise ValueError(text)
        number = _digits(re.sub("['’]", " ", match[1].strip()), whole)
    if not math.isfinite(number):
        raise ValueError(number)
    return number


def _digits(text: str, whole: bool) -> float:
    grouped = _GROUPED.match(text)
    if grouped:
        mark, rest = grouped["mark"], text[grouped.end() :]
        if not rest and text.count(mark) == 1 and mark != " ":
            if mark == "," or whole:
                raise ValueError(text)
        elif not rest or (rest[0] in ".," and rest[0] != mark):
            text = grouped[0].replace(mark, "") + rest
    return float(text.replace(",", "."))


def read_coordinate(value: object) -> float:
    """Nobody groups the digits of a coordinate once only, so a lone comma is the decimal mark."""
    if isinstance(value, str) and value.count(",") == 1 and "." not in value:
        value = value.replace(",", ".")
    return read_number(value.replace("°", "") if isinstance(value, str) else value)
