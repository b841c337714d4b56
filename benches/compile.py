#!/usr/bin/env python3
"""Times a clean release build, against rapier2d's own part of it. Arguments go to `cargo build`."""

import json
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def main() -> None:
    subprocess.run(["cargo", "fetch", "--locked"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as target:
        start = time.perf_counter()
        command = ["cargo", "build", "--release", "--timings", "--target-dir", target, *sys.argv[1:]]
        subprocess.run(command, cwd=ROOT, check=True)
        whole = time.perf_counter() - start
        crates = crate_seconds(Path(target, "cargo-timings/cargo-timing.html").read_text())
    print("| Part | Seconds | Against rapier2d |\n| --- | --- | --- |")
    slowest = sorted(crates.items(), key=lambda crate: -crate[1])[:8]
    for name, seconds in [("the whole build", whole), ("all crates, added up", sum(crates.values())), *slowest]:
        print(f"| {name} | {seconds:.0f} | {seconds / crates['rapier2d']:.2f} |")


def crate_seconds(report: str) -> dict[str, float]:
    units = re.search(r"const UNIT_DATA = (\[.*?\n\]);", report, re.DOTALL)
    if not units:
        raise SystemExit("cargo's report of its timings has another form")
    seconds: dict[str, float] = defaultdict(float)
    for unit in json.loads(units[1]):
        seconds[unit["name"]] += unit["duration"]
    return seconds


if __name__ == "__main__":
    main()
