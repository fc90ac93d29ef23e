"""Rules that go past the paper: three new ones, and its constructions put to new use.

Proofs: docs/mathematics.md. No guard here knows the spectrum: a type that cannot exist gets no
chain because some ingredient has none.
"""

from collections.abc import Iterator
from math import gcd

from schgdd_cli.model.chain import Origin
from schgdd_cli.model.cores import Core, Graph, interval_core
from schgdd_cli.model.goals import Cut, Mgdd, Piece, Scgdd, Schgdd, as_piece, solution
from schgdd_cli.rules.arithmetic import base_orders
from schgdd_cli.rules.rule import Recipe, Rule, for_type, guarded
from schgdd_cli.rules.section3 import by_pbd, fill_holes, from_family, from_perfect_family, times_cdm, weight_perfect
from schgdd_cli.store import tables
from schgdd_cli.store.files import files

# (weight, size of a group, extra points); docs/mathematics.md says which n each one serves.
_CUTS = (
    *((2, 2, extra) for extra in (0, 1, 2, 3)),
    *((2, 3, extra) for extra in (0, 3, 4)),
    (4, 2, 1),
    (4, 2, 5),
    (4, 3, 1),
    (4, 3, 9),
)


def _cut_exists(cut: Cut) -> bool:
    if (cut.n - cut.extra) % cut.weight or cut.points < 6:
        return False
    return cut.points % 2 == 0 if cut.group == 2 else cut.points % 6 == 3


def _plain_and_complete(goal: Schgdd | Scgdd | Piece) -> bool:
    return as_piece(goal).graph.complete and not getattr(goal, "perfect", 0) and getattr(goal, "k", 3) == 3


def _by_pbd(goal: Schgdd | Scgdd | Piece) -> Iterator[Recipe | None]:
    if _plain_and_complete(goal):
        piece = as_piece(goal)
        yield by_pbd(piece.graph.n, piece.core)


def _by_octahedra(goal: Schgdd | Scgdd | Piece) -> Iterator[Recipe]:
    piece = as_piece(goal)
    if _plain_and_complete(goal) and tables.pieces_file(piece.core) in files():
        for cut in filter(_cut_exists, (Cut(piece.graph.n, *shape) for shape in _CUTS)):
            yield Recipe("octahedra", (cut, *(solution(graph, piece.core) for graph in cut.graphs)))


def _by_split(goal: Schgdd) -> Iterator[Recipe]:
    for split, _ in tables.splits(goal.m, goal.t):
        if goal.perfect in (0, split.perfect):
            cores = [Piece(Graph(goal.n), core) for core, _ in split.cores]
            yield (
                Recipe("split", (split, Mgdd(3, goal.n), *cores)) if split.blocks else Recipe("cores", (split, *cores))
            )


def _thin(goal: Schgdd) -> Iterator[Recipe]:
    graph, t = Graph(goal.n), goal.t
    for split, _ in tables.splits(1, goal.m) if t <= 4 and gcd(goal.m, t) == 1 and not goal.perfect else ():
        (core, scale), *others = split.cores
        d = len(core.numbers)
        if not others and scale == 1 and core == interval_core(d):
            band, triple = Piece(graph, Core("band", (t, d))), Piece(graph, Core("triple", (t,)))
            yield Recipe("thin", (split, triple, band)) if split.blocks else Recipe("band", (band,))


def _odd_multiple(goal: Schgdd) -> Iterator[Recipe | None]:
    for base in () if goal.perfect else base_orders(goal.m):
        yield times_cdm(goal.n, goal.m, goal.t, base)


def _smaller_holes(goal: Schgdd) -> Iterator[Recipe]:
    for w in (4, 6):
        if not goal.perfect and goal.m % 2 and goal.t % w == 0 and goal.t >= 3 * w:
            yield fill_holes(goal.n, goal.m, goal.t, w)


_ANY_PIECE = (Schgdd, Scgdd, Piece)

RULES = (
    Rule("split", (Schgdd,), Origin.BEYOND, "Rule N5", "", _by_split),
    guarded("cut", Cut, "Rule N6", "", _cut_exists, lambda goal: Recipe("cut"), Origin.BEYOND),
    Rule("octahedra", _ANY_PIECE, Origin.BEYOND, "Rule N6", "", _by_octahedra),
    Rule("thin", (Schgdd,), Origin.BEYOND, "Rule N7", "gcd(m,t) = 1", _thin),
    Rule("3.1", (Schgdd,), Origin.BEYOND, "Construction 3.1", "m odd, t even", _smaller_holes),
    Rule("3.2-pbd", _ANY_PIECE, Origin.BEYOND, "Construction 3.2", "g = 1", _by_pbd),
    for_type("3.2-perfect", "Construction 3.2", "n >= 4, m = 0 (mod 4)", lambda n, m, t: n >= 4 and m % 4 == 0,
             lambda n, m, t: weight_perfect(n, m // 2, 2, t), Origin.BEYOND),
    for_type("3.3", "Construction 3.3", "m(t-1) = 0 (mod 6)", lambda n, m, t: n >= 3 and m * (t - 1) % 6 == 0,
             from_family, Origin.BEYOND),
    for_type("3.3-fives", "Construction 3.3", "m = 4, t even", lambda n, m, t: n >= 4 and m == 4 and t % 2 == 0,
             lambda n, m, t: from_family(n, m, t, (3, 5), 1), Origin.BEYOND),
    Rule("3.4", (Schgdd,), Origin.BEYOND, "Construction 3.4", "", _odd_multiple),
    for_type("3.7", "Construction 3.7", "m = 2", lambda n, m, t: (n, m) == (3, 2),
             lambda n, m, t: from_perfect_family(n, m, t, (3, 4, 5), 1), Origin.BEYOND, perfect=1),
)  # fmt: skip
