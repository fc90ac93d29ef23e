"""The two halves of a bounded piece G x D: a small graph G and a small set D of differences."""

from dataclasses import dataclass
from itertools import combinations

# A core lives in Z_q x Z. Its element (y, z) is stored as y * SPAN + z modulo q * SPAN;
# no sum of three has |z| >= SPAN / 2, so the relations are exactly those of Z_q x Z.
SPAN = 100
# The only zero sum of three of +-1, +-10, +-11 is the one that every difference triple has.
GENERIC_TRIPLE = (1, 10, 11)


@dataclass(frozen=True)
class Graph:
    """K_n less the edges among its last `hole` vertices, or the octahedron K_(2,2,2)."""

    n: int
    hole: int = 0
    octahedron: bool = False

    @property
    def complete(self) -> bool:
        return not self.hole and not self.octahedron

    @property
    def edge_count(self) -> int:
        return 12 if self.octahedron else (self.n * (self.n - 1) - self.hole * (self.hole - 1)) // 2

    def edges(self) -> list[tuple[int, int]]:
        pairs = combinations(range(self.n), 2)
        if self.octahedron:
            return [(i, j) for i, j in pairs if i // 2 != j // 2]
        return [(i, j) for i, j in pairs if i < self.n - self.hole]

    def __str__(self) -> str:
        if self.octahedron:
            return "K_(2,2,2)"
        return f"(K_{self.n} - K_{self.hole})" if self.hole else f"K_{self.n}"


OCTAHEDRON = Graph(6, octahedron=True)


@dataclass(frozen=True)
class Core:
    """A set of differences, closed under negation.

    holey (m, t): Z_mt without the multiples of t.   whole (v,): all of Z_v.
    integers (a, b, ...): +-a, +-b, ... in Z.        half (): (1,0), (*,+-1), (*,+-2) in Z_2 x Z.
    band (t, d): (Z_t without 0) x [-d, d].          triple (t,): (Z_t without 0) x +-{a, b, a+b}.
    """

    kind: str
    numbers: tuple[int, ...] = ()

    @classmethod
    def named(cls, name: str) -> "Core":
        kind, *numbers = name.split("-")
        return cls(kind, tuple(map(int, numbers)))

    @property
    def name(self) -> str:
        return "-".join([self.kind, *map(str, self.numbers)])

    @property
    def modulus(self) -> int:
        match self.kind, self.numbers:
            case "holey", (m, t):
                return m * t
            case "whole", (v,):
                return v
            case (("band" | "triple"), (t, *_)):
                return t * SPAN
        return 2 * SPAN if self.kind == "half" else SPAN

    def elements(self) -> list[int]:
        match self.kind, self.numbers:
            case "holey", (m, t):
                return [x for x in range(m * t) if x % t]
            case "whole", (v,):
                return list(range(v))
            case "half", ():
                pairs = [(1, 0), *((y, z) for y in (0, 1) for z in (1, 2, -1, -2))]
            case "band", (t, d):
                pairs = [(y, z) for y in range(1, t) for z in range(-d, d + 1)]
            case "triple", (t,):
                pairs = [(y, sign * z) for y in range(1, t) for z in GENERIC_TRIPLE for sign in (1, -1)]
            case "integers", sizes:
                pairs = [(0, sign * z) for z in sizes for sign in (1, -1)]
            case _:
                raise ValueError(f"unknown core {self.name}")
        return sorted((y * SPAN + z) % self.modulus for y, z in pairs)

    def image(self, v: int, scale: int) -> list[int]:
        """The differences that an integer or half core covers in Z_v, where (y, z) is y v/2 + z scale."""
        half = v // 2 if self.kind == "half" else 0
        return [(y % 2 * half + z * scale) % v for y, z in map(coordinates, self.elements())]

    def __str__(self) -> str:
        match self.kind, self.numbers:
            case "holey", (m, t):
                return f"(Z_{m * t} \\ {t}Z)"
            case "whole", (v,):
                return f"Z_{v}"
            case "half", ():
                return "{v/2, +-s, +-2s, v/2+-s, v/2+-2s}"
            case "band", (t, d):
                return f"((Z_{t} \\ {{0}}) x [-{d},{d}])"
            case "triple", (t,):
                return f"((Z_{t} \\ {{0}}) x +-{{b,c,b+c}})"
        return "+-{" + ",".join(map(str, self.numbers)) + "}"


HALF = Core("half")


def interval_core(d: int) -> Core:
    return Core("integers", tuple(range(1, d + 1)))


def coordinates(element: int) -> tuple[int, int]:
    """The pair (y, z) that a stored element of a core stands for; y is not reduced."""
    y, z = divmod(element + SPAN // 2, SPAN)
    return y, z - SPAN // 2
