#!/usr/bin/env python3
"""Measures the time and peak memory of reading a problem in each format, as a Markdown table.

usage: bench/reading.py STACKHAUL [LANES...]    by default 100000 and 1000000 lanes

Each figure is the median of three runs of the whole command `verify` with an empty plan, which does little but read.
"""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 3
MOST_WORKBOOK_LANES = 4_000_000


def write_lane_list(table, folder):
    """Writes the lanes, supplies and demands of a CSV table as three lists."""
    paths = [folder / name for name in ("lanes.csv", "supply.csv", "demand.csv")]
    with open(table) as rows, open(paths[0], "w") as lanes, open(paths[1], "w") as supply, open(paths[2], "w") as demand:
        destinations = next(rows).strip().split(",")[1:]
        destinations = destinations[: destinations.index("Supply")]
        lanes.write("From,To,Cost\n")
        supply.write("Source,Supply\n")
        demand.write("Destination,Demand\n")
        for name, *figures in (row.strip().split(",") for row in rows):
            if name == "Demand":
                demand.writelines(f"{to},{amount}\n" for to, amount in zip(destinations, figures, strict=False))
                break
            lanes.writelines(f"{name},{to},{cost}\n" for to, cost in zip(destinations, figures, strict=False))
            supply.write(f"{name},{figures[len(destinations)]}\n")
    return paths


def measure(command):
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) != 1:
        sys.exit(f"This should have read the problem and faulted the plan: {' '.join(map(str, command))}")
    return time.perf_counter() - start, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)


def main(stackhaul, *sizes):
    print("| Format | Lanes | File, MiB | Seconds | Peak memory, MiB |\n|---|--:|--:|--:|--:|")
    for lanes in map(int, sizes or (100_000, 1_000_000)):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            sources = next(side for side in range(math.isqrt(lanes), 0, -1) if lanes % side == 0)
            destinations = lanes // sources
            formats = {"JSON": [folder / "problem.json"], "CSV table": [folder / "problem.csv"]}
            if lanes <= MOST_WORKBOOK_LANES:
                formats["xlsx table"] = [folder / "problem.xlsx"]
            outputs = [word for (path,) in formats.values() for word in ("--out", path)]
            shape = ["--family", "geo", "--follower", "none", "--sources", str(sources), "--destinations", str(destinations)]
            subprocess.run([stackhaul, "generate", *shape, *outputs], check=True, capture_output=True)
            formats["CSV list of lanes"] = write_lane_list(folder / "problem.csv", folder)
            (folder / "plan.json").write_text(json.dumps({"shipments": []}))
            for title, files in formats.items():
                runs = [measure([stackhaul, "verify", *files, "--plan", folder / "plan.json"]) for _ in range(RUNS)]
                seconds, memory = map(statistics.median, zip(*runs, strict=True))
                size = sum(path.stat().st_size for path in files) / 1024**2
                print(f"| {title} | {sources * destinations:,} | {size:.1f} | {seconds:.2f} | {memory:.0f} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
