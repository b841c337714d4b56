#!/usr/bin/env python3
"""Measures `drystone build`, and rewrites the tables of docs/performance.md."""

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
MEASURES = ("cover_median", "cover_min", "fill_median", "ledges_median", "contrast_mean", "contrast_min")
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
    # Of the rows in written structures, the share that are medoids.
    medoids: float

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
    drawings: list[Path]
    old: Path | None
    yardstick: str | None
    scratch: Path

    def once(self, silhouette: Path, options: str, binary: Path | None = None) -> Run:
        with tempfile.TemporaryDirectory() as out:
            command = [str(binary or self.binary), "build", str(silhouette), "--timings", "--out", out, *options.split()]
            start = time.perf_counter()
            with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
                remarks = process.stderr.read() if process.stderr else ""
                usage = os.wait4(process.pid, 0)[2]
            seconds = time.perf_counter() - start
            summary: dict[str, Any] = next((json.loads(path.read_text()) for path in Path(out).glob("*/summary.json")), {})
            used = [row["is_medoid"] == "true" for path in Path(out).glob("*/rows/used.csv") for row in csv.DictReader(path.open())]
        if not summary and "limit" not in remarks and not binary:
            raise SystemExit(remarks)
        stages = {name: float(value) for name, value in re.findall(r"(\w+) ([\d.]+) s\b", remarks)}
        return Run(seconds, usage.ru_maxrss / 1024, stages, summary, sum(used) / max(len(used), 1))

    def median(self, silhouette: Path, options: str, binary: Path | None = None) -> Run:
        first = self.once(silhouette, options, binary)
        more = [self.once(silhouette, options, binary) for _ in range(REPEATS - 1 if first.seconds < 3 else 0)]
        return middle([first, *more])

    def shapes(self) -> Table:
        yield ["Silhouette", "Seconds", "Peak MB", *map(title, MEASURES)]
        for silhouette in self.silhouettes:
            run = self.median(silhouette, "")
            yield [silhouette.stem, *cost(run), *(f"{run.measure(name):.3f}" for name in MEASURES)]

    def icons(self) -> Table:
        runs = [self.once(drawing, "") for drawing in self.drawings]
        yield [f"Of {len(runs)}", "Seconds", "Peak MB", *map(title, MEASURES)]
        picks: dict[str, Callable[[list[float]], float]] = {"least": min, "median": statistics.median, "greatest": max}
        for name, pick in picks.items():
            figures = (f"{pick([run.measure(measure) for run in runs]):.3f}" for measure in MEASURES)
            yield [name, f"{pick([run.seconds for run in runs]):.2f}", f"{pick([run.megabytes for run in runs]):.0f}", *figures]

    def speed(self) -> Table:
        yield ["Work", "Seconds", "Yardsticks", "Peak MB", "Rapier's share", "Cover", "Old seconds", "Old cover"]
        gate, larger = self.shape("gate", GATE), f"--height {GATE_HEIGHT * 10**0.5:.2f}"
        works = [("tower", TOWER, ""), ("tower, one thread", TOWER, "--threads 1"), ("tower, 2,000 structures", TOWER, "--count 2000")]
        works += [("tower, section size 0.02", TOWER, "--section-size 0.02"), ("gate", gate, ""), ("gate, 10 times the area", gate, larger)]
        for side in (12.5, 25, 50):
            square = self.shape(f"square-{side}", f"outline = [[0,0], [{side},0], [{side},{side}], [0,{side}]]")
            works.append((f"square of side {side}, one structure", square, "--count 1"))
        if self.drawings:
            ranked = sorted(self.drawings, key=lambda drawing: self.once(drawing, "").seconds)
            works.append(("the middle icon, from its SVG", ranked[len(ranked) // 2], ""))
        for name, silhouette, options in works:
            # Beside each work, since a shared machine's speed drifts.
            yardstick = statistics.median(timed(self.yardstick) for _ in range(REPEATS)) if self.yardstick else None
            run = self.median(silhouette, options)
            old = self.median(silhouette, options, self.old) if self.old else None
            before = [f"{old.seconds:.2f}", f"{old.measure('cover_median'):.2f}"] if old and old.summary else ["", ""]
            seconds, megabytes = cost(run)
            yardsticks = f"{run.seconds / yardstick:.2f}" if yardstick else ""
            yield [name, seconds, yardsticks, megabytes, f"{run.physics():.0%}", f"{run.measure('cover_median'):.2f}", *before]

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
        measures = ["cover_median", "contrast_mean", "contrast_min"]
        yield ["Search", "Pruning", "Median k", *map(title, measures), "Medoids among the rows used"]
        searches = {"default": "", "thesis's, on kinds": "--preset thesis --vectors kinds"}
        for name, options in searches.items():
            for pruning in ("medoids", "random"):
                runs = self.sample(f"{options} --pruning {pruning}")
                k = statistics.mean(run.count("median_k") for seed in runs for run in seed)
                medoids = statistics.mean(run.medoids for seed in runs for run in seed)
                yield [name, pruning, f"{k:.1f}", *(spread(runs, measure) for measure in measures), f"{medoids:.0%}"]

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


def timed(command: str) -> float:
    start = time.perf_counter()
    subprocess.run(command, shell=True, stdout=subprocess.DEVNULL, check=False)
    return time.perf_counter() - start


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
    parser.add_argument("--only", type=Path, nargs="+", metavar="SILHOUETTE", help="just print a table for these")
    parser.add_argument("--tables", nargs="+", metavar="NAME", help="rewrite only these tables")
    parser.add_argument("--drawings", type=Path, nargs="+", default=[], metavar="SVG", help="the icons")
    parser.add_argument("--old", type=Path, metavar="BINARY", help="an earlier release to compare with")
    parser.add_argument("--yardstick", metavar="COMMAND", help="a shell command whose time is the unit")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        silhouettes = args.only or sorted((ROOT / "silhouettes").glob("*.toml"))
        bench = Bench(args.binary.resolve(), silhouettes, args.drawings, args.old, args.yardstick, Path(scratch))
        if args.only:
            print(markdown(bench.shapes()))
            return
        tables = [bench.kernel, bench.shapes, bench.speed, bench.sections, bench.searches, bench.pruning]
        for measure in tables + ([bench.icons] if args.drawings else []):
            if not args.tables or measure.__name__ in args.tables:
                rewrite(measure.__name__, markdown(measure()))


def rewrite(name: str, table: str) -> None:
    print(table)
    doc, marker = ROOT / "docs/performance.md", f"<!-- {name} -->\n"
    doc.write_text(re.sub(rf"{marker}(\|.*\n)*", marker + table, doc.read_text()))


if __name__ == "__main__":
    main()
