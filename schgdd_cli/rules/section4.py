"""Section 4: difference families. The printed tables and families come in through rules/stored.py."""

from collections.abc import Callable

from schgdd_cli.model.goals import Family, Langford
from schgdd_cli.rules.rule import Recipe, Rule, cited, for_type, guarded
from schgdd_cli.rules.section3 import from_perfect_family

_LEMMA_4_5_EXCLUDES = (8, 9, 11, 12, 14, 15, 18, 21, 24, 27)


def _shaped(m: int, sizes: tuple[int, ...], perfect: int, holds: Callable[[int], bool]) -> Callable[[Family], bool]:
    """A guard for families with this hole, at least these block sizes, and a t for which `holds`."""
    return lambda goal: (goal.m, goal.perfect) == (m, perfect) and set(sizes) <= set(goal.sizes) and holds(goal.t)


def _by_4_1(order: int, base: int, sizes: tuple[int, ...]) -> Recipe:
    d, u = (base + 1) // 2, (order - base) // 6
    start = Family(1, base, sizes, 1)
    return Recipe("4.1", (start, Langford(d, u, d + 3 * u)), adds=0, printed_ingredients=(start,))


def _by_4_7(t: int, base: int) -> Recipe:
    partition = Langford((base + 1) // 2, (4 * t - base - 3) // 6, t)
    return Recipe("4.7", (Family(1, base, (3, 5), 1), partition), adds=0)


def _by_4_4(goal: Family) -> Recipe:
    return Recipe("4.4", (Family(1, 2 * goal.t - 1, goal.sizes, 1),), adds=0)


def _parity_fits(goal: Langford) -> bool:
    """The congruence that Lemmas 4.6, 4.11, 4.12 and 5.2 share, on the gap's place k among the last 2u + 1."""
    k = goal.gap - goal.d - goal.u + 1
    return 1 <= k <= 2 * goal.u + 1 and k % 2 == (1, goal.d, 0, goal.d + 1)[goal.u % 4] % 2


def _lemma_4_6(goal: Langford) -> bool:
    d, u = goal.d, goal.u
    return d > 4 and goal.gap < d + 3 * u and u >= 2 * d - 1 and not 2 * d + 2 <= u <= 8 * d - 5 and _parity_fits(goal)


def _lemma_4_11(goal: Langford) -> bool:
    return goal.gap == goal.d + 3 * goal.u and goal.u >= 2 * goal.d - 1 and _parity_fits(goal)


def _lemma_4_12(goal: Langford) -> bool:
    d, u, k = goal.d, goal.u, goal.gap - goal.d - goal.u + 1
    in_range = u * (2 * d - 1 - u) <= 2 * (k - 1) <= u * (u - 2 * d + 5)
    return d <= 4 and u >= 2 * d - 3 and in_range and _parity_fits(goal)


RULES: tuple[Rule, ...] = (
    cited("5.2", Langford, "Lemma 5.2", "", lambda goal: goal.d == 1 and goal.sequence and _parity_fits(goal)),
    cited("4.6", Langford, "Lemma 4.6", "", _lemma_4_6),
    cited("4.11", Langford, "Lemma 4.11", "", _lemma_4_11),
    cited("4.12", Langford, "Lemma 4.12", "", _lemma_4_12),
    cited("4.2a", Family, "Lemma 4.2", "v = 1 (mod 6)", _shaped(1, (3, 4), 1, lambda v: v % 6 == 1 and v >= 19)),
    cited("4.2b", Family, "Lemma 4.2", "v = 3 (mod 6)", _shaped(1, (3, 4, 5), 1, lambda v: v % 6 == 3 and v >= 39)),
    cited("4.3a", Family, "Lemma 4.3", "v = 5 (mod 12), 65 <= v <= 149",
          _shaped(1, (4, 5), 1, lambda v: v in range(65, 150, 12))),
    guarded("4.3b", Family, "Lemma 4.3", "v = 5,11 (mod 24), v >= 413",
            _shaped(1, (3, 4, 5), 1, lambda v: v % 24 in (5, 11) and v >= 413),
            lambda goal: _by_4_1(goal.t, 59, (3, 4, 5))),
    guarded("4.3c", Family, "Lemma 4.3", "v = 17,23 (mod 24), v >= 455",
            _shaped(1, (3, 4, 5), 1, lambda v: v % 24 in (17, 23) and v >= 455),
            lambda goal: _by_4_1(goal.t, 65, (4, 5))),
    guarded("4.5", Family, "Lemma 4.5", "t >= 7",
            _shaped(2, (3, 4, 5), 1, lambda t: t >= 7 and t not in _LEMMA_4_5_EXCLUDES), _by_4_4),
    guarded("4.4", Family, "Lemma 4.4", "", _shaped(2, (3, 4), 1, lambda t: t % 3 == 1 and t >= 7), _by_4_4),
    cited("4.9a", Family, "Lemma 4.9", "t = 4 (mod 6)", _shaped(4, (3,), 1, lambda t: t % 6 == 4)),
    guarded("4.9b", Family, "Lemma 4.9", "t = 0 (mod 6), t >= 60",
            _shaped(4, (3, 5), 1, lambda t: t % 6 == 0 and t >= 60), lambda goal: _by_4_7(goal.t, 33)),
    guarded("4.9c", Family, "Lemma 4.9", "t = 2 (mod 6), t >= 116",
            _shaped(4, (3, 5), 1, lambda t: t % 6 == 2 and t >= 116), lambda goal: _by_4_7(goal.t, 65)),
    for_type("4.10", "Corollary 4.10", "t even, t != 8",
             lambda n, m, t: (n, m) == (3, 4) and t % 2 == 0 and t != 8,
             lambda n, m, t: from_perfect_family(n, m, t, (3, 5), 1), perfect=1),
    cited("4.13a", Family, "Lemma 4.13", "t = 4 (mod 6)", _shaped(8, (3,), 2, lambda t: t % 6 == 4 and t >= 10)),
    for_type("4.14", "Corollary 4.14", "t even, t >= 8",
             lambda n, m, t: (n, m) == (3, 8) and t % 2 == 0 and t >= 8,
             lambda n, m, t: from_perfect_family(n, m, t, (3, 5), 2), perfect=2),
    cited("4.15a", Family, "Lemma 4.15", "t = 1 (mod 6)", _shaped(4, (3, 5), 0, lambda t: t % 6 == 1)),
    cited("4.16a", Family, "Lemma 4.16", "t = 4 (mod 6)", _shaped(16, (3, 5), 0, lambda t: t % 6 == 4)),
)  # fmt: skip
