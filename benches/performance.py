#!/usr/bin/env python3
"""Measures `drystone build`, and prints tables for docs/performance.md."""

import argparse
import csv
import json
import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
TOWER = ROOT / "silhouettes/tower.toml"
GATE = "outline = [[0,0], [1.8,0], [1.8,2.2], [3.2,2.2], [3.2,0], [5,0], [5,4], [0,4]]"
GATE_HEIGHT = 4.0
# The presets on which methods are compared.
BUILDINGS = ("tower", "keep", "pawn", "ziggurat", "lighthouse", "aqueduct")
MEASURES = ("cover_median", "fill_median", "ledges_median", "contrast_mean", "novelty_mean")
TABLES = ("kernel", "quality", "speed", "sections", "searches", "pruning", "games")
KERNEL = "drystone::cluster::distances::squared_distance"
REPEATS = 5
SEEDS = 5

Table = Iterator[list[str]]


@dataclass
class Run:
    seconds: float
    megabytes: float
    stages: dict[str, float]
    # Empty if the build was refused.
    summary: dict[str, Any]
    # Of each level, if a difficulty was asked for.
    win_rates: list[float]

    def count(self, name: str) -> float:
        return float(self.summary["counts"][name])

    def measure(self, name: str) -> float:
        return float(self.summary["measures"][name])

    def physics(self) -> float:
        return self.stages["physics"] / self.seconds


@dataclass
class Bench:
    binary: Path
    silhouettes: list[Path]
    scratch: Path

    def once(self, silhouette: Path, options: str) -> Run:
        with tempfile.TemporaryDirectory() as out:
            command = [str(self.binary), "build", str(silhouette), "--timings", "--out", out, *options.split()]
            start = time.perf_counter()
            with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
                remarks = process.stderr.read() if process.stderr else ""
                usage = os.wait4(process.pid, 0)[2]
            seconds = time.perf_counter() - start
            summary: dict[str, Any] = next((json.loads(path.read_text()) for path in Path(out).glob("*/summary.json")), {})
            lines = [line for path in Path(out).glob("*/structures.csv") for line in csv.DictReader(path.open())]
        if not summary and "limit" not in remarks:
            raise SystemExit(remarks)
        stages = {name: float(value) for name, value in re.findall(r"(\w+) ([\d.]+) s\b", remarks)}
        return Run(seconds, usage.ru_maxrss / 1024, stages, summary, [float(rate) for line in lines if (rate := line["naive_win_rate"])])

    def median(self, silhouette: Path, options: str) -> Run:
        first = self.once(silhouette, options)
        more = [self.once(silhouette, options) for _ in range(REPEATS - 1 if first.seconds < 3 else 0)]
        return middle([first, *more])

    def quality(self) -> Table:
        yield ["Structures", f"Of {len(self.silhouettes)} shapes", "Seconds", "Peak MB", *map(title, MEASURES)]
        picks: dict[str, Callable[[list[float]], float]] = {"least": min, "median": statistics.median, "mean": statistics.mean}
        for count in (20, 100):
            runs = [self.once(silhouette, f"--count {count}") for silhouette in self.silhouettes]
            for name, pick in picks.items():
                costs = [f"{pick([run.seconds for run in runs]):.2f}", f"{pick([run.megabytes for run in runs]):.0f}"]
                yield [str(count), name, *costs, *(f"{pick([run.measure(each) for run in runs]):.3f}" for each in MEASURES)]

    def games(self) -> Table:
        yield ["Two levels, one thread", "Median seconds", "Slowest", "Naive wins"]
        for options in ("--winnable", *(f"--difficulty {each}" for each in ("easy", "medium", "hard"))):
            runs = [self.once(silhouette, f"{options} --count 2 --threads 1") for silhouette in self.silhouettes]
            seconds, rates = [run.seconds for run in runs], [rate for run in runs for rate in run.win_rates]
            wins = f"{statistics.mean(rates):.2f}" if rates else ""
            yield [f"`{options}`", f"{statistics.median(seconds):.1f}", f"{max(seconds):.1f}", wins]

    def speed(self) -> Table:
        yield ["Work", "Seconds", "Peak MB", "Rapier's share", "Cover"]
        gate, larger = self.shape("gate", GATE), f"--height {GATE_HEIGHT * 10**0.5:.2f}"
        works = [("tower", TOWER, ""), ("tower, one thread", TOWER, "--threads 1"), ("tower, 2,000 structures", TOWER, "--count 2000")]
        works += [("tower, section size 0.02", TOWER, "--section-size 0.02"), ("gate", gate, ""), ("gate, 10 times the area", gate, larger)]
        for side in (12.5, 25, 50):
            square = self.shape(f"square-{side}", f"outline = [[0,0], [{side},0], [{side},{side}], [0,{side}]]")
            works.append((f"square of side {side}, one structure", square, "--count 1"))
        for name, silhouette, options in works:
            run = self.median(silhouette, options)
            yield [name, *cost(run), f"{run.physics():.0%}", f"{run.measure('cover_median'):.2f}"]

    def shape(self, name: str, toml: str) -> Path:
        path = self.scratch / f"{name}.toml"
        path.write_text(toml)
        return path

    def sample(self, options: str) -> list[list[Run]]:
        """For each seed, a run of each building."""
        return [[self.once(ROOT / f"silhouettes/{shape}.toml", f"{options} --seed {seed}") for shape in BUILDINGS] for seed in range(SEEDS)]

    def sections(self) -> Table:
        yield ["Section size", "Blocks", "Cover", "Contrast mean"]
        for size in (0.9, 0.45, 0.15):
            runs = self.sample(f"--section-size {size}")
            blocks = statistics.mean(run.measure("blocks_median") for seed in runs for run in seed)
            yield [str(size), f"{blocks:.0f}", spread(runs, "cover_median"), spread(runs, "contrast_mean")]

    def searches(self) -> Table:
        yield ["Method", "Section size", "Seconds", "Peak MB", "Rows found", "Structures"]
        methods = {"default": "", "thesis": "--preset thesis", "thesis, unmerged": "--preset thesis --search plain"}
        for name, options in methods.items():
            for size in (0.45, 0.15, 0.05):
                run = self.median(TOWER, f"{options} --section-size {size}")
                found = [f"{run.count('rows_found'):.1e}", f"{run.count('structures'):.0f}"] if run.summary else ["over its limit", "0"]
                yield [name, str(size), *cost(run), *found]

    def pruning(self) -> Table:
        measures = ["novelty_mean", "contrast_mean", "cover_median"]
        yield ["Survivors", *map(title, measures)]
        for options in ("--pruning medoids", "--pruning random", "--k 1"):
            runs = self.sample(f"{options} --passes 1")
            yield [f"`{options}`", *(spread(runs, measure) for measure in measures)]

    def kernel(self) -> Table:
        # Only the one function: a child's peak memory is never reported as less than this script's.
        command = ["objdump", "-C", f"--disassemble={KERNEL}", str(self.binary)]
        code = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        packed = re.findall(r"\bv?(?:sub|mul|add)ps\b|\bf(?:sub|mul|add)\s+v", code)
        if not packed:
            raise SystemExit("the distance kernel has no SIMD arithmetic")
        yield ["Function", "SIMD arithmetic instructions"]
        yield ["`squared_distance`", str(len(packed))]


def cost(run: Run) -> list[str]:
    return [f"{run.seconds:.2f}", f"{run.megabytes:.0f}"]


def middle(runs: list[Run]) -> Run:
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def title(measure: str) -> str:
    return measure.replace("_", " ").capitalize()


def spread(runs: list[list[Run]], measure: str) -> str:
    means = [statistics.mean(run.measure(measure) for run in seed) for seed in runs]
    return f"{statistics.mean(means):.3f} ± {statistics.stdev(means):.3f}"


def markdown(table: Table) -> str:
    header, *rows = table
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, nargs="?", default=ROOT / "target/release/drystone")
    parser.add_argument("--tables", nargs="+", choices=TABLES, default=TABLES)
    presets = sorted((ROOT / "silhouettes").glob("*.toml"))
    parser.add_argument("--silhouettes", type=Path, nargs="+", default=presets, help="for quality and games")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(args.binary.resolve(), args.silhouettes, Path(scratch))
        for name in args.tables:
            print(markdown(getattr(bench, name)()), flush=True)


if __name__ == "__main__":
    main()
