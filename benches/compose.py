#!/usr/bin/env python3
"""Measures `compose`, and prints tables for docs/performance.md. Needs `pip install Box2D`, for judge.py."""

import argparse
import json
import resource
import statistics
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import judge

ROOT = Path(__file__).resolve().parent.parent
DIFFICULTIES = ("easy", "medium", "hard")
GAMES = ("llms4pcg", "aibirds", "phy-q")
NAIVE_SEEDS = range(1000, 1020)
# The points of three heuristics.
PLAY, ROOFED, FILL = 10_000_000, 4_000, 20_000
GROUND_Y = -3.5
Table = Iterator[list[object]]


@dataclass
class Folder:
    """What one run wrote, and the CPU seconds that it took."""

    path: Path
    seconds: float

    def rows(self) -> list[dict[str, Any]]:
        rows: list[dict[str, Any]] = json.loads((self.path / "summary.json").read_text())["levels"]
        return rows

    def mean(self, key: str) -> float:
        return statistics.mean(float(row.get(key, row["heuristics"].get(key))) for row in self.rows())

    def span(self, key: str, form: str) -> str:
        values = [row[key] for row in self.rows()]
        return f"{format(statistics.mean(values), form)} ({format(min(values), form)} to {format(max(values), form)})"

    def count(self, test: Callable[[Path], bool]) -> str:
        files = sorted(self.path.glob("levels/*.xml"))
        return f"{sum(map(test, files))} of {len(files)}"

    def pace(self) -> str:
        return f"{self.seconds / len(self.rows()):.1f}"


class Bench:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.done: dict[tuple[str, ...], Folder] = {}

    def levels(self) -> Table:
        yield ["Difficulty", "Blocks", "Pigs", "Birds", "Naive wins", "In fresh plays", "Stand", "Won", "CPU seconds a level"]
        for difficulty in DIFFICULTIES:
            run = self.compose("--difficulty", difficulty)
            counts = [run.span("blocks", ".0f"), f"{run.mean('pigs'):.1f}", f"{run.mean('birds'):.1f}"]
            naive = [run.span("naive_win_rate", ".0%"), f"{self.fresh_win_rate(run):.0%}"]
            yield [difficulty, *counts, *naive, run.count(judge.stands), run.count(judge.wins), run.pace()]

    def looks(self) -> Table:
        yield ["Difficulty", "With hills", "Pigs under a roof", "Boulder", "TNT", "Weak point", "No discovery"]
        for difficulty in DIFFICULTIES:
            run = self.compose("--difficulty", difficulty)
            found = Counter((row["discovery"] or {}).get("name") for row in run.rows())
            kinds = (found[name] for name in ("boulder", "tnt", "weak-point", None))
            yield [difficulty, run.count(has_hills), f"{run.mean('roofed') / ROOFED:.0%}", *kinds]

    def search(self) -> Table:
        yield ["Preset", "Difficulty", "Tree search", "Random layouts", "Lead"]
        for preset, difficulty in [*(("default", each) for each in DIFFICULTIES), ("paper", "medium")]:
            words = ["--difficulty", difficulty, *(["--preset", preset] if preset == "paper" else [])]
            tree, chance = (self.compose(*words, *method).mean("score") - PLAY for method in ([], ["--search", "random"]))
            yield [preset, difficulty, f"{tree:,.0f}", f"{chance:,.0f}", f"{tree / chance - 1:.1%}"]

    def variants(self) -> Table:
        """A quarter as many levels, of medium difficulty."""
        yield ["Option", "Blocks", "Naive wins", "Shape filled", "Stand", "Won", "CPU seconds a level"]
        others = [("--shape", "bell"), ("--shape", "sqrt"), ("--feature", "HI"), ("--feature", "camel"), ("--terrain", "flat")]
        for words in [*(("--game", game) for game in GAMES), *others]:
            run = self.compose(*words, count=max(self.options.count // 4, 1))
            filled = f"{run.mean('fill') / FILL:.0%}" if "--shape" in words else ""
            figures = [f"{run.mean('blocks'):.0f}", f"{run.mean('naive_win_rate'):.0%}", filled]
            yield [f"`{' '.join(words)}`", *figures, run.count(judge.stands), run.count(judge.wins), run.pace()]

    def compete(self) -> Table:
        yield ["Binary", "CPU seconds a level", "Stand", "Won"]
        parameters = self.options.out / "parameters.txt"
        parameters.write_text(f"{self.options.count}\n\n3,6\n60\n")
        for number, binary in enumerate([self.options.binary, *self.options.against]):
            run = timed(binary, self.options.out / f"compete-{number}", "compete", parameters)
            yield [binary, f"{run.seconds / len(run.rows()):.2f}", run.count(judge.stands), run.count(judge.wins)]

    def compose(self, *words: str, count: int | None = None) -> Folder:
        if words not in self.done:
            out = self.options.out / "-".join(word.strip("-") for word in words)
            self.done[words] = timed(self.options.binary, out, "compose", "--count", count or self.options.count, *words)
        return self.done[words]

    def fresh_win_rate(self, run: Folder) -> float:
        words = ("solve", run.path / "levels", "--json", "--agent", "naive", "--out", self.options.out / "solved")
        lines = (line for seed in NAIVE_SEEDS for line in call(self.options.binary, *words, "--seed", seed).splitlines())
        return statistics.mean(bool(json.loads(line)["won"]) for line in lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", nargs="?", type=Path, default=ROOT / "target/release/drystone")
    parser.add_argument("--tables", default="levels,looks,search,variants,compete")
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--against", type=Path, nargs="*", default=[], help="other binaries to time `compete` with")
    parser.add_argument("--out", type=Path, help="keep the levels here")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        options.out = options.out or Path(scratch)
        options.out.mkdir(parents=True, exist_ok=True)
        bench = Bench(options)
        for name in options.tables.split(","):
            header, *rows = getattr(bench, name)()
            for row in (header, ["---"] * len(header), *rows):
                print("|", " | ".join(map(str, row)), "|")
            print(flush=True)


def has_hills(path: Path) -> bool:
    """Whether a platform is sunk in the ground, as the foot of a hill is."""
    platforms = (own for tag, own in judge.read(path) if tag == "Platform")
    return any(float(own["y"]) - 0.32 * float(own.get("scaleY", 1)) < GROUND_Y for own in platforms)


def timed(binary: Path, out: Path, *words: object) -> Folder:
    before = cpu_seconds()
    call(binary, *words, "--out", out)
    return Folder(out, cpu_seconds() - before)


def call(binary: Path, *words: object) -> str:
    command = [str(word) for word in (binary.resolve(), "--threads", 1, *words)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    # Exit 1 is an honest no, which the tables count.
    if done.returncode not in (0, 1):
        raise SystemExit(done.stderr)
    return done.stdout


def cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


if __name__ == "__main__":
    main()
