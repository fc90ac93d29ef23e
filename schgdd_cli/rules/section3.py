"""Section 3: each construction as a recipe. None means that its hypothesis fails."""

from math import gcd

from schgdd_cli.model.cores import Core, Graph
from schgdd_cli.model.goals import Family, Goal, Mgdd, Pbd, Scgdd, Schgdd, solution
from schgdd_cli.rules.rule import Recipe


def fill_holes(n: int, m: int, t: int, w: int) -> Recipe:
    """Construction 3.1."""
    return Recipe("3.1", (Schgdd(n, m * w, t // w), Schgdd(n, m, w)))


def pbd_sizes(n: int) -> tuple[int, ...]:
    """The block sizes that really occur in our PBD of order n."""
    return {0: (3, 4), 1: (3,), 2: (3, 4, 5), 3: (3,), 4: (3, 4), 5: (3, 5)}[n % 6]


def by_pbd(n: int, core: Core, printed_sizes: tuple[int, ...] = ()) -> Recipe | None:
    """Construction 3.2 with g = 1, for any set of differences."""

    def ingredients(sizes: tuple[int, ...]) -> tuple[Goal, ...]:
        return (Pbd(n, sizes), *(solution(Graph(k), core) for k in sizes))

    if n < 7:
        return None
    sizes = pbd_sizes(n)
    return Recipe("3.2-pbd", ingredients(sizes), printed_ingredients=ingredients(printed_sizes or sizes))


def weight_coprime(n: int, g: int, t: int) -> Recipe | None:
    """Construction 3.2 with w = 1 and gcd(g, t) = 1."""
    return Recipe("3.2-coprime", (Scgdd(n, g), Schgdd(3, 1, t))) if gcd(g, t) == 1 else None


def weight_perfect(n: int, g: int, w: int, t: int) -> Recipe | None:
    """Construction 3.2 with a perfect ingredient."""
    sound = w % 2 == 0 or t % 2 == 1
    return Recipe("3.2-perfect", (Scgdd(n, g), Schgdd(3, w, t, perfect=1))) if sound else None


def weight_as_printed(n: int, g: int, w: int, t: int, k: int = 3) -> Recipe:
    """Construction 3.2 as the paper states it, which is false."""
    return Recipe("3.2", (Scgdd(n, g, k), Schgdd(k, w, t)))


def from_family(n: int, m: int, t: int, sizes: tuple[int, ...] = (3,), perfect: int = 0) -> Recipe:
    """Construction 3.3; the family may happen to be h-perfect."""
    return Recipe("3.3", (Family(m, t, sizes, perfect), *(Mgdd(k, n) for k in sizes)))


def times_cdm(n: int, m: int, t: int, base: int) -> Recipe | None:
    """Construction 3.4, from type (n, base^t)."""
    return Recipe("3.4", (Schgdd(n, base, t), Scgdd(3, m // base))) if m > base else None


def times_chdm_coprime(n: int, m: int, t: int, w: int, h: int) -> Recipe | None:
    """Construction 3.5."""
    ingredients = (Schgdd(n, w, t), Schgdd(n, h * w, t), Schgdd(3, h, m // (h * w)))
    return Recipe("3.5", ingredients) if gcd(w * t, m // w) == 1 else None


def times_chdm_perfect(n: int, m: int, t: int, w: int, h: int) -> Recipe | None:
    """Construction 3.6, with the hypothesis that erratum E3 adds."""
    ingredients = (Schgdd(n, w, t, perfect=1), Schgdd(n, h * w, t, perfect=h), Schgdd(3, h, m // (h * w)))
    return Recipe("3.6", ingredients) if w % 2 == 0 or t % 2 == 1 else None


def from_perfect_family(n: int, m: int, t: int, sizes: tuple[int, ...], h: int) -> Recipe:
    """Construction 3.7."""
    return Recipe("3.7", from_family(n, m, t, sizes, h).ingredients)
