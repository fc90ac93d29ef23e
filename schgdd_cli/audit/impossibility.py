"""The proofs that a type is impossible: exhaustive searches, and the sums behind the general obstructions."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, permutations, product

from sympy import expand, summation, symbols

from schgdd_cli.audit.findings import Check, require
from schgdd_cli.theory.obstructions import SPORADIC

Item = tuple[int, int, int]


def candidate_blocks(n: int, m: int, t: int) -> Iterator[tuple[Item, Item, Item]]:
    """The three (group, group, difference) of every possible base block."""
    v = m * t
    for i, j, k in combinations(range(n), 3):
        for x, y in permutations(range(v), 2):
            if x % t and y % t and (y - x) % t:
                yield (i, j, x), (i, k, y), (j, k, (y - x) % v)


def has_design(n: int, m: int, t: int) -> bool:
    """By exhaustive search, with no symmetry assumed. For tiny types only."""

    def covers(free: set[Item], blocks: list[frozenset[Item]]) -> bool:
        if not free:
            return True
        fewest = min(([block for block in blocks if item in block] for item in sorted(free)), key=len)
        return any(covers(free - chosen, [block for block in blocks if block.isdisjoint(chosen)]) for chosen in fewest)

    items = {(i, j, x) for i, j in combinations(range(n), 2) for x in range(m * t) if x % t}
    return covers(items, [frozenset(block) for block in candidate_blocks(n, m, t)])


def _exhaust(n: int, m: int, t: int) -> None:
    require(not has_design(n, m, t), "the search found a design")


def _sums() -> None:
    n, m, t, k, r = symbols("n m t k r", integer=True, positive=True)
    steps = summation(3 * k + 1, (k, 0, m - 1))
    outside_hole = summation(k, (k, 0, m * t - 1)) - summation(k * t, (k, 0, m - 1))
    # Each total over what must divide it, for the types excluded; and the denominator that is left.
    totals = {
        "erratum E1": ((n * (n - 1) * steps / (3 * m)).subs(n, 3 * r + 2), 3),
        "Lemma 5.6": ((3 * steps / (3 * m)).subs(m, 2 * r), 2),
        "Lemma 5.7": ((3 * outside_hole / (m * t)).subs({m: 2 * r + 1, t: 2 * k}), 2),
        "n = 3 (mod 4)": ((n * (n - 1) / 2 * m * t / 4).subs({n: 4 * n + 3, m: 2 * r + 1, t: 4 * k + 2}), 2),
    }
    for name, (quotient, denominator) in totals.items():
        # Six times the quotient has integer coefficients, so its residue has period 6 in each variable.
        scaled = expand(6 * quotient.simplify()).as_poly(n, m, k, r)
        require(all(c.is_integer for c in scaled.coeffs()), f"{name}: the total is not as the proof says")
        residues = {int(scaled(*values)) % 6 for values in product(range(6), repeat=4)}
        require(0 not in residues and all(x * denominator % 6 == 0 for x in residues), f"{name}: the total can be 0")


def checks() -> list[Check]:
    return [
        Check("proved", "Sporadic exceptions", "no design of type (6, 1^3) or (5, 1^4), by exhaustive search",
              {f"type ({n}, {m}^{t})": partial(_exhaust, n, m, t) for n, m, t in SPORADIC}),
        Check("proved", "Obstructions", "the totals in erratum E1, Lemmas 5.6 and 5.7 and the parity argument are "
              "never 0, for any type that they exclude", {"the four totals": _sums}),
    ]  # fmt: skip
