"""Long searches, threads, processes and memory."""

import copy
import multiprocessing
import os
import pickle
import platform
import shutil
import signal
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import stackhaul
from stackhaul import StackhaulWarning, solve

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc, or forks.")

# A search that reaches this limit was not stopped as it should have been.
NEVER = 60


def searches():
    """How many of the solver's threads are alive, once they have had time to end."""
    for _ in range(1000):
        try:
            count = sum(name.read_text().startswith("Stackhaul") for name in Path("/proc/self/task").glob("*/comm"))
        except OSError:
            continue
        if count == 0:
            break
        time.sleep(0.01)
    return count


def test_a_time_limit_and_a_gap_keep_a_valid_plan(hard):
    for result in (solve(hard, time_limit=0), solve(hard, gap=10, time_limit=NEVER)):
        assert result.status == "feasible"
        assert result.gap == pytest.approx(1 - result.bound / result.cost) and 0 < result.gap < 1
        assert stackhaul.verify(hard, result).cost == result.cost


@on_linux
def test_ctrl_c_keeps_the_best_plan_while_other_threads_run(hard):
    states, has_plan = [], threading.Event()

    def press():
        # Only a search that lets other threads run ever gets here.
        has_plan.wait()
        time.sleep(0.05)
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=press, daemon=True).start()
    with pytest.warns(StackhaulWarning, match="interrupted"):
        result = solve(hard, time_limit=NEVER, progress=lambda state: (states.append(state), has_plan.set()))

    assert result.status == "feasible" and result.cost <= states[-1].cost and result.bound >= states[-1].bound
    assert result.to_dict()["statistics"]["seconds"] < NEVER
    assert stackhaul.verify(hard, result)


@on_linux
def test_an_error_in_a_progress_function_ends_the_search(hard):
    with pytest.raises(ZeroDivisionError):
        solve(hard, time_limit=NEVER, progress=lambda state: 1 / 0)

    assert searches() == 0


def test_a_long_search_shows_progress_only_to_somebody_who_watches(hard, capsys):
    solve(hard, time_limit=1.5, threads=1)
    assert capsys.readouterr() == ("", "")

    solve(hard, time_limit=2, threads=1, progress=True)
    shown = capsys.readouterr()
    assert shown.out == "" and shown.err.startswith("\rbest ") and shown.err.endswith(" \r")


def cost_of(scale):
    return solve([3, 4], [5, 2], [[scale, 2 * scale], [3 * scale, scale]]).to_dict()["leaderCost"]


def test_many_threads_at_once():
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(cost_of, range(200))) == [11 * scale for scale in range(200)]


@on_linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_forked_workers_solve_too():
    assert cost_of(1) == 11
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(cost_of, range(1000)).get(NEVER) == [11 * scale for scale in range(1000)]


@on_linux
def test_a_forked_child_is_told_that_it_cannot_use_its_parents_problem(fresh_python):
    program = """
import os, stackhaul
problem = stackhaul.Problem([1], [1], [[2]])
if os.fork() == 0:
    try:
        stackhaul.solve(problem)
    except stackhaul.InputError as fault:
        print(fault)
else:
    assert os.wait()[1] == 0 and stackhaul.solve(problem).cost == 2
"""
    assert fresh_python(program).endswith("Make or read it in the worker itself.")


def test_a_copy_outlives_its_original_and_pickling_is_refused(paper):
    copies = [duplicate(solve(**paper)) for duplicate in (copy.copy, copy.deepcopy)]

    assert [result.to_dict()["leaderCost"] for result in copies] == [410, 410]
    with pytest.raises(TypeError, match="to_dict"):
        pickle.dumps(copies[0])


GROWTH = """
import numpy as np, stackhaul
def megabytes():
    return int(open("/proc/self/statm").read().split()[1]) * 4096 >> 20
ones, wide = np.ones(1001), np.ones((1, 1000))
names, cost, kept = {"x" * 40_000: 1}, np.ones((1, 1)), []
def calls(count):
    for _ in range(count):
        result = stackhaul.solve(names, [1], cost)
        result.to_dict()
        stackhaul.solve(ones[:1], ones[1:] / 2000, wide)
        try:
            stackhaul.solve(names, [1], cost, must_ship=-1)
        except stackhaul.InputError:
            pass
        if %s:
            kept.append(result)
calls(100)
before = megabytes()
calls(500)
print(megabytes() - before)
"""


@on_linux
def test_repeated_calls_do_not_leak(fresh_python):
    # The long name makes whatever leaks weigh 80 kB.
    dropped, kept = (int(fresh_python(GROWTH % keeps)) for keeps in (False, True))

    assert dropped < 15 and kept > 30


@pytest.mark.skipif(platform.machine() != "x86_64", reason="Other processors have one library.")
@pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="Install qemu-user, which plays the processors.")
@pytest.mark.parametrize(("processor", "library"), [("Nehalem", "baseline.so"), ("IvyBridge", "baseline.so"), ("Haswell", "avx2.so")])
def test_each_processor_gets_a_library_that_it_can_run(fresh_python, monkeypatch, processor, library):
    # NumPy's OpenBLAS misjudges the oldest of them.
    monkeypatch.setenv("OPENBLAS_CORETYPE", "Nehalem")
    program = """
import numpy as np, stackhaul
steps = np.arange(30)
print(stackhaul.solve(np.ones(30), np.ones(30), (steps[:, None] - steps) ** 2 + 1).cost)
print(*{line.split("/")[-1] for line in open("/proc/self/maps") if "/stackhaul/" in line})
"""
    assert fresh_python(program, "qemu-x86_64", "-cpu", processor).split() == ["30.0", library]


def test_numpy_is_the_only_requirement_and_no_system_library_is_loaded_for_a_report(fresh_python, tmp_path):
    program = f"""
import sys
sys.modules["pandas"] = sys.modules["scipy"] = None
import stackhaul
result = stackhaul.solve({{"A": 1}}, [1], [[2]])
result.save({str(tmp_path / "report.html")!r})
print(result.cost, sys.platform == "linux" and any(name in open("/proc/self/maps").read() for name in ("libssl", "libicu")))
"""
    assert fresh_python(program) == "2.0 False"
