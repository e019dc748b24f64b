"""What goes in, and what is refused."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

import numpy as np
import pandas as pd
import pytest

import stackhaul
from stackhaul import InputError, StackhaulWarning, solve
from stackhaul._shortcut import solve_small

INF, NAN = float("inf"), float("nan")


def test_the_papers_example(paper):
    result = solve(**paper)

    assert (result.status, result.cost, result.bound, result.gap, result.follower_objective) == ("optimal", 410, 410, 0, 200)
    assert result.leftover.tolist() == result.plan[:, 2:].sum(1).tolist()
    assert result.plan.sum(0).tolist() == paper["demand"]
    assert (result.plan * paper["cost"]).sum() == 410


@pytest.mark.parametrize("follower", [None, "follower_cost", "follower_time"])
@pytest.mark.parametrize("width", [2, 4])
def test_the_shortcut_for_bare_tables_answers_as_the_usual_way_does(follower, width):
    random = np.random.default_rng(width)
    tables = [9.5, 8, 7], random.integers(1, 7, 4), random.integers(-9, 99, (3, 4)) / 10
    model = {follower: random.integers(1, 4, (3, width)), "follower_serves": [1, 3]} if follower else {}

    quick, usual = solve_small(*tables, model), solve(stackhaul.Problem(*tables, **model))

    assert quick.to_dict() | {"statistics": 0} == usual.to_dict() | {"statistics": 0}
    assert quick.to_frame().equals(usual.to_frame())
    for name, member in vars(stackhaul.Result).items():
        if isinstance(member, (property, cached_property)):
            np.testing.assert_array_equal(getattr(quick, name), getattr(usual, name), name)


@pytest.mark.parametrize("dtype", ["f8", "f4", "f2", ">f8", "g", "i8", "i4", "u1", "u8", "O"])
@pytest.mark.parametrize("layout", [np.asfortranarray, lambda table: np.repeat(table, 2, axis=1)[:, ::2]])
def test_any_array_of_numbers(paper, dtype, layout):
    tables = {key: layout(np.array(paper[key], dtype)) for key in ("cost", "follower_cost")}

    assert solve(**paper | tables | {"supply": np.array(paper["supply"], dtype)}).cost == 410


def test_labels_are_matched_by_name_and_the_plan_follows_the_frame(labelled):
    shuffled = {"supply": labelled["supply"][::-1], "demand": dict(labelled["demand"][::-1])}

    result = solve(**labelled | shuffled | {"follower_cost": labelled["follower_cost"].iloc[::-1, ::-1]})

    assert result.problem.sources == ("North", "South")
    assert result.follower_objective == 200
    assert (result.to_frame(wide=True) * labelled["cost"]).sum().sum() == (result.plan * labelled["cost"].to_numpy()).sum() == 410


@pytest.mark.parametrize("row", [dict, pd.Series])
def test_a_dictionary_of_rows_is_matched_by_name_and_closes_what_it_leaves_out(row):
    cost = {"South": row({"Birch": 1, "Ash": 9}), "North": row({"Ash": 2})}
    own = {"South": row({"Birch": 7}), "North": row({"Birch": 1})}

    result = solve({"North": 2, "South": 6}, {"Ash": 3, "Birch": 4}, cost, follower_cost=own)

    assert (result.plan.tolist(), result.follower_objective) == ([[2, 0], [1, 4]], 28)


def test_integer_labels_are_labels_and_not_positions():
    cost = pd.DataFrame([[1, 9], [9, 1]], index=[1, 0], columns=[20, 10])

    result = solve(pd.Series([3, 4]), {10: 3, 20: 4}, cost, follower_cost=[[1], [1]], follower_serves=[10])

    assert result.to_frame().to_numpy().tolist() == [[1, 20, 4, 4, "leader"], [0, 10, 3, 3, "follower"]]


@pytest.mark.parametrize("serves", [["Dale", "Cedar"], [2, 3], {3, 2}, np.array([False, False, True, True])])
def test_ways_to_name_the_followers_destinations(labelled, serves):
    assert solve(**labelled, follower_serves=serves).follower_objective == 200


def test_a_full_followers_table_may_hold_anything_under_the_leader(paper):
    assert solve(**paper | {"follower_cost": [[NAN, None, 2, 3], [INF, "-", 1, 2]], "follower_serves": [3, 2]}).follower_objective == 200


@pytest.mark.parametrize(
    "table",
    [[[INF, 5], [2, 1]], [[None, 5], [2, 1]], [[None, Decimal(5)], [2, 1]], np.ma.masked_equal([[0, 5], [2, 1]], 0)],
)
@pytest.mark.parametrize("measure", ["cost", "profit"])
def test_inf_and_none_close_a_lane(table, measure):
    assert getattr(solve([1, 1], [1, 1], **{measure: table}), measure) == 7


def test_figures_are_taken_as_they_print():
    assert solve([0.1, 0.2], [0.3], [[0.1], [0.7]]).to_dict(exact=True)["leaderCost"] == Decimal("0.15")
    assert solve(np.float32([0.1, 0.2]), [0.3], np.float32([[0.1], [0.7]])).cost == 0.15
    assert solve([1], [1], [[Fraction(1, 4)]]).cost == 0.25


@pytest.mark.parametrize("other", [2**60, 2.0**61, None, Decimal(2**60)])
def test_large_integers_keep_every_digit(other):
    assert solve([1, 1], [1], [[2**59 + 1], [other]]).to_dict()["leaderCost"] == 2**59 + 1


def test_rounding_is_a_warning_at_the_callers_line():
    with pytest.warns(StackhaulWarning) as caught:
        result = solve([1 / 3] * 3, [1], [[3], [3], [3]])

    assert result.cost == pytest.approx(3)
    assert {warning.filename for warning in caught} == {__file__}


def test_labels_may_leave_limits_out(labelled):
    classic = {key: labelled[key] for key in ("supply", "demand", "cost")}
    capacity = pd.DataFrame({"Cedar": {"South": 15}})

    assert solve(**classic, capacity=capacity).to_frame(wide=True).loc["South", "Cedar"] == 15
    assert solve(**classic, source_cost={"North": 1}).cost == solve(**classic).cost + 80
    assert solve([10], [2, 3], profit=[[1, 5]], up_to=[INF, None]).plan.tolist() == [[7, 3]]
    assert solve([9, 9], [6], [[1], [2]], capacity=4).plan.tolist() == [[4], [2]]


def test_settings(paper):
    settings = {"name": "Week 9", "surplus": "leader", "unit": 10}

    assert stackhaul.Problem(**paper, **settings).to_dict().items() >= settings.items()


LANES = [("Mill", "Port", 1), ("Port", "Shop", 2), ("Mill", "Shop", 9)]


@pytest.mark.parametrize(
    "lanes",
    [
        LANES,
        {lane[:2]: lane[2] for lane in LANES},
        pd.DataFrame(LANES, columns=["From", "To", "Cost"]),
        [dict(zip(("from", "to", "cost"), lane, strict=True)) for lane in LANES],
    ],
)
def test_a_network(lanes):
    result = solve({"Mill": 10}, {"Shop": 8}, lanes=lanes, hubs=["Port"], hub_capacity=5, hub_cost={"Port": 1})

    assert result.cost == 5 * 4 + 3 * 9
    assert result.plan.tolist() == [[0, 5, 3], [0, 0, 5], [0, 0, 0]]
    assert result.to_frame(wide=True).loc["Port", "Shop"] == 5
    assert stackhaul.verify(result.problem, result.plan).valid


def test_a_list_of_lanes_with_a_follower(paper):
    lanes = [{"from": row, "to": column, "profit": -paper["cost"][row][column]} for row in range(2) for column in range(4)]
    for lane in lanes:
        if lane["to"] >= 2:
            lane["follower_cost"] = paper["follower_cost"][lane["from"]][lane["to"] - 2]

    result = solve(paper["supply"], paper["demand"], lanes=pd.DataFrame(lanes), follower_serves=[2, 3])

    assert (result.profit, result.cost, result.follower_objective) == (-410, 410, 200)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"cost": [[3, 2, NAN, 3], [1, 3, 2, 2]]}, "cost has no figure (NaN) from 'Source 0' to 'Destination 2'"),
        ({"follower_cost": [[2, 3], [1, -INF]]}, "follower_cost holds -inf from 'Source 1' to 'Destination 3'"),
        ({"cost": [[3, 2, 5, 3], [1, "3", 2, 2]]}, "cost holds '3' from 'Source 1' to 'Destination 1'"),
        ({"cost": pd.DataFrame([[3, 2, None, 3], [1, 3, 2, 2]], dtype="Int64")}, "cost has no figure (NaN)"),
        ({"cost": [[3, 2, 5, 3], [1, 3, 2]]}, "The rows of cost differ in length"),
        ({"cost": np.ones((4, 2))}, "cost has the shape (4, 2). Give a row per source and a column per destination: (2, 4)"),
        ({"cost": np.full((2, 4), 1e30)}, "28 digits"),
        ({"cost": np.full((2, 4), 1j)}, "cost holds 1j"),
        ({"cost": np.ones((2, 4), "m8[h]")}, "durations"),
        ({"cost": object()}, "cost is of the type object"),
        ({"cost": None}, "no costs"),
        ({"profit": np.ones((2, 4))}, "Both cost and profit"),
        ({"supply": [80, -1]}, 'The supply of "Source 1" is -1'),
        ({"supply": [80, INF]}, "supply holds inf for 'Source 1'"),
        ({"supply": [80, None]}, "supply has no figure (NaN) for 'Source 1'"),
        ({"supply": [80, Decimal("0." + "1" * 30)]}, "at most 28 digits"),
        ({"supply": 80}, "supply is of the type int"),
        ({"supply": {"\ud800": 80, "South": 70}}, "which is not text"),
        ({"supply": [], "cost": np.ones((0, 4)), "follower_cost": np.ones((0, 2))}, "no sources"),
        ({"follower_serves": [2, 4]}, "Give a position from 0 to 3"),
        ({"follower_serves": [3, 2]}, "in doubt"),
        ({"follower_serves": [3]}, "follower_cost has the shape (2, 2)"),
        ({"follower_serves": None}, "serves no destination"),
        ({"follower_cost": None}, "has no table"),
        ({"carriers": {"Swift": [2]}}, "a second time"),
        ({"hubs": ["Port"]}, "Give lanes"),
        ({"must_ship": 1}, "only in a problem with no carrier"),
        ({"surplus": "mine"}, "Give 'follower' or 'leader'"),
        ({"unit": 7}, "no multiple of the unit 7"),
        ({"bonus": True, "pessimistic": True}, "ties"),
        ({"time_limit": NAN}, "time_limit is nan"),
        ({"gap": -1}, "gap is -1"),
        ({"threads": 0}, "threads is 0"),
        ({"progress": "yes"}, "progress is 'yes'"),
    ],
)
def test_bad_input_is_named(paper, change, message):
    with pytest.raises(InputError, match=re.escape(message)):
        solve(**paper | change)


@pytest.mark.parametrize(
    ("lanes", "message"),
    [
        ([("Mill", "Shopp", 1)], "lanes names 'Shopp', which is no place. Did you mean 'Shop'?"),
        ([("Mill", "Shop", 1)] * 2, "twice"),
        ([("Mill", "Shop", NAN)], "for the lane from 'Mill' to 'Shop'"),
        ([("Mill", "Shop")], "Give (from, to, cost)"),
        ([{"from": "Mill", "to": "Shop", "cost": 1, "capacty": 1}], "Did you mean 'capacity'?"),
        ([{"from": "Mill", "to": "Shop", "cost": None, "minimum": 1}], "is closed, but has a minimum"),
        ([{"from": "Mill", "to": "Shop"}], "no column 'cost'"),
    ],
)
def test_bad_lanes_are_named(lanes, message):
    with pytest.raises(InputError, match=re.escape(message)):
        solve({"Mill": 1}, {"Shop": 1}, lanes=lanes)


def test_labels_that_do_not_match_are_named(labelled):
    with pytest.raises(InputError, match="supply names 'Nort', which is no source. Did you mean 'North'"):
        solve(**labelled | {"supply": {"Nort": 80, "South": 70}})
    with pytest.raises(InputError, match="demand lacks the destination 'Ash'"):
        solve(**labelled | {"demand": labelled["demand"][1:]})


def test_a_misspelt_argument_is_not_passed_over(paper):
    with pytest.raises(TypeError, match="Did you mean 'capacity'"):
        solve(**paper, capacities=5)
    with pytest.raises(TypeError, match="Did you mean 'time_limit'"):
        solve(stackhaul.Problem(**paper), timelimit=5)
    with pytest.raises(TypeError, match="beside a Problem"):
        solve(stackhaul.Problem(**paper), capacity=5)
