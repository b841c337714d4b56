#!/usr/bin/env python3
"""Compares drystone with Box2D, and prints tables for docs/performance.md.

Needs `pip install Box2D`. Everything runs on one thread, and times are CPU seconds.
"""

import argparse
import json
import math
import os
import random
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import judge
from judge_data import VERSIONS

ROOT = Path(__file__).resolve().parent.parent
Table = Iterator[list[object]]
# The levels of each version and verdict that --store keeps.
STORED = 6


class Bench:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.out: Path = options.out
        self.cpu = 0.0
        """The seconds that drystone has taken so far."""

    def verdicts(self) -> Table:
        """Built levels, each as it is and damaged in three ways."""
        yield ["Version", "Built levels that stand in Box2D", "Damaged: `check` agrees on those that stand", "On those that fall"]
        for game in self.options.games:
            built, damaged = self.build("built", game), self.out / "damaged" / game
            damaged.mkdir(parents=True, exist_ok=True)
            for path in built:
                for harm in (gapped, shaken, sunk):
                    name = f"{path.parts[-4]}-{path.stem[-2:]}-{harm.__name__}"
                    (damaged / f"{name}.xml").write_text(harm(path.read_text(), random.Random(name)))
            truth = {path: judge.stands(path) for path in sorted(damaged.iterdir())}
            if self.options.store:
                store(truth, game, self.options.store)
            yield [f"`{game}`", tally(map(judge.stands, built)), *self.agreement(truth, game)]

    def winnable(self) -> Table:
        yield ["Version", "Levels", "Stand in Box2D", "Won in Box2D", "Mean birds", "Red", "Black", "Seconds a level"]
        for game in self.options.games:
            start, levels = self.cpu, self.build("winnable", game, "--winnable")
            birds = Counter(bird for path in levels for bird in re.findall(r'"Bird(\w+)"', path.read_text()))
            yield [
                f"`{game}`",
                f"{len(levels)} of {self.options.count * len(self.options.silhouettes)}",
                sum(map(judge.stands, levels)),
                sum(map(judge.wins, levels)),
                f"{birds.total() / len(levels):.1f}",
                *(f"{birds[bird] / birds.total():.0%}" for bird in ("Red", "Black")),
                f"{(self.cpu - start) / len(levels):.1f}",
            ]

    def evolved(self) -> Table:
        generators = ("free-form", "composites")
        yield ["Version", *(f"`{name}` levels that stand in Box2D" for name in generators)]
        for game in self.options.games:
            folders = [self.out / "evolved" / game / name for name in generators]
            for folder in folders:
                self.run("evolve", folder.name, "--game", game, "--count", self.options.count, "--out", folder)
            yield [f"`{game}`", *(tally(map(judge.stands, folder.glob("levels/*.xml"))) for folder in folders)]

    def check(self) -> Table:
        """The levels of --levels. Those in folders named stands/ and falls/ go by that, and others by Box2D."""
        yield ["Version", "`check` agrees on those that stand", "On those that fall", "Seconds", "Box2D's seconds"]
        for game in self.options.games:
            start = time.process_time()
            truth = {path: judge.stands(path, game) for path in self.options.levels.rglob("*.xml")}
            slow = time.process_time() - start
            truth = {path: {"stands": True, "falls": False}.get(path.parent.name, stands) for path, stands in truth.items()}
            fast = statistics.median(self.seconds("check", *truth, "--game", game) for _ in range(5))
            yield [f"`{game}`", *self.agreement(truth, game), f"{fast:.2f}", f"{slow:.2f}"]

    def solve(self) -> Table:
        """The levels of --levels."""
        yield ["Version", "Solved", "Won in Box2D", "Seconds a level"]
        for game in self.options.games:
            start, out = self.cpu, self.out / "solved" / game
            lines = self.lines("solve", self.options.levels, "--game", game, "--out", out)
            won = sum(map(judge.wins, out.rglob("*.xml")))
            yield [f"`{game}`", tally(line["won"] for line in lines), won, f"{(self.cpu - start) / len(lines):.1f}"]

    def composed(self) -> Table:
        yield ["Version", "Composed levels won in Box2D"]
        for game in self.options.games:
            out = self.out / "composed" / game
            self.run("compose", "--game", game, "--count", self.options.count, "--out", out)
            yield [f"`{game}`", tally(map(judge.wins, out.glob("levels/*.xml")))]

    def films(self) -> Table:
        """The plays of --levels, each with its bird's track in the real game as NAME.track.json."""
        yield ["Won", "Distance from the track in flight", "0.55 to 0.85 s later"]
        lines = self.lines("replay", self.options.levels)
        flying: list[float] = []
        later: list[float] = []
        for line in lines:
            shots = json.loads(Path(line["file"]).with_suffix(".track.json").read_text())["shots"]
            for shot, path in zip(shots, line["paths"]):
                contact = shot["track"][shot["flight_points"] - 1][0]
                gaps = {at: math.dist(path[min(round(at / judge.STEP), len(path) - 1)], (x, y)) for at, x, y in shot["track"]}
                flying += [gap for at, gap in gaps.items() if at <= contact]
                later += [gap for at, gap in gaps.items() if 0.55 <= at - contact <= 0.85]
        yield [tally(line["won"] for line in lines), *(f"{statistics.median(gaps):.2f}" for gaps in (flying, later))]

    def agreement(self, truth: dict[Path, bool], game: str) -> list[str]:
        ours = {Path(line["file"]): line["stands"] for line in self.lines("check", *truth, "--game", game)}
        return [tally(ours[path] == kind for path in truth if truth[path] == kind) for kind in (True, False)]

    def build(self, name: str, game: str, *words: str) -> list[Path]:
        out = self.out / name / game
        for path in self.options.silhouettes:
            self.run("build", path, "--game", game, "--count", self.options.count, "--out", out / path.stem, *words)
        return sorted(out.rglob("level-*.xml"))

    def lines(self, *words: object) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self.run(*words, "--json").splitlines()]

    def seconds(self, *words: object) -> float:
        start = self.cpu
        self.run(*words)
        return self.cpu - start

    def run(self, *words: object) -> str:
        command, start = [str(word) for word in (self.options.binary, "--threads", 1, *words)], os.times()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        self.cpu += sum(os.times()[2:4]) - sum(start[2:4])
        # Exit 1 is an honest no, which the tables count.
        if done.returncode not in (0, 1):
            raise SystemExit(done.stderr)
        return done.stdout


def gapped(level: str, chance: random.Random) -> str:
    """Without one of its blocks."""
    return level.replace(chance.choice(re.findall(r" *<Block .*\n", level)), "")


def shaken(level: str, chance: random.Random) -> str:
    """With each block shifted sideways by up to 0.03, which may press it into its neighbour."""
    return re.sub(r'(<Block .*? x=")([^"]*)', lambda x: f"{x[1]}{float(x[2]) + chance.uniform(-0.03, 0.03):.3f}", level)


def sunk(level: str, chance: random.Random) -> str:
    """With its rows up to 3% closer together, as other generators write them."""
    share = chance.uniform(0.97, 1)
    return re.sub(r'(material=.*? y=")([^"]*)', lambda y: f"{y[1]}{judge.GROUND + (float(y[2]) - judge.GROUND) * share:.3f}", level)


def store(truth: dict[Path, bool], game: str, folder: Path) -> None:
    """Keeps the smallest levels of each verdict, without a look at what drystone says of them."""
    for verdict, stands in (("stands", True), ("falls", False)):
        (folder / verdict).mkdir(parents=True, exist_ok=True)
        by_size = sorted((path for path in truth if truth[path] == stands), key=lambda path: -path.stat().st_size)
        smallest = {path.name.split("-")[0]: path for path in by_size}
        for path in sorted(smallest.values(), key=by_size.index)[-STORED:]:
            shutil.copy(path, folder / verdict / f"{game}-{path.name}")


def tally(passes: Iterable[bool]) -> str:
    counts = Counter(passes)
    return f"{counts[True]} of {counts.total()}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=("verdicts", "winnable", "composed", "evolved", "check", "solve", "films"))
    parser.add_argument("--binary", type=Path, default=ROOT / "target/release/drystone")
    parser.add_argument("--games", nargs="+", choices=list(VERSIONS), default=list(VERSIONS))
    parser.add_argument("--silhouettes", nargs="+", type=Path, default=sorted(ROOT.glob("silhouettes/*.toml")))
    parser.add_argument("--count", type=int, default=3, help="levels of each silhouette or generator")
    parser.add_argument("--levels", type=Path, default=ROOT / "tests/stored/verdicts", help="for check, solve and films")
    parser.add_argument("--store", type=Path, help="sort some of the damaged levels into this folder, for a test")
    parser.add_argument("--out", type=Path, help="keep the levels here")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        options.out = options.out or Path(scratch)
        rows = getattr(Bench(options), options.table)()
        header = next(rows)
        print(f"| {' | '.join(header)} |\n|{' --- |' * len(header)}")
        for row in rows:
            print("|", " | ".join(map(str, row)), "|", flush=True)


if __name__ == "__main__":
    main()
