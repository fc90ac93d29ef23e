"""The array forms that constructions pass to each other, and the few operations that they share."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

# 32 bits halve the memory. No construction forms a number beyond four times the order of its
# group, and the builder refuses orders above LARGEST_ORDER, so none can overflow.
INT = np.int32
LARGEST_ORDER = 2**29 - 1

Ints = NDArray[np.int32]
Blocks = Ints
"""Shape (2, 3, b): the groups, then the elements, of the three points of each base block."""
Sets = dict[int, Ints]
"""Subsets by their size k, each array of shape (k, count): a difference family or a PBD."""


def ints(values: ArrayLike) -> Ints:
    return np.asarray(values, INT)


def upto(count: int) -> Ints:
    return np.arange(count, dtype=INT)


def blocks_of(groups: ArrayLike, elements: ArrayLike, modulus: int = 0) -> Blocks:
    """Blocks from groups and elements that broadcast to one shape (3, ...)."""
    blocks = np.empty((2, *np.broadcast_shapes(np.shape(groups), np.shape(elements))), INT)
    blocks[0], blocks[1] = groups, elements
    if modulus:
        blocks[1] %= modulus
    return blocks.reshape(2, 3, -1)


def unite(parts: Sequence[Ints]) -> Ints:
    return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=-1)


def by_size(blocks: Sequence[Sequence[int]]) -> Sets:
    sizes = sorted({len(block) for block in blocks})
    return {k: ints([block for block in blocks if len(block) == k]).T for k in sizes}


def unite_sets(*parts: Sets) -> Sets:
    sizes = sorted({k for part in parts for k in part})
    return {k: unite([part[k] for part in parts if k in part]) for k in sizes}


def from_matrix(matrix: ArrayLike, modulus: int = 0) -> Blocks:
    """A design on three groups from its difference matrix (Lemmas 1.3 and 2.6)."""
    return blocks_of(upto(3)[:, None], matrix, modulus)


def to_matrix(blocks: Blocks) -> Ints:
    matrix: Ints = np.empty_like(blocks[1])
    np.put_along_axis(matrix, blocks[0], blocks[1], axis=0)
    return matrix
