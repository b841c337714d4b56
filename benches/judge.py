#!/usr/bin/env python3
"""Judges levels on Box2D, the game's own engine. Needs `pip install Box2D`.

Prints a JSON line a level, and exits with 1 unless all pass. `wins` replays NAME.solution.json,
and lets the level come to rest before every shot.
"""

import argparse
import json
import math
import re
from dataclasses import dataclass
from pathlib import Path

from Box2D import (
    b2_dynamicBody,
    b2_staticBody,
    b2Body,
    b2CircleShape,
    b2Contact,
    b2ContactListener,
    b2Distance,
    b2PolygonShape,
    b2Transform,
    b2Vec2,
    b2World,
)
from judge_data import MATERIALS, VERSIONS, Blast, Body, area, box

STEP = 0.02
GROUND = -3.5
TILE = 17.5
Attributes = dict[str, str]


@dataclass(eq=False)
class Actor:
    name: str
    data: Body
    body: b2Body | None
    start: tuple[float, float, float]
    life: float
    touched: float | None = None
    """The time of its first contact."""

    def is_a(self, *kinds: str) -> bool:
        return self.name.startswith(kinds)


class Impacts(b2ContactListener):
    """The contacts that began in a step, each with the second side's velocity less the first's."""

    def __init__(self) -> None:
        super().__init__()
        self.begun: list[tuple[Actor, Actor, b2Vec2]] = []

    def BeginContact(self, contact: b2Contact) -> None:
        first, second = contact.fixtureA.body, contact.fixtureB.body
        self.begun.append((first.userData, second.userData, second.linearVelocity - first.linearVelocity))


class Game:
    """One level, from the moment that it loads."""

    def __init__(self, path: Path, version: str | None = None) -> None:
        tags = read(path)
        level, sling = (next((given for tag, given in tags if tag == name), {}) for name in ("Level", "Slingshot"))
        self.version = VERSIONS[version or level.get("game", "classic")]
        self.reach = float(level.get("width", 1)) * TILE / 2
        self.sling = b2Vec2(float(sling.get("x", -8)), float(sling.get("y", -2.5)))
        self.birds = [given["type"] for tag, given in tags if tag == "Bird"]
        self.time, self.grace = 0.0, 2.0 if self.version.by_momentum else 0.0
        self.impacts = Impacts()
        self.world = b2World(gravity=(0, -9.81), contactListener=self.impacts)
        self.actors: list[Actor] = []
        left = -TILE / 2 - (self.reach / 2 if self.reach >= TILE else 0)
        self.add("Ground", left + self.reach, GROUND - 2, data=Body(box(2 * self.reach, 4), 0))
        for tag, given in tags:
            if tag in ("Block", "Pig", "TNT", "Platform"):
                self.place(tag, given)

    def stands(self) -> bool:
        self.run(10)
        return all(actor.body is not None and is_in_place(actor, actor.body) for actor in self.actors)

    def wins(self, shots: list[dict[str, float]]) -> bool:
        pigs = self.pigs()
        self.run(10)
        if not 0 < pigs == self.pigs():
            return False
        self.grace = 0
        for bird, shot in zip(self.birds, shots):
            if self.pigs():
                self.shoot(bird, shot)
        return not self.pigs()

    def pigs(self) -> int:
        return sum(actor.is_a("Basic") and actor.body is not None for actor in self.actors)

    def shoot(self, name: str, shot: dict[str, float]) -> None:
        angle, pieces = math.radians(shot["angle"]), len(self.actors)
        pull = b2Vec2(math.cos(angle), math.sin(angle)) * shot.get("power", 1)
        bird = self.throw(name, self.sling + (-0.15, 0.8) - pull, pull * 10)
        tap = shot.get("tap")
        before_tap = 0 if tap is None else math.ceil(tap / STEP - 1e-9) * STEP
        self.run(before_tap)
        if tap is not None:
            self.tap(bird)
        self.run(15 - before_tap)
        for spent in self.actors[pieces:]:
            self.remove(spent)
        del self.actors[pieces:]
        self.run(10)

    def tap(self, bird: Actor) -> None:
        if bird.body is None or (bird.touched is not None and bird.name != "BirdBlack"):
            return
        place, velocity, shape = bird.body.position.copy(), bird.body.linearVelocity.copy(), bird.data.shape
        width = 2 * (max(x for x, _ in shape) if isinstance(shape, list) else shape)
        if place.x + width <= self.sling.x + 1.85:
            return
        if bird.name == "BirdBlue":
            self.remove(bird)
            for degrees in (15, 5, -5):
                heading = math.atan2(velocity.y, velocity.x) + math.radians(degrees)
                self.throw(bird.name, place, b2Vec2(math.cos(heading), math.sin(heading)) * velocity.length)
        elif bird.name == "BirdYellow":
            bird.body.linearVelocity = velocity * (1 + self.version.boost / velocity.length)
        elif bird.name == "BirdBlack":
            self.destroy(bird)
        elif bird.name == "BirdWhite":
            bird.body.linearVelocity = velocity + (0, self.version.lift)
            self.throw("Egg", place, b2Vec2(0, -6))

    def run(self, seconds: float) -> None:
        """Stops early once everything sleeps, unless a fuse burns."""
        for _ in range(round(seconds / STEP)):
            self.step()
            present = ((actor, actor.body) for actor in self.actors if actor.body is not None and actor.data.mass)
            if not any(body.awake or actor.is_a("BirdBlack") for actor, body in present):
                return

    def step(self) -> None:
        self.world.Step(STEP, 100, 100)
        self.time += STEP
        begun, self.impacts.begun = self.impacts.begun, []
        for first, second, velocity in begun:
            self.hurt(first, second, velocity)
            self.hurt(second, first, -velocity)
        for actor in self.actors:
            if actor.body is not None and actor.data.mass and self.is_due(actor, actor.body.position):
                self.destroy(actor)

    def hurt(self, actor: Actor, other: Actor, velocity: b2Vec2) -> None:
        actor.touched = self.time if actor.touched is None else actor.touched
        if self.time <= self.grace or actor.body is None or other.body is None:
            return
        is_pecked = other.is_a("Bird") and actor.is_a(*MATERIALS)
        loss = velocity.length * (other.data.factors[MATERIALS.index(actor.name.split()[0])] if is_pecked else 1)
        if self.version.by_momentum:
            is_pressed = velocity.dot(other.body.linearVelocity - actor.body.linearVelocity) > 0
            striker = other if is_pecked or is_pressed and other.name != "Ground" else actor
            loss = max(0, loss * (11.22 if is_pecked else 5.61) * (striker.data.mass or 1) - actor.data.defence)
        actor.life -= loss

    def is_due(self, actor: Actor, place: b2Vec2) -> bool:
        fuse = {"BirdBlack": 0.6, "Egg": 0}.get(actor.name, math.inf)
        is_burnt = actor.touched is not None and self.time >= actor.touched + fuse - 1e-9
        return actor.life <= 0 or is_burnt or abs(place.x) > self.reach or place.y < GROUND - 10

    def destroy(self, actor: Actor) -> None:
        centre = None if actor.body is None else actor.body.position.copy()
        self.remove(actor)
        if centre is not None and actor.data.blast:
            self.blast(centre, actor.data.blast)

    def blast(self, centre: b2Vec2, blast: Blast) -> None:
        reach, impulse, damage = blast
        point, origin = b2CircleShape(radius=0, pos=centre), b2Transform()
        origin.SetIdentity()
        for actor in self.actors:
            if (body := actor.body) is None or not actor.data.mass or actor.is_a("Bird", "Egg"):
                continue
            gap = b2Distance(shapeA=point, shapeB=body.fixtures[0].shape, transformA=origin, transformB=body.transform)
            if gap.distance <= reach:
                outward = body.position - centre
                distance = outward.Normalize()
                strength = max(0, 1 - distance / reach) if self.version.by_momentum else 1 / max(distance, 0.05)
                actor.life -= damage * strength
                body.ApplyLinearImpulse(outward * (impulse * strength), body.worldCenter, True)

    def place(self, tag: str, given: Attributes) -> None:
        x, y, rotation = (float(given.get(name, 0)) for name in ("x", "y", "rotation"))
        if tag == "Platform":
            size = (0.64 * abs(float(given.get(name, 1))) for name in ("scaleX", "scaleY"))
            self.add(tag, x, y, rotation, Body(box(*size), 0))
        else:
            name = f"{given.get('material') or 'wood'} {given['type']}" if tag == "Block" else given.get("type") or tag
            self.add(name, x, y, rotation)

    def throw(self, name: str, place: b2Vec2, velocity: b2Vec2) -> Actor:
        return self.add(name, place.x, place.y, velocity=velocity)

    def add(self, name: str, x: float, y: float, rotation: float = 0, data: Body | None = None, velocity: b2Vec2 | None = None) -> Actor:
        data = data or self.version.bodies[name]
        body = self.world.CreateBody(
            type=b2_dynamicBody if data.mass else b2_staticBody,
            position=(x, y),
            angle=math.radians(rotation),
            linearVelocity=(0, 0) if velocity is None else velocity,
            gravityScale=data.gravity,
            linearDamping=data.damping,
            angularDamping=data.spin_damping,
            bullet=self.version.by_momentum and name.startswith(("Bird", "Basic")),
        )
        if isinstance(data.shape, list):
            shape, size = b2PolygonShape(vertices=data.shape), area(data.shape)
        else:
            shape, size = b2CircleShape(radius=data.shape, pos=data.centre), math.pi * data.shape**2
        # Birds pass through each other.
        group = 0 if velocity is None else -1
        body.CreateFixture(shape=shape, density=data.mass / size, friction=data.friction, restitution=data.bounce, groupIndex=group)
        actor = body.userData = Actor(name, data, body, (x, y, rotation), data.life)
        self.actors.append(actor)
        return actor

    def remove(self, actor: Actor) -> None:
        if actor.body is not None:
            self.world.DestroyBody(actor.body)
            actor.body = None


def is_in_place(actor: Actor, body: b2Body) -> bool:
    """The lift of a stack that was written without gaps, 0.015 for each row of 0.2, does not count."""
    x, y, rotation = actor.start
    rise = body.position.y - y
    rise -= min(max(rise, 0), 0.015 + 0.075 * max(y - GROUND, 0))
    turn = abs((math.degrees(body.angle) - rotation + 180) % 360 - 180)
    return math.hypot(body.position.x - x, rise) < 0.1 and (turn <= 5 or actor.is_a("Basic"))


def read(path: Path) -> list[tuple[str, Attributes]]:
    """Most level files are not well-formed, so this looks only at the tags."""
    text = path.read_bytes().replace(b"\0", b"").decode("latin-1")
    return [(tag, dict(re.findall(r'(\w+)\s*=\s*"([^"]*)"', rest))) for tag, rest in re.findall(r"<(\w+)([^>]*)>", text)]


def stands(path: Path, version: str | None = None) -> bool:
    return Game(path, version).stands()


def wins(path: Path, version: str | None = None) -> bool:
    return Game(path, version).wins(json.loads(path.with_suffix(".solution.json").read_text())["shots"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("test", choices=("stands", "wins"))
    parser.add_argument("levels", nargs="+", type=Path)
    parser.add_argument("--game", choices=list(VERSIONS), help="[default: the one that a level records, or classic]")
    options = parser.parse_args()
    verdicts = []
    for path in options.levels:
        verdicts.append((stands if options.test == "stands" else wins)(path, options.game))
        print(json.dumps({"file": str(path), options.test: verdicts[-1]}), flush=True)
    raise SystemExit(0 if all(verdicts) else 1)


if __name__ == "__main__":
    main()
