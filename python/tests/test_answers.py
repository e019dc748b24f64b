"""Results, replies, checks, regions and files."""

import html
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import stackhaul
from stackhaul import InputError, Problem, read, regions, respond, solve, verify


@pytest.fixture
def steered():
    """The carrier prefers the source that costs the leader 9 more, by 1."""
    return Problem({"Near": 5, "Far": 5}, {"Shop": 5}, [[1], [10]], follower_cost=[[2], [1]], follower_serves="Shop")


def test_a_frame_lists_the_lanes_in_use(labelled):
    result = solve(**labelled)
    frame = result.to_frame()

    assert list(frame) == ["from", "to", "quantity", "cost", "shipped_by"]
    assert frame["cost"].sum() == 410
    assert frame.groupby("shipped_by")["quantity"].sum().to_dict() == {"leader": 30, "follower": 120}
    assert verify(result.problem, frame)


def test_bonuses_come_out_and_go_back_in(steered):
    result = solve(steered, bonus=True)

    assert (solve(steered).cost, result.cost, result.bonuses.tolist()) == (50, 10, [[1], [0]])
    assert verify(steered, result) and verify(steered, result.to_frame()) and verify(steered, result.to_dict())
    assert verify(steered, result.plan, bonuses=result.bonuses).cost == 10
    assert respond(steered, [], bonuses={("Near", "Shop"): 1}).cost == 10


def test_a_verdict_names_its_faults(steered):
    verdict = verify(steered, [("Near", "Shop", 5)])

    assert (bool(verdict), verdict.feasible, verdict.cost, len(verdict.faults)) == (False, True, 5, 1)
    assert verdict.faults[0] in str(verdict)


def test_ties():
    tied = Problem([5, 5], [5], [[1], [10]], follower_time=[[3], [3]], follower_serves=0)

    assert (solve(tied).cost, solve(tied, pessimistic=True).cost) == (5, 50)
    assert (respond(tied, []).cost, respond(tied, [], pessimistic=True).cost) == (5, 50)


def test_an_infeasible_problem_is_a_status_and_a_shortage_an_option():
    problem = Problem([3], [2, 2], [[1, 5]])
    result, short = solve(problem), solve(problem, allow_shortage=True)

    assert (result.status, result.cost, result.plan, result.leftover) == ("infeasible", None, None, None)
    assert result.reason in str(result)
    assert "allow_shortage=True" in str(result)
    assert (short.cost, short.unmet.tolist()) == (7, [0, 1])
    assert verify(problem, short, allow_shortage=True) and verify(problem, short.plan, unmet=short.unmet, allow_shortage=True)
    with pytest.raises(InputError, match="no plan"):
        result.to_frame()


def test_a_reply_to_the_leaders_shipments_alone(labelled):
    problem = Problem(**labelled)

    reply = respond(problem, pd.DataFrame({"Ash": {"North": 20}, "Birch": {"North": 10}}))

    assert (reply.status, reply.bound, reply.leftover.tolist()) == ("feasible", None, [50, 70])
    assert reply.cost == (reply.plan * labelled["cost"]).sum().sum()


def test_a_result_is_checked_by_name_against_another_problem(labelled):
    turned = Problem(**labelled | {"cost": 2 * labelled["cost"].iloc[::-1, ::-1]})

    assert verify(turned, solve(**labelled)).cost == 820


def test_a_comparison_with_todays_plan():
    assert solve([5, 5], [5], [[1], [10]], against=[[0], [5]]).to_dict()["against"]["saving"] == 45


def test_regions(paper):
    problem = Problem(**paper)
    found = regions(problem)

    assert (found.complete, found.cost) == (True, 410)
    assert min(region["best"]["leaderCost"] for region in found) == regions(problem, at=found.leftover).cost == 410


def test_regions_cut_short_warn(examples):
    with pytest.warns(stackhaul.StackhaulWarning, match="max_regions="):
        found = regions(read(examples / "paper-time.json"), max_regions=1)

    assert (len(found), found.complete, found.cost) == (1, False, None)


@pytest.mark.parametrize("extension", [".json", ".csv", ".xlsx"])
def test_problems_and_plans_survive_each_format(examples, tmp_path, extension):
    problem = read(examples / "flour.json")
    result = solve(problem)

    problem.save(tmp_path / f"problem{extension}")
    result.save(tmp_path / f"plan{extension}")

    again = read(tmp_path / f"problem{extension}")
    assert (again.sources, solve(again).cost) == (problem.sources, result.cost)
    assert verify(again, tmp_path / f"plan{extension}").cost == result.cost


def test_a_dictionary_is_read_as_json_is():
    sources, destinations = [{"name": "A", "supply": np.int64(2), "x": 0, "y": 0}], [{"name": "B", "demand": 2, "x": 3, "y": 4}]

    assert solve(read({"sources": sources, "destinations": destinations}, rate=1.5)).cost == 15


def test_text_in_another_encoding(tmp_path):
    (tmp_path / "p.csv").write_text("Cost,Łódź,Supply\nMill,2,5\nDemand,5,\n", encoding="cp1250")

    assert read(tmp_path / "p.csv", encoding="windows-1250").destinations == ("Łódź",)


def test_advice_on_reading_names_arguments_and_not_flags(paper):
    both = Problem(**paper).to_dict() | {"time": [[1, 2], [2, 1]]}

    with pytest.raises(InputError, match='Choose with follower="cost" or follower="time"'):
        read(both)
    assert solve(read(both, follower="cost")).cost == 410


@pytest.mark.parametrize("content", [None, b"", b"PK\x03\x04 cut short", b"[" * 100_000])
def test_a_bad_file_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "week.xlsx").write_bytes(content)

    with pytest.raises(InputError, match="week.xlsx"):
        read(tmp_path / "week.xlsx")


def test_saving_loses_nothing(paper, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Problem(**paper).save("week.json")
    before, result = Path("week.json").read_bytes(), solve(read("week.json"))
    monkeypatch.chdir(tmp_path.parent)

    with pytest.raises(OSError, match="It is an input"):
        result.save(tmp_path / "week.json")
    with pytest.raises(OSError, match="folder does not exist"):
        result.save(tmp_path / "nowhere" / "plan.csv")
    with pytest.raises(InputError, match="End the name in .xlsx or"):
        result.save(tmp_path / "plan.txt")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_a_notebook_shows_the_summary_and_a_picture_and_names_stay_text(paper, tmp_path):
    result = solve(**paper | {"supply": {'<img src="x">': 80, "South": 70}})
    result.save(tmp_path / "report.html")

    shown = html.unescape(re.fullmatch(r'<iframe [^<]*srcdoc="([^"]*)"></iframe>', result._repr_html_())[1])

    for page in (shown, (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert "<em>410</em>" in page and "<svg" in page
        assert "&lt;img" in page and "<img" not in page
    assert "<code>--" not in shown


def test_every_answer_can_be_shown(steered):
    for answer in (solve([1], [2], [[1]]), respond(steered, []), verify(steered, []), regions(steered), regions(steered, at=[5, 5])):
        assert "&lt;h1&gt;" in answer._repr_html_()
        assert str(answer).endswith(".") and repr(answer).startswith("<stackhaul.")
