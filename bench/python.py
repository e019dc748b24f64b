#!/usr/bin/env python3
"""Times whole calls from Python against POT and SciPy, as a Markdown table. It needs stackhaul, pot and scipy installed.

usage: bench/python.py [SIZE...]    by default 1000 and 3000

Each call starts from NumPy arrays and ends with the plan as an array. The two sides take turns, and each figure is a median.
"""

import statistics
import sys
import time
import warnings

import numpy as np
import ot
from scipy.optimize import linear_sum_assignment

import stackhaul

MOST_TURNS = 7
SECONDS_PER_CASE = 3
TINY_CALLS_PER_TURN = 1000

# POT's default stops it before the optimum on large problems.
POT_ITERATIONS = 10**9


def race(case, peer_name, ours, peer, cost, calls=1):
    """Both sides return a plan, and must agree on what it costs."""
    times, totals = ([], []), [0, 0]
    while len(times[0]) < 2 or (len(times[0]) < MOST_TURNS and sum(map(sum, times)) * calls < SECONDS_PER_CASE):
        for side, call in enumerate((ours, peer)):
            start = time.perf_counter()
            for _ in range(calls):
                plan = call()
            times[side].append((time.perf_counter() - start) / calls)
            totals[side] = cost[plan].sum() if isinstance(plan, tuple) else (plan * cost).sum()
    if not np.isclose(*totals, rtol=1e-9, atol=0):
        sys.exit(f"{case}: the costs differ, {totals[0]} against {totals[1]}.")
    mine, theirs = map(statistics.median, times)
    print(f"| {case} | {mine * 1000:,.3f} ms | {peer_name} | {theirs * 1000:,.3f} ms | {theirs / mine:.2f} |", flush=True)


def against_pot(case, supply, demand, cost):
    race(case, "POT", lambda: stackhaul.solve(supply, demand, cost).plan, lambda: ot.emd(supply, demand, cost, POT_ITERATIONS), cost)


def against_scipy(case, cost):
    ones = np.ones(len(cost))
    race(case, "SciPy", lambda: stackhaul.solve(ones, ones, cost).plan, lambda: linear_sum_assignment(cost), cost)


def papers_example():
    """POT solves the same table with no follower, which happens to cost the same."""
    supply, demand = np.array([80.0, 70]), np.array([20.0, 10, 90, 30])
    cost, own = np.array([[3.0, 2, 5, 3], [1, 3, 2, 2]]), np.array([[2.0, 3], [1, 2]])

    def ours():
        return stackhaul.solve(supply, demand, cost, follower_cost=own, follower_serves=[2, 3]).plan

    race("The paper's example", "POT", ours, lambda: ot.emd(supply, demand, cost), cost, TINY_CALLS_PER_TURN)


def main():
    warnings.simplefilter("ignore", stackhaul.StackhaulWarning)
    print("| Problem | Stackhaul | Peer | Its time | Its time ÷ ours |\n|---|--:|---|--:|--:|")
    papers_example()
    for size in map(int, sys.argv[1:] or (1000, 3000)):
        random = np.random.default_rng(size)
        supply, demand = (weights / weights.sum() for weights in random.random((2, size)))
        tables = {"random costs": random.random((size, size)), "squared distances": ot.dist(*random.random((2, size, 2)))}
        for kind, cost in tables.items():
            against_pot(f"{size}², {kind}", supply, demand, cost)
            if size <= 1000:
                against_scipy(f"{size}² assignment, {kind}", cost)


if __name__ == "__main__":
    main()
