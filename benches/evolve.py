#!/usr/bin/env python3
"""Runs the evolving generators and prints tables for docs/performance.md."""

import argparse
import csv
import json
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# The paper's tables 1 and 2: time, generations, and best, average and worst fitness.
PAPER = {
    "e1": ("0.89 h", "100 (0)", "61.3 (133)", "384 (106)", "511 (133)"),
    "e2": ("1.0 h", "155 (241)", "111 (142)", "328 (238)", "368 (261)"),
    "e3": ("1.76 h", "76.6 (42.3)", "0.0015 (0.003)", "0.54 (0.24)", "0.828 (0.34)"),
    "e4": ("5.03 h", "366 (158)", "0.0018 (0.003)", "0.203 (0.068)", "0.3 (0.1)"),
    "e5": ("0.099 h", "121 (96.9)", "1.25 (1.26)", "1.28 (1.23)", "1.29 (1.22)"),
    "e6": ("0.788 h", "1000 (0)", "1.03 (0.853)", "1.27 (0.834)", "1.33 (0.819)"),
}


@dataclass
class Run:
    folder: Path
    wall: float
    cpu: float
    summary: dict[str, Any]
    last: dict[str, float]
    evaluations: int


@dataclass
class Bench:
    binary: Path
    out: Path

    def runs(self, seeds: int, *options: str) -> list[Run]:
        return [self.run(options, seed) for seed in range(seeds)]

    def run(self, options: Sequence[str], seed: int) -> Run:
        folder = self.out / "-".join([*(word.strip("-") for word in options), str(seed)])
        command = [str(self.binary), "evolve", *options, "--seed", str(seed), "--out", str(folder)]
        wall, cpu = time.perf_counter(), cpu_time()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        wall, cpu = time.perf_counter() - wall, cpu_time() - cpu
        # Exit 1 means fewer levels than asked for, which the tables show.
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr)
        lines = list(csv.DictReader((folder / "generations.csv").read_text().splitlines()))
        last = {name: float(cell) for name, cell in lines[-1].items()}
        summary = json.loads((folder / "summary.json").read_text())
        return Run(folder, wall, cpu, summary, last, sum(int(line["evaluated"]) for line in lines))


def main() -> None:
    tables = {
        "defaults": defaults,
        "experiments": experiments,
        "crossovers": crossovers,
        "thesis": thesis,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", nargs="?", type=Path, default=Path("target/release/drystone"))
    parser.add_argument("--only", choices=tables, help="print one table")
    parser.add_argument("--keep", type=Path, help="leave the runs in this folder")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for name in [args.only] if args.only else tables:
            tables[name](Bench(args.binary.resolve(), args.keep or Path(scratch)))
            print()


def defaults(bench: Bench) -> None:
    header(
        "Generator", "Levels", "Blocks", "Types", "Height", "Pigs", "Harvested", "CPU s", "Wall s"
    )
    for generator in ("free-form", "composites"):
        runs = bench.runs(10, generator)
        levels = [level for run in runs for level in run.summary["levels"]]
        measures = [
            span(it[name] for it in levels) for name in ("blocks", "types", "height", "pigs")
        ]
        harvests = span(map(harvested, runs)) if generator == "composites" else ""
        times = span(run.cpu for run in runs), span(run.wall for run in runs)
        row(f"`{generator}`", f"{len(levels)} of {5 * len(runs)}", *measures, harvests, *times)


def experiments(bench: Bench) -> None:
    header("Experiment", "Time", "Generations", "Best", "Average", "Worst", "Blocks", "Height")
    for preset, published in PAPER.items():
        row(f"{preset}, paper", *published, "", "")
        runs = bench.runs(5, "free-form", "--preset", preset)
        columns = [
            spread([run.last[name] for run in runs])
            for name in ("generation", "best", "mean", "worst")
        ]
        shape = [
            f"{statistics.mean(run.last[name] for run in runs):.1f}"
            for name in ("blocks", "height")
        ]
        row(
            f"**{preset}, here**",
            f"{statistics.mean(run.cpu for run in runs):.1f} s",
            *columns,
            *shape,
        )


def crossovers(bench: Bench) -> None:
    header(
        "Crossover",
        "Runs that reach 0.01",
        "Median generations",
        "Median evaluations",
        "Median best",
    )
    for preset in ("e2", "e3"):
        runs = bench.runs(20, "free-form", "--preset", preset)
        reached = sum(run.summary["stop"] == "target" for run in runs)
        measures = [(run.last["generation"], run.evaluations, run.last["best"]) for run in runs]
        medians = [f"{statistics.median(column):.4g}" for column in zip(*measures)]
        row(f"{runs[0].summary['options']['crossover']} ({preset})", f"{reached} of 20", *medians)


def thesis(bench: Bench) -> None:
    header("Run", "Stability of the best", "Levels", "Standing as evolved", "CPU s")
    runs = bench.runs(10, "composites", "--preset", "paper")
    levels = [level for run in runs for level in run.summary["levels"]]
    standing = sum(not level["settled"] for level in levels)
    stability = spread([run.last["stability"] for run in runs])
    row("`--preset paper`", stability, str(len(levels)), str(standing), span(it.cpu for it in runs))


def harvested(run: Run) -> int:
    composites = json.loads((run.folder / "library.json").read_text())["composites"]
    return sum(it["origin"] == "harvested" and len(it["blocks"]) >= 3 for it in composites)


def cpu_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def span(values: Iterable[float]) -> str:
    ordered = sorted(values)
    return f"{round(ordered[0], 1):g} to {round(ordered[-1], 1):g}"


def spread(values: Sequence[float]) -> str:
    """The mean, with the standard deviation in brackets."""
    return f"{short(statistics.mean(values))} ({short(statistics.stdev(values))})"


def short(value: float) -> str:
    """Three significant digits."""
    return f"{float(f'{value:.3g}'):g}"


def header(*names: str) -> None:
    row(*names)
    row(*["---"] * len(names))


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
