"""The four versions' figures for judge.py, kept apart from the Rust tables so that each checks the other."""

import math
from dataclasses import dataclass, replace

Outline = list[tuple[float, float]]
Blast = tuple[float, float, float]
MATERIALS = ("wood", "stone", "ice")


@dataclass(frozen=True)
class Body:
    shape: Outline | float
    """Its corners, or a disc's radius."""
    mass: float
    life: float = math.inf
    gravity: float = 1.0
    damping: float = 0.0
    spin_damping: float = 0.05
    friction: float = 0.4
    bounce: float = 0.0
    defence: float = 0.0
    blast: Blast | None = None
    """Reach, impulse and damage."""
    factors: tuple[float, float, float] = (1, 1, 1)
    """What a bird's blows to each material are multiplied by."""
    centre: tuple[float, float] = (0, 0)
    """Of a disc."""


@dataclass(frozen=True)
class Version:
    bodies: dict[str, Body]
    """By type, or for a block by "material type"."""
    boost: float
    lift: float
    by_momentum: bool = False
    """Phy-Q's rules: damage by momentum, blasts that fade evenly, swept birds, and 2 s of grace."""


def mirrored(*right: tuple[float, float]) -> Outline:
    return [*right, *((-x, y) for x, y in reversed(right))]


def box(width: float, height: float) -> Outline:
    return mirrored((width / 2, -height / 2), (width / 2, height / 2))


def octagon(width: float, height: float, flat: float) -> Outline:
    side = height * flat / width / 2
    return mirrored((flat / 2, -height / 2), (width / 2, -side), (width / 2, side), (flat / 2, height / 2))


def area(outline: Outline) -> float:
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(outline, outline[1:] + outline[:1])) / 2


# Outline; mass in stone and life in aibirds.
BLOCKS: dict[str, tuple[Outline, float, float]] = {
    "SquareHole": (box(0.84, 0.84), 3, 15),
    "RectFat": (box(0.85, 0.43), 2, 10),
    "SquareSmall": (box(0.43, 0.43), 1, 5),
    "SquareTiny": (box(0.22, 0.21), 0.75, 2.5),
    "RectTiny": (box(0.43, 0.22), 0.75, 2.5),
    "RectSmall": (box(0.85, 0.22), 1, 5),
    "RectMedium": (box(1.68, 0.22), 2, 10),
    "RectBig": (box(2.06, 0.22), 2.5, 12),
    "Circle": (mirrored((0.17, -0.375), (0.29, -0.28), (0.38, -0.16), (0.38, 0.16), (0.29, 0.28), (0.17, 0.375)), 3, 25),
    "CircleSmall": (octagon(0.41, 0.41, 0.17), 2.25, 11),
    "Triangle": ([(-0.39, 0.41), (-0.41, 0.39), (-0.41, -0.4), (-0.4, -0.41), (0.41, -0.41), (0.424, -0.392), (-0.36, 0.41)], 2, 10),
    "TriangleHole": (mirrored((0.42, -0.42), (0.42, -0.27), (0.04, 0.42)), 1.5, 7.5),
}
# Phy-Q's round pieces, corner by corner.
CIRCLE = [
    (-0.18, -0.375), (0.16, -0.375), (0.332, -0.158), (0.359, -0.071), (0.366, 0.043), (0.355, 0.097), (0.309, 0.199),
    (0.271, 0.247), (0.169, 0.328), (0.094, 0.357), (-0.084, 0.359), (-0.171, 0.324), (-0.207, 0.3), (-0.266, 0.249),
    (-0.329, 0.164), (-0.352, 0.096), (-0.361, -0.033), (-0.348, -0.109), (-0.313, -0.183),
]
SMALL_CIRCLE = [
    (-0.11, -0.21), (0.1, -0.21), (0.194, -0.08), (0.2, -0.028), (0.191, 0.029), (0.167, 0.102), (0.136, 0.139),
    (0.061, 0.196), (-0.05, 0.191), (-0.11, 0.17), (-0.157, 0.122), (-0.174, 0.09), (-0.196, 0.028), (-0.195, -0.045),
    (-0.157, -0.133),
]
SMALL_PIG = [
    (0.082, -0.223), (0.146, -0.183), (0.209, -0.129), (0.226, -0.074), (0.23, -0.047), (0.225, -0.015), (0.175, 0.089),
    (0.053, 0.226), (0.014, 0.227), (-0.166, 0.19), (-0.228, 0.006), (-0.234, -0.049), (-0.227, -0.102), (-0.196, -0.154),
    (-0.16, -0.182), (-0.079, -0.22),
]
MEDIUM_PIG = [
    (0.2, -0.38), (0.294, -0.304), (0.367, -0.22), (0.387, -0.132), (0.387, -0.033), (0.249, 0.304), (0.192, 0.326),
    (-0.041, 0.371), (-0.101, 0.376), (-0.138, 0.362), (-0.311, 0.122), (-0.365, 0.036), (-0.392, -0.078), (-0.38, -0.177),
    (-0.337, -0.241), (-0.275, -0.305), (-0.191, -0.378),
]
BIG_PIG = [
    (-0.243, -0.479), (0.233, -0.477), (0.358, -0.397), (0.406, -0.347), (0.479, -0.244), (0.499, -0.146), (0.494, -0.059),
    (0.467, 0.051), (0.342, 0.37), (0.314, 0.404), (-0.072, 0.481), (-0.116, 0.484), (-0.163, 0.463), (-0.403, 0.155),
    (-0.45, 0.074), (-0.479, -0.007), (-0.492, -0.057), (-0.493, -0.155), (-0.455, -0.265), (-0.432, -0.306), (-0.325, -0.413),
]
# Outline; what its density multiplies, if not its area; mass in any material; life by material.
PHY_Q_BLOCKS: dict[str, tuple[Outline, float | None, float, tuple[float, float, float]]] = {
    "SquareHole": (box(0.7636, 0.7636), 0.583, 0.404, (120, 160, 70)),
    "RectFat": (box(0.7636, 0.3772), None, 0, (80, 140, 53)),
    "SquareSmall": (box(0.3772, 0.3772), None, 0, (60, 100, 40)),
    "SquareTiny": (box(0.184, 0.184), None, 0, (20, 30, 13)),
    "RectTiny": (box(0.3772, 0.184), None, 0, (40, 60, 26)),
    "RectSmall": (box(0.7636, 0.184), None, 0, (50, 80, 33)),
    "RectMedium": (box(1.5456, 0.184), None, 0, (70, 120, 47)),
    "RectBig": (box(1.886, 0.184), None, 0, (100, 140, 65)),
    "Circle": (CIRCLE, 0, 0.428, (200, 600, 125)),
    "CircleSmall": (SMALL_CIRCLE, 0, 0.13, (150, 300, 100)),
    "Triangle": ([(-0.375, -0.375), (0.375, -0.375), (-0.375, 0.375)], None, 0, (80, 140, 53)),
    "TriangleHole": ([(-0.393, -0.383), (0.393, -0.383), (0, 0.397)], 0.27, 0, (70, 140, 48)),
}


def classic(blocks: dict[str, tuple[Outline, float, float]]) -> Version:
    blast = (2, 1.5, 3)
    wedge = [(-0.28, -0.265), (0.28, -0.265), (0.28, 0.0), (0.05, 0.265), (-0.09, 0.265), (-0.28, 0.0)]
    bodies = {
        f"{material} {name}": Body(outline, area(outline), 5, gravity=0.5, damping=1, friction=friction)
        for name, (outline, _, _) in blocks.items()
        for material, friction in zip(MATERIALS, (4, 4, 0.74))
    } | {
        "BasicSmall": Body(octagon(0.47, 0.45, 0.34), 0.1, 2, gravity=0.5),
        "BasicMedium": Body(octagon(0.78, 0.76, 0.4), 1, 4),
        "BasicBig": Body(octagon(0.99, 0.97, 0.5), 1, 6),
        "TNT": Body(box(0.66, 0.66), 1, 2, blast=blast),
        "Egg": Body(octagon(0.45, 0.58, 0.22), 1, blast=blast),
        "BirdRed": Body(octagon(0.46, 0.45, 0.25), 0.5, gravity=0.48),
        "BirdBlue": Body(octagon(0.45, 0.44, 0.27), 0.5, gravity=0.48, factors=(0.25, 0, 2)),
        "BirdYellow": Body(wedge, 0.5, gravity=0.48),
        "BirdBlack": Body(octagon(0.64, 0.76, 0.32), 1, gravity=0.48, blast=blast),
        "BirdWhite": Body(octagon(0.8, 0.9, 0.4), 1, gravity=0.48),
    }
    return Version(bodies, boost=8, lift=10)


def aibirds(old: dict[str, Body]) -> Version:
    def bird(radius: float, mass: float, bounce: float, factors: tuple[float, float, float]) -> Body:
        return Body(radius, mass, gravity=0.48, spin_damping=1, bounce=bounce, factors=factors)

    small = mirrored((0.12, -0.207), (0.23, -0.116), (0.23, 0.082), (0.12, 0.173))
    bodies = {
        f"{material} {name}": replace(old[f"{material} {name}"], mass=mass * share, life=life, friction=friction, bounce=bounce)
        for name, (_, mass, life) in BLOCKS.items()
        for material, share, friction, bounce in zip(MATERIALS, (0.375, 1, 0.188), (5.333, 5.333, 0.933), (0, 0.1, 0.2))
    } | {
        "BasicSmall": replace(old["BasicSmall"], shape=small, mass=1, life=1, bounce=0.034),
        "BasicMedium": replace(old["BasicMedium"], mass=0.296, life=2.5, bounce=0.034),
        "BasicBig": replace(old["BasicBig"], mass=0.468, life=5, bounce=0.034),
        "TNT": replace(old["TNT"], life=3, blast=(3, 2, 6)),
        "Egg": replace(old["Egg"], blast=(2, 1.5, 6)),
        "BirdRed": bird(0.225, 1, 0.3, (0.5, 0.3, 1.5)),
        "BirdBlue": bird(0.225, 0.374, 0.174, (0.5, 0.1, 2)),
        "BirdYellow": bird(0.299, 0.886, 0.16, (2, 0.5, 0.4)),
        "BirdBlack": replace(bird(0.43, 1.384, 0.021, (1, 0.2, 1)), blast=(3, 2, 6)),
        "BirdWhite": bird(0.47, 1.1, 0.16, (0.5, 0.5, 0.5)),
    }
    return Version(bodies, boost=4 / 0.886, lift=10 / 1.1)


def phy_q(old: dict[str, Body]) -> Version:
    def body(shape: Outline | float, mass: float, friction: float, bounce: float, life: float = math.inf, defence: float = 0) -> Body:
        return Body(shape, mass, life, gravity=0.48, spin_damping=2, friction=friction, bounce=bounce, defence=defence)

    materials = list(zip(MATERIALS, (1.5, 4, 0.75), (4, 4, 0.7), (0, 0.1, 0.2), (2.5, 15, 2)))
    bodies = {
        f"{material} {name}": body(outline, (area(outline) if bulk is None else bulk) * density + fixed, friction, bounce, life, defence)
        for name, (outline, bulk, fixed, lives) in PHY_Q_BLOCKS.items()
        for (material, density, friction, bounce, defence), life in zip(materials, lives)
    } | {
        "BasicSmall": body(SMALL_PIG, 0.151, 0.7, 0.05, 1, 1),
        "BasicMedium": body(MEDIUM_PIG, 0.431, 0.7, 0.05, 15, 1),
        "BasicBig": body(BIG_PIG, 0.702, 0.7, 0.05, 80, 1),
        "TNT": Body(box(0.64, 0.64), 0.41, 3, blast=(2.5, 4, 100)),
        "Egg": replace(old["Egg"], mass=0.25, blast=(2, 2, 200)),
        "BirdRed": replace(body(0.17, 0.545, 0.3, 0.43), centre=(0.05, -0.03)),
        "BirdBlue": replace(body(0.18, 0.458, 0.3, 0.25), factors=(1, 1, 4), centre=(0.03, -0.015)),
        "BirdYellow": replace(body(0.16, 0.483, 0.4, 0.16), factors=(2.4, 1, 1.2), centre=(0.03, -0.06)),
        "BirdBlack": replace(body(0.2, 0.754, 0.3, 0.03), factors=(1, 2.5, 1), blast=(3, 4, 20), centre=(0.03, -0.15)),
        "BirdWhite": replace(body(0.26, 0.849, 0.3, 0.23), factors=(0.8, 1, 0.8), centre=(0.09, -0.16)),
    }
    return Version(bodies, boost=4 / 0.483, lift=10 / 0.849, by_momentum=True)


CLASSIC = classic(BLOCKS)
VERSIONS = {
    "classic": CLASSIC,
    "llms4pcg": classic(BLOCKS | {"RectSmall": (box(0.7, 0.22), 1, 5)}),
    "aibirds": aibirds(CLASSIC.bodies),
    "phy-q": phy_q(CLASSIC.bodies),
}
