import random
import tracemalloc
from itertools import permutations

import numpy as np
import pytest
from enumeration import cap, needed, problems, reached, score, slack
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from rrp_core import InputError, Job, Problem, compare, evaluate, solve
from rrp_core.assessment.comparison import read_gammas
from rrp_core.assessment.propositions import last_place_chance, proposition_5, proposition_6
from rrp_core.assessment.scenarios import draw_scenarios


@st.composite
def plans(draw, most=5):
    problem = draw(problems(jobs=(5, 7)))
    rng = random.Random(draw(st.integers(0, 999)))
    return problem, rng.sample(range(len(problem.jobs)), rng.randint(1, most))


@given(plans())
def test_worst_cases_match_enumeration(plan):
    problem, order = plan
    found = evaluate(problem, order, scenarios=1).scores

    def end(jobs):
        return max(n * problem.period + cap(problem, problem.jobs[j]) for n, j in enumerate(jobs))

    assert found.fixed == pytest.approx(end(order))
    assert found.any_order == pytest.approx(max(map(end, permutations(order))))
    assert found.resequenced == pytest.approx(score(problem, "adaptive", order))
    assert found.one_crew == pytest.approx(score(problem, "single_crew", order))
    assert found.nominal == pytest.approx(score(problem, "deterministic", order))


@given(plans(most=3))
def test_the_resequenced_worst_case_is_the_papers_max_min(plan):
    """One LP for each order that the times can fall in, and each place in that order."""
    problem, order = plan
    unit, ends = np.eye(len(problem.jobs)), []
    ranges = [(job.minimum, job.maximum) for job in problem.jobs]
    for ranking in permutations(order):
        rows = [unit.sum(axis=0), *(unit[b] - unit[a] for a, b in zip(ranking, ranking[1:]))]
        limits = [problem.minima.sum() + slack(problem) + 1e-9] + [0] * (len(order) - 1)
        for place, job in enumerate(ranking):
            if (best := linprog(-unit[job], rows, limits, bounds=ranges)).success:
                ends.append(place * problem.period - best.fun)
    assert evaluate(problem, order, scenarios=1).scores.resequenced == pytest.approx(
        max(ends), abs=1e-6
    )


@given(plans(), st.integers(0, 99))
def test_no_scenario_leaves_the_set_or_beats_a_worst_case(plan, seed):
    problem, order = plan
    times = np.vstack(list(draw_scenarios(problem, 200, seed)))
    assert ((times >= problem.minima) & (times <= problem.maxima + 1e-9)).all()
    assert (times.sum(axis=1) <= problem.gamma * problem.maxima.sum() + 1e-9).all()
    result = evaluate(problem, order, scenarios=200, seed=seed)
    starts = problem.period * np.arange(len(order))
    ends = np.array([(times[:, jobs] + starts).max(axis=1) for jobs in permutations(order)])
    assert result.spread.resequenced == pytest.approx(ends.min(axis=0))
    assert result.spread.fixed == pytest.approx(ends[0])
    assert ends.min(axis=0).max() <= result.scores.resequenced + 1e-9
    assert ends[0].max() <= result.scores.fixed + 1e-9
    assert ends.max() <= result.scores.any_order + 1e-9
    assert times[:, order].sum(axis=1).max() <= result.scores.one_crew + 1e-9


@given(plans())
def test_missed_settlements_and_unneeded_roads(plan):
    problem, order = plan
    result, served = (
        evaluate(problem, order, scenarios=1),
        needed(problem) & reached(problem, order),
    )
    assert result.missed == needed(problem) - served
    kept = set(order) - result.unneeded
    assert served <= reached(problem, kept)
    assert not any(served <= reached(problem, kept - {job}) for job in kept)


def star(count, **settings):
    jobs = tuple(Job(n, ((0, n),), 1, 2 + n % 7) for n in range(1, count + 1))
    return Problem(jobs, {1: 1, 2: 1}, **settings)


def test_tight_budget_scenarios_resemble_those_of_rejection_sampling():
    problem = star(30, gamma=0.52)
    even = np.random.default_rng(0).uniform(problem.minima, problem.maxima, (400_000, 30))
    kept = even[even.sum(axis=1) <= problem.gamma * problem.maxima.sum()]
    drawn = np.vstack(list(draw_scenarios(problem, 20_000, 1)))
    assert 2000 < len(kept) < len(even) / 10
    assert drawn.mean(axis=0) == pytest.approx(kept.mean(axis=0), rel=0.05)
    assert drawn.std(axis=0) == pytest.approx(kept.std(axis=0), rel=0.08)


def test_memory_stays_bounded_with_many_scenarios():
    tracemalloc.start()
    evaluate(star(1000, gamma=0.5), range(100), scenarios=100_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 150e6  # all the times at once would take 800 MB


def test_models_with_the_same_roads_get_the_same_figures():
    robust, blind = compare(star(5), ["robust", "blind"], seed=3)
    assert (robust.spread.resequenced == blind.spread.resequenced).all()
    assert robust.spread.mean != compare(star(5), ["robust"], seed=4)[0].spread.mean


@pytest.mark.parametrize("order", [[0, 0], [9]])
def test_a_plan_of_strange_jobs_is_refused(order):
    with pytest.raises(InputError, match="own jobs"):
        evaluate(star(2), order)


@pytest.mark.parametrize("text", ["0.5,1", " 0.5 , 1.0, 0.5", "0,5; 1", "0.5 1"])
def test_ways_to_list_budgets(text):
    assert read_gammas(text) == [0.5, 1]


@pytest.mark.parametrize(("text", "gammas"), [("0,8", [0.8]), ("0,5, 0,75 1", [0.5, 0.75, 1])])
def test_budgets_with_decimal_commas(text, gammas):
    assert read_gammas(text) == gammas


@pytest.mark.parametrize("text", ["0,1", "0,5,0,8", "0.5, 0,8", "nan", "half"])
def test_unclear_budgets_get_a_message_about_commas(text):
    with pytest.raises(InputError, match="commas between"):
        read_gammas(text)


def test_proposition_6_on_the_papers_example():
    assert round(last_place_chance(1000, 1.5), 3) == 0.815
    assert proposition_6(star(1000, period=8 / 1.5)) == pytest.approx(0.815, abs=5e-4)
    assert proposition_6(star(3, gamma=0.3)) is None


def test_proposition_5_holds_when_all_roads_are_restored_one_at_a_time():
    def conditions(problem):
        return proposition_5(solve(problem, "blind"), solve(problem, "adaptive"))

    assert conditions(star(7, period=8, restore_all=True)) == (True, True, True, True)
    assert conditions(star(7, period=0.1)) == (False, True, False, False)
