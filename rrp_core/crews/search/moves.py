"""Small changes to a draft. Each keeps every task behind the one that it waits for.

Each returns the first place in the order that it changes, and changes none of its arguments.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from .tasks import NONE, Tasks

Random = Callable[[], float]
_MOST_SPAN = 60


def _window(movable: int, random: Random) -> tuple[int, int]:
    """Short ones are the likelier to help, so their lengths are spread evenly in the logarithm."""
    span = int(min(movable, _MOST_SPAN) ** random())
    first = int(random() * (movable - span))
    return first, first + span + 1


def order_move(
    order: list[int], movable: int, parents: Sequence[int], random: Random
) -> tuple[int, list[int]]:
    """Returns the same list if nothing changes."""
    first, last = _window(movable, random)
    window = order[first:last]
    moved = _REORDERINGS[int(random() * len(_REORDERINGS))](window, parents)
    return first, order if moved == window else order[:first] + moved + order[last:]


def _postponed(window: list[int], parents: Sequence[int]) -> list[int]:
    """The first task goes to the back, with all that wait for it."""
    late = {window[0]}
    for task in window:
        if parents[task] in late:
            late.add(task)
    return sorted(window, key=late.__contains__)


def _advanced(window: list[int], parents: Sequence[int], task: int | None = None) -> list[int]:
    """A task, by default the last, goes to the front, with all that it waits for."""
    rest, early, task = set(window), [], window[-1] if task is None else task
    while task in rest:
        rest.remove(task)
        early.append(task)
        task = parents[task]
    return early[::-1] + [task for task in window if task in rest]


def _swapped(window: list[int], parents: Sequence[int]) -> list[int]:
    return _advanced(_postponed(window, parents), parents, window[-1])


_REORDERINGS: tuple[Callable[[list[int], Sequence[int]], list[int]], ...] = (
    _advanced,
    _postponed,
    _swapped,
)


def crew_move(
    tasks: Tasks, order: list[int], crews: list[int], movable: int, random: Random
) -> tuple[int, list[int], list[int]]:
    first, last = _window(movable, random)
    window, crews = order[first:last], crews[:]
    change = _REASSIGNMENTS[int(random() * len(_REASSIGNMENTS))]
    moved = change(tasks, window, order[last:], crews, random)
    return first, order[:first] + moved + order[last:], crews


def _hand_over(
    tasks: Tasks, window: list[int], later: list[int], crews: list[int], random: Random
) -> list[int]:
    """A task moves to the other end of the window, and to any crew, with those that it drags."""
    forward, crew = random() < 0.5, int(random() * len(tasks.origins))
    moved = (_advanced if forward else _postponed)(window, tasks.parents)
    dragged = moved[: moved.index(window[-1]) + 1] if forward else moved[moved.index(window[0]) :]
    former = crews[window[-1] if forward else window[0]]
    for task in dragged:
        if crews[task] == former:
            crews[task] = crew
    return moved


def _trade(
    tasks: Tasks, window: list[int], later: list[int], crews: list[int], random: Random
) -> list[int]:
    """Two tasks take each other's crew and place."""
    crews[window[0]], crews[window[-1]] = crews[window[-1]], crews[window[0]]
    return _swapped(window, tasks.parents)


def _trade_lists(
    tasks: Tasks, window: list[int], later: list[int], crews: list[int], random: Random
) -> list[int]:
    """Two crews take each other's tasks, within the window or from there to the end."""
    one, other = crews[window[0]], int(random() * len(tasks.origins))
    for task in window + later if random() < 0.5 else window:
        if crews[task] == one or crews[task] == other:
            crews[task] = one + other - crews[task]
    return window


def _deal_again(
    tasks: Tasks, window: list[int], later: list[int], crews: list[int], random: Random
) -> list[int]:
    """The window is reordered, and each of its tasks goes to the crew that then suits it best."""
    for task in window:
        crews[task] = NONE
    return _REORDERINGS[int(random() * len(_REORDERINGS))](window, tasks.parents)


_REASSIGNMENTS = (_hand_over, _hand_over, _trade, _trade_lists, _deal_again)
