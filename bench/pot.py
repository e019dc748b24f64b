"""Times POT's emd on a table, for the benchmark's mode `images`.

Usage: pot.py FILE ROWS COLUMNS. The file holds the supplies, the demands and the costs row by row, as doubles.
It prints "ready" once that is read, and then solves once for each line of its input.
"""

import json
import sys
import time

import numpy as np
import ot

# POT stops after so many pivots, and its default is too few for a large table.
MOST_PIVOTS = 2_000_000_000


def serve(path: str, rows: int, columns: int) -> None:
    supply, demand, cells = np.split(np.fromfile(path), [rows, rows + columns])
    cost = cells.reshape(rows, columns)
    print("ready", flush=True)
    for _ in sys.stdin:
        start = time.perf_counter()
        plan = ot.emd(supply, demand, cost, numItermax=MOST_PIVOTS)
        seconds = time.perf_counter() - start
        print(json.dumps({"cost": float(np.vdot(plan, cost)), "seconds": seconds}), flush=True)


if __name__ == "__main__":
    serve(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
