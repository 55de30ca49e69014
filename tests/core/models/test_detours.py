import pytest
from enumeration import rank, subsets
from field_cases import FIELD_CASES, Sketch, field_case, field_problem
from hypothesis import given, settings
from hypothesis import strategies as st

from rrp_core import MODEL_NAMES, InputError, evaluate, solve

seeds = st.integers(0, 10**9)


def sketch(seed):
    return Sketch(seed, jobs=(5, 8), junctions=(5, 8), detours=(0, 3, 10))


@pytest.mark.parametrize("number", FIELD_CASES)
def test_the_field_cases_give_their_optima(number):
    case = field_case(number)
    plans = {model: solve(field_problem(case), model) for model in MODEL_NAMES}
    assert {model: plan.makespan for model, plan in plans.items()} == pytest.approx(case["models"])
    assert all(plan.optimal for plan in plans.values())


@pytest.mark.parametrize("model", MODEL_NAMES)
@settings(max_examples=settings().max_examples // 3)
@given(seeds, st.sampled_from([0.75, 1]))
def test_every_model_matches_enumeration_under_a_limit(model, seed, gamma):
    case = sketch(seed)
    problem = case.problem(gamma=max(gamma, case.problem().lowest_gamma))
    everybody = case.reached(range(case.jobs))
    enough = (s for s in subsets(range(case.jobs)) if case.reached(s) == everybody)
    plan = solve(problem, model)
    assert (plan.optimal, case.reached(plan.selection)) == (True, everybody)
    assert rank(problem, model, plan.selection) == min(rank(problem, model, s) for s in enough)


@given(seeds)
def test_a_settlement_opens_when_its_route_first_keeps_the_limit(seed):
    case = sketch(seed)
    evaluation = evaluate(problem := case.problem(), range(case.jobs), scenarios=1)
    ends = evaluation.plan.ends
    for node, place in zip(case.people, problem.limit.settlement_places.tolist()):
        times = (
            t
            for t in [0, *ends.values()]
            if node in case.reached([j for j in ends if ends[j] <= t])
        )
        assert evaluation.plan.opened.get(place) == min(times, default=None)
    needed = set(range(case.jobs)) - evaluation.unneeded
    assert case.reached(needed) == case.reached(ends)
    assert all(case.reached(needed - {job}) != case.reached(ends) for job in needed)


@given(seeds)
def test_without_time_the_plan_still_keeps_the_limit(seed):
    case = sketch(seed)
    plan = solve(case.problem(), time_limit=0)
    assert case.reached(plan.selection) == case.reached(range(case.jobs))
    assert plan.bound <= solve(case.problem()).makespan + 1e-6


def test_a_negative_limit_is_refused():
    with pytest.raises(InputError, match="MAX_DETOUR"):
        sketch(0).problem(max_detour=-1)
