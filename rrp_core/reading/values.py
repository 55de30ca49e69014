"""Reads flags, times, counts and dates as people type them. What is ambiguous is refused."""

from __future__ import annotations

import math
import re
from datetime import datetime, timedelta, timezone

from ..text import tr

TIME_UNITS = ("hours", "days", "minutes")
"""A position is a value of the `TIME_UNIT` parameter."""

UNIT_SECONDS = {"hours": 3600, "days": 86_400, "minutes": 60}

_UNIT_WORDS = {
    "hours": "h hr hrs hour hours hora horas heure heures",
    "days": "d day days día días dia dias j jour jours",
    "minutes": "min mins minute minutes minuto minutos",
}
_YES, _NO = "true|t|yes|y|s[ií]|verdadero|oui|vrai", "false|f|no|n|falso|non|faux"
_BLOCKED = re.compile(
    f"{_YES}|blocked|closed|bloquead[ao]|cerrad[ao]|bloquée?|fermée?"
    "|destroyed|damaged|not passable|impassable"
)
_OPEN = re.compile(f"|{_NO}|open|abiert[ao]|ouverte?|no visible damage|passable")
_NARROW = {0xFEE0 + code: code for code in range(0x21, 0x7F)}
_AMOUNT = re.compile(r"([+-]?[\d.,][\d.,\s'’]*(?:e[+-]?\d+)?)\s*([^\W\d]*)\.?")
_MOMENT = re.compile(
    r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ](\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)?"
    r" ?(?P<zone>z|utc|[+-](?P<hours>\d\d):?(?P<minutes>\d\d)?)?)?"
)
_SERIAL_DATES = 36_526, 73_050  # 2000 to 2099, in a spreadsheet's cell that lost its format
_NEAR = timedelta(days=300)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<mark>[., ])\d{3}(?:(?P=mark)\d{3})*")


def unit_symbol(unit: str) -> str:
    return {"hours": tr("h"), "days": tr("d"), "minutes": tr("min")}[unit]


def plain_words(value: object) -> str:
    """In lower case, with single spaces, and with the full-width forms of East Asia as ASCII."""
    return " ".join(str("" if value is None else value).translate(_NARROW).split()).casefold()


def class_key(value: object) -> str:
    """The same for "Very high", "very_high" and "VERYHIGH", and for 3, 3.0 and " 3 "."""
    whole = re.sub(r"^([+-]?\d+)[.,]0{1,2}$", r"\1", plain_words(value))
    return re.sub(r"[\s_]|(?<=[^\W\d])-(?=[^\W\d])", "", whole)


def read_flag(value: object) -> bool:
    if value in (0, 1):
        return bool(value)
    word = plain_words(value)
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
        text = plain_words(value)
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


def read_switch(value: object) -> bool:
    """A yes-or-no parameter, as it may be typed on a command line."""
    word = plain_words(value)
    if not re.fullmatch(f"{_YES}|{_NO}|on|off|[01](\\.0)?", word):
        raise ValueError(word)
    return bool(re.fullmatch(f"{_YES}|on|1(\\.0)?", word))


def read_moment(value: object) -> datetime | None:
    """A date, year first, perhaps with a time and an offset. The ambiguous 01/02/2024 is not."""
    if not (text := plain_words(value)):
        return None
    if not (match := _MOMENT.fullmatch(text)):
        raise ValueError(text)
    year, month, day, hour, minute, second = (int(part or 0) for part in match.groups()[:6])
    zone = None
    if match["zone"]:
        offset = timedelta(hours=int(match["hours"] or 0), minutes=int(match["minutes"] or 0))
        zone = timezone(-offset if match["zone"][0] == "-" else offset)
    return datetime(year, month, day, hour, minute, second, tzinfo=zone)


def read_share(value: object) -> float:
    """Above 0, as 0.5 or as 50%. NaN stands for an empty cell."""
    words = plain_words(value)
    share = read_amount(words.removesuffix("%").rstrip() if words.endswith("%") else value)
    if share == 0:
        raise ValueError(value)
    return share / 100 if words.endswith("%") else share


def read_speed(value: object) -> float:
    """In km/h, above 0. OpenStreetMap may give miles. NaN stands for an empty cell."""
    words = plain_words(value)
    speed = read_amount(re.sub(r"\s*(km/?h|kph|mph)$", "", words))
    if speed == 0:
        raise ValueError(value)
    return speed * 1.609344 if words.endswith("mph") else speed


def read_ready(value: object, unit: str, start: datetime | None) -> float:
    """The time from the start until a date, or a time as it is. A date that is past gives 0.

    A date that is far from the start is a slip, or comes from a workbook that counts from 1904.
    """
    if not _MOMENT.fullmatch(plain_words(value)) or (moment := read_moment(value)) is None:
        time = read_amount(value, unit)
        if _SERIAL_DATES[0] <= time <= _SERIAL_DATES[1]:
            raise ValueError(value)
        return time
    if start is None:
        raise ValueError(value)
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=start.tzinfo)
    elif start.tzinfo is None:
        start = start.astimezone()
    if abs(moment - start) > _NEAR:
        raise ValueError(value)
    return max(0.0, (moment - start).total_seconds() / UNIT_SECONDS[unit])
