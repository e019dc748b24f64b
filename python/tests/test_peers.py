"""The answers against POT, SciPy and the command."""

import json

import numpy as np
import ot
import pytest
from scipy.optimize import linear_sum_assignment, linprog

import stackhaul

ROUNDING_IS_EXPECTED = pytest.mark.filterwarnings("ignore::stackhaul.StackhaulWarning")


@ROUNDING_IS_EXPECTED
@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (3, 7), (40, 25), (150, 150)])
def test_float_histograms_cost_what_pot_says(rows, columns):
    random = np.random.default_rng(rows)
    supply, demand = random.dirichlet(np.ones(rows)), random.dirichlet(np.ones(columns))
    cost = ot.dist(random.random((rows, 2)), random.random((columns, 2)))

    result = stackhaul.solve(supply, demand, cost)

    assert result.cost == pytest.approx(ot.emd2(supply, demand, cost), rel=1e-9)
    assert result.cost == pytest.approx((result.plan * cost).sum(), rel=1e-9)
    np.testing.assert_allclose(result.plan.sum(1), supply, atol=1e-12)
    np.testing.assert_allclose(result.plan.sum(0), demand, atol=1e-12)
    assert stackhaul.verify(result.problem, result) and stackhaul.verify(result.problem, result.to_dict(exact=True))


@ROUNDING_IS_EXPECTED
@pytest.mark.parametrize("measure", ["cost", "profit"])
def test_an_assignment_is_scipys(measure):
    table = np.random.default_rng(2).normal(size=(130, 110))
    expected = np.zeros(table.shape)
    expected[linear_sum_assignment(table, maximize=measure == "profit")] = 1

    result = stackhaul.solve(np.ones(130), np.ones(110), **{measure: table})

    np.testing.assert_array_equal(result.plan, expected)
    assert getattr(result, measure) == pytest.approx((table * expected).sum())


@pytest.mark.parametrize("seed", range(12))
def test_limits_and_ranges_cost_what_a_linear_program_says(seed):
    random = np.random.default_rng(seed)
    supply, demand = random.integers(20, 40, 4), random.integers(5, 20, 5)
    cost, capacity, minimum = random.integers(-5, 30, (4, 5)), random.integers(2, 15, (4, 5)), random.integers(0, 2, (4, 5))
    must_ship, up_to, source_cost = random.integers(0, 15, 4), demand + random.integers(0, 9, 5), random.integers(0, 4, 4)
    sent, received = np.kron(np.eye(4), np.ones(5)), np.kron(np.ones(4), np.eye(5))
    expected = linprog(
        (cost + source_cost[:, None]).ravel(),
        np.vstack([sent, -sent, received, -received]),
        np.concatenate([supply, -must_ship, up_to, -demand]),
        bounds=np.column_stack([minimum.ravel(), capacity.ravel()]),
    )

    result = stackhaul.solve(
        supply, demand, cost, capacity=capacity, minimum=minimum, must_ship=must_ship, up_to=up_to, source_cost=source_cost
    )

    assert result.cost == (pytest.approx(expected.fun) if expected.success else None)


@pytest.mark.parametrize(
    ("key", "carriers", "options", "flags"),
    [
        ("followerCost", 1, {}, []),
        ("followerCost", 1, {"pessimistic": True}, ["--pessimistic"]),
        ("followerCost", 2, {"bonus": True}, ["--bonus"]),
        ("time", 1, {"allow_shortage": True}, ["--allow-shortage"]),
    ],
)
def test_arrays_give_the_commands_answer(key, carriers, options, flags, command, tmp_path):
    random = np.random.default_rng(5)
    supply, demand = random.integers(8, 12, 4) * (1 if key == "time" else 3), random.integers(5, 15, 7)
    cost, own, capacity = random.integers(1, 30, (4, 7)), random.integers(1, 5, (4, 7)), random.integers(4, 12, (4, 7))
    shares = {"A": [1, 2, 4, 6]} if carriers == 1 else {"A": [1, 4], "B": [2, 6]}
    destinations = [{"name": f"Destination {at}", "demand": amount} for at, amount in enumerate(demand.tolist())]
    for carrier, served in shares.items():
        for at in served:
            destinations[at]["carrier"] = carrier
    sources = [{"name": f"Source {at}", "supply": amount} for at, amount in enumerate(supply.tolist())]
    tables = {"cost": cost.tolist(), key: own.tolist(), "capacity": capacity.tolist()}
    (tmp_path / "p.json").write_text(json.dumps({"sources": sources, "destinations": destinations, **tables}))
    expected = command("solve", tmp_path / "p.json", "--threads", 1, *flags)

    follower = {"follower_time" if key == "time" else "follower_cost": own}
    result = stackhaul.solve(supply, demand, cost, capacity=capacity, carriers=shares, threads=1, **follower, **options)

    assert result.status == expected["status"] == "optimal"
    assert (result.cost, result.bound, result.centralized_cost) == (expected["leaderCost"], expected["bound"], expected["centralizedCost"])
    assert result.to_dict().keys() == expected.keys()
    result.save(tmp_path / "plan.json")
    assert command("verify", tmp_path / "p.json", "--plan", tmp_path / "plan.json", *(set(flags) - {"--bonus"}))["valid"]


def test_files_give_the_commands_regions_and_replies(command, examples):
    problem = stackhaul.read(examples / "paper-cost.json")
    reply = command("respond", examples / "paper-cost.json", "--plan", examples / "paper-plan.csv")

    assert stackhaul.regions(problem).to_dict() == command("regions", examples / "paper-cost.json")
    assert stackhaul.respond(problem, examples / "paper-plan.csv").to_dict()["shipments"] == reply["shipments"]
