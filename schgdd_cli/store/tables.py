"""Finds the stored table or parametrised family that answers a question."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from schgdd_cli.model.cores import Core
from schgdd_cli.model.goals import Langford, Split
from schgdd_cli.store.affine import value
from schgdd_cli.store.files import Entry, entries


class Stored(NamedTuple):
    file: str
    name: str
    entry: Entry


def covers(members: int | Entry, parameter: int) -> bool:
    """Whether a table for one value, or a family for some residue classes, has this member."""
    if isinstance(members, int):
        return members == parameter
    return any(parameter >= start and (parameter - start) % members["step"] == 0 for start in members["from"])


@lru_cache(maxsize=4096)
def families(file: str, m: int, t: int) -> tuple[Stored, ...]:
    table = entries(file).items()
    return tuple(Stored(file, name, entry) for name, entry in table if entry["m"] == m and covers(entry["t"], t))


def found_families(m: int, t: int) -> tuple[Stored, ...]:
    return families(f"found/families/m{m}", m, t)


def splits(m: int, t: int) -> Iterator[tuple[Split, Stored]]:
    for stored in found_families(m, t):
        cores = tuple((Core.named(name), scale) for name, scale in stored.entry.get("cores", ()))
        if cores:
            yield Split(m, t, cores, stored.entry["perfect"]), stored


def langford_partitions(file: str, goal: Langford) -> Iterator[Stored]:
    for name, entry in entries(file).items():
        fits = entry["d"] == goal.d and covers(entry["u"], goal.u) and value(entry["gap"], goal.u) == goal.gap
        if fits and entry["sequence"] >= goal.sequence:
            yield Stored(file, name, entry)


def designs(file: str, n: int, m: int, t: int) -> Iterator[Stored]:
    for name, entry in entries(file).items():
        if (entry["n"], entry["m"], entry["t"]) == (n, m, t):
            yield Stored(file, name, entry)


def pieces_file(core: Core) -> str:
    return f"found/pieces/{core.name}"


def langford_part(entry: Entry, t: int) -> Langford | None:
    """The partition that a family of the paper takes from Lemma 4.11 or 4.12."""
    part = entry.get("langford")
    return Langford(part["d"], value(part["u"], t), value(part["gap"], t)) if part else None


def block_sizes(entry: Entry) -> set[int]:
    return {len(block) for block in entry.get("blocks", ())} | ({3} if "triples" in entry else set())


def listed_blocks(entry: Entry, parameter: int) -> int:
    """The number of blocks in an entry, apart from its Langford part."""
    runs = sum(value(run["last"], parameter) + 1 - len(run.get("skip", ())) for run in entry.get("runs", ()))
    return runs + len(entry.get("blocks", ())) + len(entry.get("triples", ()))
