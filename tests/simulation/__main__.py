"""python -m tests.simulation --seeds N runs seeds 0 to N - 1, on every core; --seed N runs one."""

import argparse
import sys
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

import structlog

from tests.simulation.world import simulate


def attempt(seed):
    try:
        return simulate(seed)
    except AssertionError:
        traceback.print_exc()
        return Counter(failures=1)


def silence_the_log():
    structlog.configure(logger_factory=structlog.ReturnLoggerFactory(), processors=[lambda *_: ""])


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.simulation", description=__doc__)
    parser.add_argument("--seeds", type=int, default=300)
    parser.add_argument("--seed", type=int, help="one run, with the venue's log")
    asked = parser.parse_args()
    if asked.seed is not None:
        counts = attempt(asked.seed)
    else:
        with ProcessPoolExecutor(initializer=silence_the_log) as pool:
            counts = sum(pool.map(attempt, range(asked.seeds), chunksize=10), Counter(seeds=asked.seeds))
    print(", ".join(f"{counts[name]:,} {name}" for name in {**counts, "failures": 0}))
    return 1 if counts["failures"] else 0


if __name__ == "__main__":
    sys.exit(main())
