"""Makes, by formula, the classical designs that the paper only cites. Proofs: docs/mathematics.md."""

from collections.abc import Iterator
from math import comb

from schgdd_cli.model.chain import Origin
from schgdd_cli.model.goals import Family, Mgdd, Pbd, Scgdd, Schgdd
from schgdd_cli.rules.arithmetic import base_orders, is_power_of_two
from schgdd_cli.rules.rule import Recipe, Rule, guarded
from schgdd_cli.rules.section3 import pbd_sizes


def _mgdd(goal: Mgdd) -> Iterator[Recipe]:
    k, n = goal.k, goal.n
    if min(k, n) == 3:
        yield Recipe("latin-square")
    else:
        # Groups and holes of an MGDD may change places; an SCHGDD with m = 1 is easiest for odd t.
        yield Recipe("develop", (Schgdd(n, 1, k) if k % 2 else Schgdd(k, 1, n),))


def _pbd(goal: Pbd) -> Recipe:
    n = goal.n
    fours = {0: n - 3, 2: 5 * (n - 5) // 3, 4: (n - 1) // 3}.get(n % 6, 0)
    fives = int(n % 3 == 2)
    return Recipe("bose-skolem", adds=(comb(n, 2) - 6 * fours - 10 * fives) // 3 + fours + fives)


def _has_pbd_formula(goal: Pbd) -> bool:
    return goal.sizes == pbd_sizes(goal.n) and goal.n >= (24 if goal.n % 6 in (0, 2) else 7)


def _odd_multiple_of_scgdd(goal: Scgdd) -> Iterator[Recipe]:
    for base in base_orders(goal.v) if goal.k == 3 and goal.n > 3 else ():
        yield Recipe("inflate", (Scgdd(goal.n, base), Scgdd(3, goal.v // base)))


def _multiple_of_family(goal: Family) -> Iterator[Recipe]:
    m, t = goal.m, goal.t
    if goal.sizes != (3,) or goal.perfect:
        return
    for base in base_orders(m):
        yield Recipe("inflate", (Family(base, t), Scgdd(3, m // base)))
    for w in (4, 8, 12):
        if m % w == 0 and m >= 8 * w and is_power_of_two(m // w):
            yield Recipe("lift", (Family(w, t, (3,), 1), Family(2 * w, t, (3,), 2), Schgdd(3, 2, m // (2 * w))))


RULES = (
    guarded("cdm", Scgdd, "Rule N3", "v odd", lambda goal: goal.n == goal.k == 3 and goal.v % 2,
            lambda goal: Recipe("cdm"), Origin.SUPPLIED),
    Rule("mgdd", (Mgdd,), Origin.SUPPLIED, "Rule N3", "", _mgdd),
    guarded("pbd", Pbd, "Rule N3", "", _has_pbd_formula, _pbd, Origin.SUPPLIED),
    Rule("inflate-scgdd", (Scgdd,), Origin.SUPPLIED, "Rule N4", "", _odd_multiple_of_scgdd),
    Rule("multiply-family", (Family,), Origin.SUPPLIED, "Rule N4", "", _multiple_of_family),
)  # fmt: skip
