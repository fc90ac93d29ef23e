"""Puts solved cores into a cyclic group, beside the difference triples that cover the rest."""

import numpy as np

from schgdd_cli.constructions.arrays import Blocks, Ints, blocks_of, ints
from schgdd_cli.model.cores import GENERIC_TRIPLE, Core, coordinates


def _coordinates(core: Core) -> tuple[Ints, Ints]:
    """The coordinates y and z of every number modulo the core's modulus, as two look-up tables."""
    y, z = ints([coordinates(element) for element in range(core.modulus)]).T
    return y, z


def place_core(solved: Blocks, core: Core, scale: int, order: int, perfect: bool) -> Blocks:
    """An integer or half core in Z_order, where (y, z) is y order/2 + z scale."""
    y, z = _coordinates(core)
    image = z * scale + y % 2 * (order // 2 if core.kind == "half" else 0)
    elements = image[solved[1]]
    if perfect:
        elements -= elements.min(axis=0)
    return blocks_of(solved[0], elements, order)


def place_band(solved: Blocks, band: Core, m: int) -> Blocks:
    """A band in Z_t x Z_m, where (y, z) is ym + zt."""
    t = band.numbers[0]
    y, z = _coordinates(band)
    return blocks_of(solved[0], (y % t * m + z * t)[solved[1]], m * t)


def place_on_triples(solved: Blocks, core: Core, triples: Ints, m: int) -> Blocks:
    """A copy of the solution for the generic triple on each triple {0, a, c} of Z_m, in Z_t x Z_m."""
    t = core.numbers[0]
    y, z = (coordinate[solved[1]] for coordinate in _coordinates(core))
    zero, a, c = triples
    images = np.stack([zero, a, (c - a) % m, c]) * t
    elements = images[np.searchsorted((0, *GENERIC_TRIPLE), np.abs(z))]
    elements *= np.sign(z)[:, :, None]
    elements += (y % t * m)[:, :, None]
    return blocks_of(solved[0][:, :, None], elements, m * t)
