"""Checks one stored table against its definition, in plain Python and with none of the builder's code."""

from collections import Counter
from collections.abc import Iterable
from itertools import combinations, permutations

from schgdd_cli.audit.findings import require
from schgdd_cli.model.cores import OCTAHEDRON, Core, Graph
from schgdd_cli.store.files import Entry

Block = list[tuple[int, int]]

_GRAPHS = {str(graph): graph for graph in (OCTAHEDRON, *(Graph(n, w) for n in range(3, 36) for w in range(n)))}


def _each_once(found: list[object] | list[int], required: Iterable[object], size: int, what: str) -> None:
    require(len(found) == size, f"{len(found)} {what}s where {size} are needed")  # before a damaged size is listed
    missing = Counter(required) - Counter[object](found)
    require(not missing, f"the {what} {next(iter(missing), '')} is missing")


def _require_perfect(elements: Iterable[int], order: int, h: int) -> None:
    require(h >= 0 and (not h or order % h == 0), f"{h}-perfect makes no sense for order {order}")
    for x in elements if h else ():
        require(0 <= x < order and 2 * (x % (order // h)) <= order // h, f"the element {x} is not {h}-perfect")


def family(entry: Entry) -> None:
    m, t = entry["m"], entry["t"]
    v = m * t
    for a, b, c in entry.get("triples", ()):
        require((a + b - c) % v == 0, f"{a} + {b} is not {c}")
    blocks = [*entry.get("blocks", ()), *([0, a, c] for a, _, c in entry.get("triples", ()))]
    found = [(x - y) % v for block in blocks for x, y in permutations(block, 2)]
    for name, scale in entry.get("cores", ()):
        core = Core.named(name)
        require(core.kind == "integers" or (v % 2 == 0 and not entry["perfect"]), f"the core {name} does not fit")
        found += core.image(v, scale)
        _require_perfect((scale * x for x in core.numbers), v, entry["perfect"])
    _each_once(found, (x for x in range(v) if x % t), v - m, "difference")
    _require_perfect((x for block in blocks for x in block), v, entry["perfect"])


def langford(entry: Entry) -> None:
    d, u = entry["d"], entry["u"]
    for a, b, c in entry["triples"]:
        require(a + b == c, f"{a} + {b} is not {c}")
        require(not entry["sequence"] or a < d + u, f"{a} is not among the {u} smallest numbers")
    found = [entry["gap"], *(x for triple in entry["triples"] for x in triple)]
    _each_once(found, range(d, d + 3 * u + 1), 3 * u + 1, "number")


def pbd(entry: Entry) -> None:
    n = entry["n"]
    found: list[object] = [pair for block in entry["blocks"] for pair in combinations(sorted(block), 2)]
    _each_once(found, combinations(range(n), 2), n * (n - 1) // 2, "pair")


def solution(blocks: list[Block], graph: Graph, core: Core, perfect: int = 0) -> None:
    v = core.modulus
    found: list[object] = [(i, j, (y - x) % v) for block in blocks for (i, x), (j, y) in combinations(sorted(block), 2)]
    require(v <= 100 * len(found), "the table is far too short")
    elements = core.elements()
    required = ((i, j, x) for i, j in graph.edges() for x in elements) if graph.edge_count <= len(found) else ()
    _each_once(found, required, graph.edge_count * len(elements), "(group, group, difference)")
    _require_perfect((x for block in blocks for _, x in block), v, perfect)


def piece(entry: Entry, graph_name: str, core: Core) -> None:
    require(graph_name in _GRAPHS, "no graph has this name")
    blocks = [[(i, 0), (j, x), (k, y)] for i, j, k, x, y in entry["rows"]]
    require(entry["perfect"] in (0, 1), "a piece is perfect or it is not")
    if entry["perfect"]:
        blocks = [[(i, x - min(y for _, y in block)) for i, x in block] for block in blocks]
    solution(blocks, _GRAPHS[graph_name], core, entry["perfect"])
