#!/usr/bin/env python3
"""Prints figures for the readers of silhouettes, the preview and the report, as tables.

Usage: benches/authoring.py [BINARY [TABLE...]]
"""

import csv
import resource
import statistics
import struct
import subprocess
import sys
import tempfile
import time
import zlib
from collections.abc import Iterator
from pathlib import Path
from string import ascii_uppercase, digits

ROOT = Path(__file__).resolve().parent.parent
BINARY = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "target/release/drystone").resolve()
GIGABYTE = 1 << 30


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        tables = (forms, scans, waits, alphabet, refusals, report)
        for table in (table for table in tables if not sys.argv[2:] or table.__name__ in sys.argv[2:]):
            folder = Path(name, table.__name__)
            folder.mkdir()
            header, *rows = table(folder)
            for row in (header, ["---"] * len(header), *rows):
                print("|", " | ".join(row), "|")
            print()


def forms(folder: Path) -> Iterator[list[str]]:
    yield ["File", "Median cover of its own shape"]
    for path in sorted((ROOT / "tests/stored/silhouettes").glob("chapel*")):
        yield [path.name, f"{cover(folder, str(path), '--height', '6'):.3f}"]


def scans(folder: Path) -> Iterator[list[str]]:
    keep = '<path d="M25 80V20H40V45H60V30H75V80Z" {}/>'.format
    pen = keep('fill="none" stroke="#223" stroke-width=".5"')
    grid = "".join(f"M{at} 0v100M0 {at}h100" for at in range(2, 100, 4))
    cases = {
        "Plain": keep(""),
        "Turned by 4°": keep('transform="rotate(4 50 50)"'),
        "In a frame": keep("") + '<path d="M4 4H96V96H4Z" fill="none" stroke="black"/>',
        "Over a footer": keep("") + '<path d="M0 90h100v10H0Z"/>',
        "Over a signature": keep("") + '<path d="M55 92q8-10 6 0t8-2t12 0" fill="none" stroke="black" stroke-width=".4"/>',
        "With a pale top": keep('fill="#fff0be"') + '<path d="M25 50H75V80H25Z"/>',
        "In pen on graph paper": f'<path d="{grid}" stroke="#79c" stroke-width=".2"/>{pen}',
    }
    yield ["A keep 5 wide, as a picture", "Width read", "Median cover"]
    for name, body in cases.items():
        page = f'<path d="M0 0h100v100H0Z" fill="white"/>{body}'
        (folder / "a.svg").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">{page}</svg>')
        shown = timed(folder, "preview", "a.svg", "--height", "6", "--out", "a.png", "--threads", "2")[0].stdout
        yield [name, shown.split()[0], f"{cover(folder, 'a.svg', '--height', '6'):.3f}"]


def waits(folder: Path) -> Iterator[list[str]]:
    (folder / "square.toml").write_text("outline = [[0, 0], [25, 0], [25, 25], [0, 25]]")
    stored = ROOT / "tests/stored/silhouettes"
    yield ["`preview` of", "Until the outline, ms", "Until the end, s"]
    for name, path in {
        "A 25 by 25 square": folder / "square.toml",
        "chapel.svg": stored / "chapel.svg",
        "chapel.jpg": stored / "chapel.jpg",
    }.items():
        outline, end = map(statistics.median, zip(*(previewed(path) for _ in range(3))))
        yield [name, f"{1000 * outline:.0f}", f"{end:.1f}"]


def previewed(path: Path) -> tuple[float, float]:
    """The seconds from the start of the process until its first line, and until its end."""
    start = time.perf_counter()
    with subprocess.Popen([BINARY, "preview", path], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as run:
        assert run.stdout and run.stdout.readline()
        outline = time.perf_counter() - start
        run.stdout.read()
    return outline, time.perf_counter() - start


def alphabet(folder: Path) -> Iterator[list[str]]:
    covers = {glyph: cover(folder, "--text", glyph) for glyph in ascii_uppercase + digits}
    worst = min(covers, key=covers.__getitem__)
    yield ["Text", "Median cover"]
    yield ["The middle glyph of the 36", f"{statistics.median(covers.values()):.2f}"]
    yield [f"The worst glyph, {worst}", f"{covers[worst]:.2f}"]
    for word in ("HI", "STONE", "2048"):
        yield [word, f"{cover(folder, '--text', word):.2f}"]


def refusals(folder: Path) -> Iterator[list[str]]:
    yield ["Input", "Exit", "CPU seconds", "Message"]
    for name, contents in oversized():
        (folder / name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
        run, seconds = timed(folder, "preview", name, "--threads", "2")
        cause = run.stderr.partition("\n")[0].split(": ", 2)[-1]
        yield [name, str(run.returncode), f"{seconds:.2f}", cause]
        (folder / name).unlink()


def report(folder: Path) -> Iterator[list[str]]:
    yield ["Silhouette", "report.html, MB"]
    for name in ("tower", "cathedral", "skyline"):
        cover(folder, str(ROOT / f"silhouettes/{name}.toml"))
        yield [name, f"{(folder / 'out/report.html').stat().st_size / 1e6:.2f}"]


def oversized() -> Iterator[tuple[str, str | bytes]]:
    svg = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'.format
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n + 1};" * 10}">' for n in range(9))
    reuses = "".join(f'<g id="g{n}">' + f'<use href="#g{n + 1}"/>' * 10 + "</g>" for n in range(9))
    teeth: list[list[float]] = [point for n in range(0, 4800, 2) for point in ([n / 100, 1], [(n + 1) / 100, 49])]
    comb: list[list[float]] = [[0, 0], *teeth, [49, 0]]
    yield "file.png", bytes(65 << 20)
    yield "text.toml", "#" * (5 << 20)
    yield "pixels.png", png(9000, [bytes(9000)] * 9000)
    yield "points.toml", f"outline = [{'[1,2],' * 690_000}]"
    yield "holes.toml", f"outline = {comb[:3]}\nholes = {[comb] * 50}"
    yield "points.csv", "1,2\n" * 999_000
    yield "crossings.toml", f"[[part]]\noutline = {comb}\n[[part]]\noutline = {[[y, x] for x, y in comb]}"
    yield "formula.toml", f"axis = 1\nleft = [{{ x = '{'(' * 400}y{')' * 400}', to = 1 }}]"
    yield "nesting.toml", "outline = " + "[" * 1_000_000
    yield "size.toml", "outline = [[0, 0], [900, 0], [0, 900]]"
    yield "characters.txt", "#\n" * 2_000_000
    yield "checks.txt", ("# " * 500 + "\n" + " #" * 500 + "\n") * 500
    yield "entities.svg", f'<!DOCTYPE svg [{entities}<!ENTITY e9 "ha">]>' + svg("&e0;")
    variables = "".join(f"--v{n}:" + f"var(--v{n + 1})" * 10 + ";" for n in range(12))
    yield "variables.svg", svg(f"<style>{variables}</style>")
    yield "pixels.bmp", b"BM" + struct.pack("<13I", 0, 0, 54, 40, 60_000, 60_000, 0x80001, 1, 0, 0, 0, 0, 0)
    yield "reuse.svg", svg(reuses)
    yield "nesting.svg", svg("<g>" * 100_000 + "</g>" * 100_000)


def png(width: int, rows: list[bytes]) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", width, len(rows), 8, 0, 0, 0, 0)
    pixels = b"IDAT" + zlib.compress(b"".join(b"\0" + row for row in rows), 1)
    return b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(pixels) + chunk(b"IEND")


def cover(folder: Path, *args: str) -> float:
    subprocess.run(
        [BINARY, "build", *args, "--out", "out"], cwd=folder, check=True, capture_output=True
    )
    with open(folder / "out/section-0.15/structures.csv", encoding="utf-8-sig") as file:
        return statistics.median(float(row["cover"]) for row in csv.DictReader(file))


def timed(folder: Path, *args: str) -> tuple[subprocess.CompletedProcess[str], float]:
    """Runs the binary with its memory capped at 1 GB."""

    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (GIGABYTE, GIGABYTE))

    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    run = subprocess.run(
        [BINARY, *args], cwd=folder, capture_output=True, text=True, preexec_fn=cap, timeout=60, check=False
    )
    return run, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


if __name__ == "__main__":
    main()
