#!/usr/bin/env python3
"""Measures `drystone build`, and rewrites the tables of docs/performance.md."""

import argparse
import json
import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
TOWER = ROOT / "silhouettes/tower.toml"
TOWER_HEIGHT = 6.44
KERNEL = "drystone::cluster::distances::squared_distance"
REPEATS = 5
SEEDS = 10

Table = Iterator[list[str]]


@dataclass
class Run:
    seconds: float
    megabytes: float
    stages: dict[str, float]
    # Empty if the build was refused.
    summary: dict[str, Any]

    def count(self, name: str) -> float:
        return float(self.summary["counts"][name])

    def measure(self, name: str) -> float:
        return float(self.summary["measures"][name])


@dataclass
class Bench:
    binary: Path
    silhouettes: list[Path]

    def once(self, silhouette: Path, options: str) -> Run:
        with tempfile.TemporaryDirectory() as out:
            command = [str(self.binary), "build", str(silhouette), "--timings", "--out", out, *options.split()]
            start = time.perf_counter()
            with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
                remarks = process.stderr.read() if process.stderr else ""
                usage = os.wait4(process.pid, 0)[2]
            seconds = time.perf_counter() - start
            summary: dict[str, Any] = next((json.loads(path.read_text()) for path in Path(out).glob("*/summary.json")), {})
        if not summary and "limit" not in remarks:
            raise SystemExit(remarks)
        stages = {name: float(value) for name, value in re.findall(r"(\w+) ([\d.]+) s\b", remarks)}
        return Run(seconds, usage.ru_maxrss / 1024, stages, summary)

    def median(self, silhouette: Path, options: str) -> Run:
        first = self.once(silhouette, options)
        more = [self.once(silhouette, options) for _ in range(REPEATS - 1 if first.seconds < 10 else 0)]
        runs = sorted([first, *more], key=lambda run: run.seconds)
        return runs[len(runs) // 2]

    def shapes(self) -> Table:
        measures = ["cover_median", "cover_min", "fill_median", "difference_mean", "difference_min"]
        yield ["Silhouette", "Seconds", "Peak MB", "Structures", *(name.replace("_", " ").capitalize() for name in measures)]
        for silhouette in self.silhouettes:
            run = self.median(silhouette, "")
            figures = [f"{run.measure(name):.3f}" for name in measures]
            yield [silhouette.stem, *cost(run), f"{run.count('structures'):.0f}", *figures]

    def scaling(self) -> Table:
        yield ["Options", "Seconds", "Peak MB", "Time against the default", "Rapier's share"]
        default = self.median(TOWER, "")
        heights = [f"--height {TOWER_HEIGHT * area**0.5:.1f}" for area in (3, 10)]
        sections = [f"--section-size {size}" for size in (0.45, 0.05, 0.02)]
        for options in ["", *sections, *heights, "--count 200", "--count 2000", "--threads 1"]:
            run = self.median(TOWER, options) if options else default
            share = f"{run.stages['physics'] / run.seconds:.0%}"
            yield [f"`{options}`" if options else "none", *cost(run), f"{run.seconds / default.seconds:.1f}", share]

    def searches(self) -> Table:
        yield ["Method", "Section size", "Seconds", "Peak MB", "Rows found", "Structures"]
        methods = {"default": "", "thesis": "--preset thesis", "thesis, unmerged": "--preset thesis --search plain"}
        for name, options in methods.items():
            for size in (0.45, 0.15, 0.1, 0.05):
                run = self.median(TOWER, f"{options} --section-size {size}")
                found = [f"{run.count('rows_found'):.1e}", f"{run.count('structures'):.0f}"] if run.summary else ["over its limit", "0"]
                yield [name, str(size), *cost(run), *found]

    def pruning(self) -> Table:
        measures = ["cover_median", "cover_min", "difference_mean", "difference_min"]
        yield ["Silhouette", "Pruning", "Structures", *(name.replace("_", " ").capitalize() for name in measures)]
        methods = {"medoids": "--passes 1", "random": "--passes 1 --pruning random", "thesis preset": "--preset thesis"}
        for shape in ("tower", "keep", "pawn"):
            for name, options in methods.items():
                runs = [self.once(ROOT / f"silhouettes/{shape}.toml", f"{options} --seed {seed}") for seed in range(SEEDS)]
                structures = f"{statistics.mean(run.count('structures') for run in runs):.1f}"
                yield [shape, name, structures, *(spread([run.measure(name) for run in runs]) for name in measures)]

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


def spread(values: list[float]) -> str:
    return f"{statistics.mean(values):.3f} ± {statistics.stdev(values):.3f}"


def markdown(table: Table) -> str:
    header, *rows = table
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, nargs="?", default=ROOT / "target/release/drystone")
    parser.add_argument("--only", type=Path, nargs="+", metavar="SILHOUETTE", help="just print a table for these")
    args = parser.parse_args()
    bench = Bench(args.binary.resolve(), args.only or sorted((ROOT / "silhouettes").glob("*.toml")))
    if args.only:
        print(markdown(bench.shapes()))
        return
    doc = ROOT / "docs/performance.md"
    for measure in (bench.kernel, bench.shapes, bench.scaling, bench.searches, bench.pruning):
        table = markdown(measure())
        print(table)
        marker = f"<!-- {measure.__name__} -->\n"
        doc.write_text(re.sub(rf"{marker}(\|.*\n)*", marker + table, doc.read_text()))


if __name__ == "__main__":
    main()
