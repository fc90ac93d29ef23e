"""The constructions of Section 3, in their sound forms.

`order` is always that of the cyclic group of the result. For coprime a and b, Z_a x Z_b is
identified with Z_ab by (x, y) -> xb + ya, which keeps the holes and needs no inverse.
"""

from collections.abc import Iterable, Mapping

from schgdd_cli.constructions.arrays import Blocks, Ints, Sets, blocks_of, to_matrix, unite


def fill_holes(outer: Blocks, inner: Blocks, t: int) -> Blocks:
    """3.1 and Lemma 2.5: `inner` goes on the multiples of t, which `outer` leaves out."""
    united = unite([outer, inner])
    united[1, :, outer.shape[-1] :] *= t
    return united


def spread(copies: Iterable[tuple[Ints, Blocks]]) -> Blocks:
    """3.2 with g = 1: each design goes on every set of groups, a column, in the array beside it."""
    return unite([blocks_of(places[design[0]], design[1][:, :, None]) for places, design in copies])


def _weight(scgdd: Blocks, design: Blocks, width: int, scale: int, order: int) -> Blocks:
    groups, elements = design
    lifted = scgdd[1][groups]
    lifted *= width
    lifted += (elements * scale)[:, :, None]
    return blocks_of(scgdd[0][groups], lifted, order)


def weight_coprime(scgdd: Blocks, design: Blocks, g: int, order: int) -> Blocks:
    """3.2 where g is coprime to the order of `design`, which has three groups."""
    return _weight(scgdd, design, order // g, g, order)


def weight_perfect(scgdd: Blocks, design: Blocks, g: int, order: int) -> Blocks:
    """3.2 by the printed formula, sound because the differences of a perfect design never wrap."""
    return _weight(scgdd, design, order // g, 1, order)


def from_family(family: Sets, mgdds: Mapping[int, Blocks]) -> Blocks:
    """3.3 and 3.7: the holes of an MGDD become the elements of each block of the family."""
    return unite([blocks_of(mgdds[k][0][:, :, None], blocks[mgdds[k][1]]) for k, blocks in family.items()])


def _add_columns(design: Blocks, matrix: Blocks, width: int, order: int, scale: int = 1) -> Blocks:
    columns = to_matrix(matrix) * width
    return blocks_of(design[0][:, :, None], (design[1] * scale)[:, :, None] + columns[:, None, :], order)


def times_cdm(design: Blocks, cdm: Blocks, order: int) -> Blocks:
    """3.4."""
    return _add_columns(design, cdm, order // cdm.shape[-1], order)


def times_chdm_coprime(design: Blocks, filler: Blocks, chdm: Blocks, h: int, g: int, order: int) -> Blocks:
    """3.5: `filler` goes on the multiples of g, which the hole of the CHDM leaves out."""
    return fill_holes(_add_columns(design, chdm, order // (h * g), order, scale=h * g), filler, g)


def times_chdm_perfect(design: Blocks, filler: Blocks, chdm: Blocks, h: int, g: int, order: int) -> Blocks:
    """3.6. The inputs must still be in their perfect form: no block may have been translated (E4)."""
    width = order // (h * g)
    stretched = blocks_of(filler[0], filler[1] % width + filler[1] // width * width * g)
    return unite([_add_columns(design, chdm, width, order), stretched])
