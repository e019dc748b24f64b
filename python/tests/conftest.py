import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import stackhaul

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def examples():
    return ROOT / "examples"


@pytest.fixture
def paper():
    """The paper's cost example, as arguments. Its best plan costs 410."""
    return {
        "supply": [80, 70],
        "demand": [20, 10, 90, 30],
        "cost": [[3, 2, 5, 3], [1, 3, 2, 2]],
        "follower_cost": [[2, 3], [1, 2]],
        "follower_serves": [2, 3],
    }


@pytest.fixture
def labelled(paper):
    """The same with labels."""
    sources, destinations = ["North", "South"], ["Ash", "Birch", "Cedar", "Dale"]
    return {
        "supply": pd.Series(paper["supply"], sources),
        "demand": pd.Series(paper["demand"], destinations),
        "cost": pd.DataFrame(paper["cost"], sources, destinations),
        "follower_cost": pd.DataFrame(paper["follower_cost"], sources, destinations[2:]),
    }


@pytest.fixture
def hard():
    """A problem that no search proves within the life of a test."""
    random = np.random.default_rng(1)
    cost, own = random.integers(1, 100, (2, 60, 200))
    return stackhaul.Problem(np.full(60, 107), np.full(200, 31), cost, follower_cost=own, follower_serves=range(40, 200))


@pytest.fixture
def command():
    """Runs the stackhaul command, and gives its JSON."""
    program = os.environ.get("STACKHAUL_COMMAND")
    if not program:
        pytest.skip("Set STACKHAUL_COMMAND to the command's path.")
    return lambda *words: json.loads(subprocess.run([program, *map(str, words), "--json"], capture_output=True, check=False).stdout)


@pytest.fixture
def fresh_python():
    """Runs a program in an interpreter of its own, and gives what it printed."""

    def run(program, *emulator):
        done = subprocess.run([*emulator, sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    return run
