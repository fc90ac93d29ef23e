"""What can be asked for. A goal names an object and knows its size where the parameters fix it."""

from dataclasses import dataclass

from schgdd_cli.model.cores import OCTAHEDRON, Core, Graph


def _braces(sizes: tuple[int, ...]) -> str:
    return str(sizes[0]) if len(sizes) == 1 else "{" + ",".join(map(str, sizes)) + "}"


def _perfect(h: int) -> str:
    return {0: "", 1: "perfect "}.get(h, f"{h}-perfect ")


@dataclass(frozen=True)
class Schgdd:
    """A 3-SCHGDD of type (n, m^t); h-perfect when `perfect` is h > 0."""

    n: int
    m: int
    t: int
    perfect: int = 0

    @property
    def blocks(self) -> int:
        return (self.t - 1) * self.n * (self.n - 1) * self.m // 6

    def __str__(self) -> str:
        return f"{_perfect(self.perfect)}3-SCHGDD of type ({self.n}, {self.m}^{self.t})"


@dataclass(frozen=True)
class Scgdd:
    """A k-SCGDD of type v^n. With n = k it is a cyclic difference matrix."""

    n: int
    v: int
    k: int = 3

    @property
    def blocks(self) -> int:
        return self.n * (self.n - 1) * self.v // (self.k * (self.k - 1))

    def __str__(self) -> str:
        if self.n == self.k:
            return f"({self.k},{self.v})-CDM"
        return f"{self.k}-SCGDD of type {self.v}^{self.n}"


@dataclass(frozen=True)
class Piece:
    """Base blocks that give each edge of a graph each difference of a core once."""

    graph: Graph
    core: Core

    @property
    def blocks(self) -> int:
        return self.graph.edge_count * len(self.core.elements()) // 3

    def __str__(self) -> str:
        return f"solution of {self.graph} x {self.core}"


@dataclass(frozen=True)
class Family:
    """An (mt, m, K, 1)-CDF with K = `sizes`; h-perfect when `perfect` is h > 0."""

    m: int
    t: int
    sizes: tuple[int, ...] = (3,)
    perfect: int = 0

    @property
    def blocks(self) -> int | None:
        return self.m * (self.t - 1) // 6 if self.sizes == (3,) else None

    def __str__(self) -> str:
        if not self.perfect and self.sizes == (3,):
            return f"strictly cyclic 3-GDD of type {self.m}^{self.t}"
        order = f"{self.t}" if self.m == 1 else f"{self.m * self.t},{self.m}"
        kind = {0: "CDF", 1: "PDF"}.get(self.perfect, f"{self.perfect}-PDF")
        return f"({order},{_braces(self.sizes)},1)-{kind}"


@dataclass(frozen=True)
class Split:
    """Difference triples that cover Z_mt but for the multiples of t and some scaled cores."""

    m: int
    t: int
    cores: tuple[tuple[Core, int], ...]
    perfect: int = 0

    @property
    def blocks(self) -> int:
        return (self.m * (self.t - 1) - sum(len(core.elements()) for core, _ in self.cores)) // 6

    def __str__(self) -> str:
        v = self.m * self.t
        parts = [sorted({min(x, v - x) for x in core.image(v, scale)}) for core, scale in self.cores]
        cores = " and ".join("+-{" + ",".join(map(str, part)) + "}" for part in parts)
        contents = f"triples and {cores}" if self.blocks else f"{cores} and no triples"
        return f"{_perfect(self.perfect)}split of Z_{v} \\ {self.t}Z into {contents}"


@dataclass(frozen=True)
class Langford:
    """A partition of [d, d+3u] without `gap` into triples a + b = c.

    In a `sequence` the a's are the u smallest numbers, as in a Skolem or Langford sequence.
    """

    d: int
    u: int
    gap: int
    sequence: bool = False

    @property
    def blocks(self) -> int:
        return self.u

    def __str__(self) -> str:
        top = self.d + 3 * self.u
        if self.sequence and self.d == 1:
            return f"{self.gap - self.u}-extended Skolem sequence of order {self.u}"
        numbers = f"[{self.d},{top - 1}]" if self.gap == top else f"[{self.d},{top}] \\ {{{self.gap}}}"
        return f"Langford partition of {numbers}"


@dataclass(frozen=True)
class Mgdd:
    """A 3-MGDD of type k^n: n groups and k holes."""

    k: int
    n: int

    @property
    def blocks(self) -> int:
        return self.k * (self.k - 1) * self.n * (self.n - 1) // 6

    def __str__(self) -> str:
        return f"3-MGDD of type {self.k}^{self.n}"


@dataclass(frozen=True)
class Pbd:
    """An (n, K, 1)-PBD with K = `sizes`."""

    n: int
    sizes: tuple[int, ...]

    @property
    def blocks(self) -> int | None:
        return self.n * (self.n - 1) // 6 if self.sizes == (3,) else None

    def __str__(self) -> str:
        return f"({self.n},{_braces(self.sizes)},1)-PBD"


@dataclass(frozen=True)
class Cut:
    """K_n cut into octahedra and a few other graphs.

    It comes from a 3-GDD with groups of size `group`: each point is replaced by `weight` points,
    and `extra` more points join every group. Groups of size 2 may have one of size 4 among them.
    """

    n: int
    weight: int
    group: int
    extra: int

    @property
    def points(self) -> int:
        return (self.n - self.extra) // self.weight

    @property
    def first_group(self) -> int:
        return 4 if self.points % 6 == 4 else self.group

    @property
    def graphs(self) -> tuple[Graph, Graph, Graph]:
        """What the blocks, the first group and the other groups turn into."""
        first, other = (self.weight * size + self.extra for size in (self.first_group, self.group))
        return OCTAHEDRON, Graph(first), Graph(other, self.extra if self.extra > 1 else 0)

    @property
    def blocks(self) -> int:
        _, first, other = self.graphs
        others = (self.points - self.first_group) // self.group
        rest = Graph(self.n).edge_count - first.edge_count - others * other.edge_count
        return rest // OCTAHEDRON.edge_count + 1 + others

    def __str__(self) -> str:
        *firsts, last = map(str, dict.fromkeys(self.graphs))
        return f"cut of K_{self.n} into copies of {', '.join(firsts)} and {last}"


Goal = Schgdd | Scgdd | Piece | Family | Split | Langford | Mgdd | Pbd | Cut


def solution(graph: Graph, core: Core) -> Schgdd | Scgdd | Piece:
    """The goal G x D, under its usual name where it has one."""
    match graph.complete, core.kind, core.numbers:
        case True, "holey", (m, t):
            return Schgdd(graph.n, m, t)
        case True, "whole", (v,):
            return Scgdd(graph.n, v)
    return Piece(graph, core)


def as_piece(goal: Schgdd | Scgdd | Piece) -> Piece:
    """The inverse of `solution`."""
    if isinstance(goal, Schgdd):
        return Piece(Graph(goal.n), Core("holey", (goal.m, goal.t)))
    if isinstance(goal, Scgdd):
        return Piece(Graph(goal.n), Core("whole", (goal.v,)))
    return goal
