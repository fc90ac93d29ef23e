"""Turns the entries of data/ into arrays. docs/architecture.md describes their fields."""

import numpy as np

from schgdd_cli.constructions.arrays import (
    Blocks,
    Ints,
    Sets,
    blocks_of,
    by_size,
    from_matrix,
    ints,
    unite,
    unite_sets,
    upto,
)
from schgdd_cli.store.affine import parse, value
from schgdd_cli.store.files import Entry


def _run(run: Entry, parameter: int) -> Ints:
    j = np.delete(upto(value(run["last"], parameter) + 1), [value(x, parameter) for x in run.get("skip", ())])
    a, _, c = (value(x, parameter) + int(parse(x).stride) * j for x in run["triple"])
    return np.stack([np.zeros_like(j), a, c])


def family(entry: Entry, parameter: int, langford: Sets | None = None) -> Sets:
    """The member of a family at this parameter. A triple a + b = c gives the block {0, a, c}."""
    listed = [*entry.get("blocks", ()), *([0, a, c] for a, _, c in entry.get("triples", ()))]
    parts = [{3: np.empty((3, 0), np.int32)}, by_size([[value(x, parameter) for x in block] for block in listed])]
    parts += [{3: _run(run, parameter)} for run in entry.get("runs", ())]
    if langford is not None:
        parts.append({3: langford[3] * entry["langford"]["scale"]})
    return unite_sets(*parts)


def design(entry: Entry) -> Blocks:
    """A design in any of the forms in which the paper prints them."""
    n, order = entry["n"], entry["m"] * entry["t"]
    if "matrix" in entry:
        return from_matrix(entry["matrix"])
    if "product" in entry:  # points of I_n x Z_m x Z_t
        groups, y, z = ints(entry["product"]).T
        return blocks_of(groups, y * entry["t"] + z * entry["m"], order)
    if "points" in entry:
        elements, groups = np.divmod(ints(entry["points"]).T, n)
    else:
        groups, elements = ints(entry["blocks"]).T
    rotation = entry.get("rotation", {"step": n, "cycle": n})
    cycle = rotation["cycle"]  # groups beyond the cycle are fixed
    shifts = range(0, cycle, rotation["step"])
    return unite([blocks_of(np.where(groups < cycle, (groups + s) % cycle, groups), elements) for s in shifts])


def piece(entry: Entry, modulus: int) -> Blocks:
    """Rows [i, j, k, x, y] as the blocks {(i,0), (j,x), (k,y)}; a perfect one moved to start at 0."""
    i, j, k, x, y = ints(entry["rows"]).T
    elements = np.stack([np.zeros_like(x), x, y])
    if entry["perfect"]:
        elements -= elements.min(axis=0)
    return blocks_of(np.stack([i, j, k]), elements, modulus)
