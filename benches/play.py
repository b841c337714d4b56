#!/usr/bin/env python3
"""Prints the tables of docs/compose.md."""

import argparse
import itertools
import json
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DIFFICULTIES = ("easy", "medium", "hard")
# `compose` draws its own plays from other streams than `solve` does.
NAIVE_SEEDS = range(1000, 1010)
Table = Iterator[list[object]]


@dataclass
class Run:
    stdout: str
    wall: float
    cpu: float

    def share(self, key: str) -> float:
        """The share of its JSON lines in which a key is true."""
        return statistics.mean(bool(json.loads(line)[key]) for line in self.stdout.splitlines())


class Bench:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options

    def compose(self) -> Table:
        yield ["Difficulty", "Blocks", "Pigs", "Birds", "Score", "Naive wins", "Strategic wins", "Seconds a level", "CPU seconds a level"]
        for difficulty in DIFFICULTIES:
            out = self.options.out / difficulty
            run, levels = self.composed(out, "--difficulty", difficulty)
            solve = ("solve", out / "levels", "--json", "--out", self.options.out / "solved")
            naive = (self.run(*solve, "--agent", "naive", "--seed", seed).share("won") for seed in NAIVE_SEEDS)
            yield [
                difficulty,
                *(f"{mean(levels, key):.1f}" for key in ("blocks", "pigs", "birds")),
                f"{mean(levels, 'score'):,.0f}",
                f"{statistics.mean(naive):.0%}",
                f"{self.run(*solve, '--seed', NAIVE_SEEDS[0]).share('won'):.0%}",
                *self.per_level(run),
            ]

    def latency(self) -> Table:
        """One level a run, so each time includes the library and the report."""
        yield ["Difficulty", "Median seconds", "Greatest"]
        for difficulty in DIFFICULTIES:
            words = ("compose", "--difficulty", difficulty, "--count", 1, "--out", self.options.out / "one")
            times = [self.run(*words, "--seed", seed).wall for seed in range(self.options.count)]
            yield [difficulty, f"{statistics.median(times):.1f}", f"{max(times):.1f}"]

    def search(self) -> Table:
        yield ["Difficulty", "Layouts scored", "Tree search", "Random layouts"]
        for difficulty, budget in itertools.product(DIFFICULTIES, (200, 1000)):
            words = (self.options.out / "search", "--difficulty", difficulty, "--iterations", budget)
            runs = (self.composed(*words, "--search", method) for method in ("tree", "random"))
            yield [difficulty, budget, *(f"{mean(levels, 'score') - 10_000_000:,.0f}" for _, levels in runs)]

    def composed(self, out: Path, *words: object) -> tuple[Run, list[dict[str, float]]]:
        run = self.run("compose", "--count", self.options.count, "--out", out, *words)
        return run, json.loads((out / "summary.json").read_text())["levels"]

    def per_level(self, run: Run) -> list[str]:
        return [f"{seconds / self.options.count:.2f}" for seconds in (run.wall, run.cpu)]

    def run(self, *words: object) -> Run:
        command = [str(word) for word in (self.options.binary, "--threads", 2, *words)]
        cpu, wall = cpu_seconds(), time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        # Exit 1 is an honest no, which the tables count.
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr)
        return Run(done.stdout, time.perf_counter() - wall, cpu_seconds() - cpu)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", nargs="?", type=Path, default=ROOT / "target/release/drystone")
    parser.add_argument("--tables", default="compose,latency,search")
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--out", type=Path, help="keep the levels here, for another judge")
    options = parser.parse_args()
    options.binary = options.binary.resolve()
    with tempfile.TemporaryDirectory() as scratch:
        options.out = options.out or Path(scratch)
        for name in options.tables.split(","):
            header, *rows = getattr(Bench(options), name)()
            for row in (header, ["---"] * len(header), *rows):
                print("|", " | ".join(map(str, row)), "|")
            print(flush=True)


def mean(levels: list[dict[str, float]], key: str) -> float:
    return statistics.mean(level[key] for level in levels)


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    main()
