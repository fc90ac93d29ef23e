"""Rules whose guard is "data/ holds it": the paper's tables and families, their replacements, and ours."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from schgdd_cli.model.chain import Origin
from schgdd_cli.model.goals import Family, Langford, Pbd, Piece, Scgdd, Schgdd, Split, as_piece
from schgdd_cli.rules.rule import Recipe, Rule
from schgdd_cli.store import tables
from schgdd_cli.store.files import entries
from schgdd_cli.store.tables import Stored


def _recipe(stored: Stored, parameter: int) -> Recipe:
    """Blocks listed outright, or as runs and a patch for a whole residue class."""
    part = tables.langford_part(stored.entry, parameter)
    return Recipe(
        "runs" if "runs" in stored.entry else "table",
        (part,) if part else (),
        (stored.file, stored.name),
        adds=tables.listed_blocks(stored.entry, parameter),
    )


def _in_paper(recipe: Recipe, stored: Stored) -> Recipe:
    number, why = stored.entry["result"], stored.entry.get("why")
    note = f"Not the authors' table ({why}): found by this project's search." if why else ""
    place = f"{'Example' if number.startswith('2.') else 'Lemma'} {number}"
    return replace(recipe, place=place, case=stored.entry.get("case", ""), note=note)


def _fitting(candidates: Iterable[Stored], goal: Family) -> Iterator[Stored]:
    for stored in candidates:
        perfect_enough = goal.perfect in (0, stored.entry["perfect"])
        if perfect_enough and "cores" not in stored.entry and tables.block_sizes(stored.entry) <= set(goal.sizes):
            yield stored


def _listed(folder: str, goal: Family | Langford) -> Iterator[Recipe]:
    if isinstance(goal, Langford):
        found, parameter = tables.langford_partitions(f"{folder}/langford", goal), goal.u
    else:
        found, parameter = _fitting(tables.families(f"{folder}/families", goal.m, goal.t), goal), goal.t
    return (_in_paper(_recipe(stored, parameter), stored) for stored in found)


def _found(goal: Family | Split | Langford) -> Iterator[Recipe]:
    if isinstance(goal, Langford):
        return (_recipe(stored, goal.u) for stored in tables.langford_partitions(f"found/langford/d{goal.d}", goal))
    if isinstance(goal, Split):
        return (_recipe(stored, goal.t) for split, stored in tables.splits(goal.m, goal.t) if split == goal)
    return (_recipe(stored, goal.t) for stored in _fitting(tables.found_families(goal.m, goal.t), goal))


def _printed_design(goal: Schgdd) -> Iterator[Recipe]:
    for stored in () if goal.perfect else tables.designs("paper/designs", goal.n, goal.m, goal.t):
        recipe = _in_paper(Recipe("design-table", arguments=(stored.file, stored.name)), stored)
        misprinted = stored.entry["result"] in ("7.2", "7.3", "7.4")
        yield replace(recipe, note="Erratum E6 corrects the permutation.") if misprinted else recipe


def _perfect_design(goal: Schgdd) -> Iterator[Recipe]:
    for stored in tables.designs("replacements/designs", goal.n, goal.m, goal.t) if goal.perfect == 1 else ():
        yield Recipe("design-table", arguments=(stored.file, stored.name))


def _piece(goal: Schgdd | Scgdd | Piece) -> Iterator[Recipe]:
    piece = as_piece(goal)
    file, name = tables.pieces_file(piece.core), str(piece.graph)
    entry = entries(file).get(name)
    if entry and getattr(goal, "k", 3) == 3 and getattr(goal, "perfect", 0) in (0, entry["perfect"]):
        yield Recipe("piece", arguments=(file, name))


def _pbd(goal: Pbd) -> Iterator[Recipe]:
    for name, entry in entries("found/pbds").items():
        if entry["n"] == goal.n and tables.block_sizes(entry) <= set(goal.sizes):
            yield Recipe("table", arguments=("found/pbds", name), adds=len(entry["blocks"]))


RULES = (
    Rule("printed-design", (Schgdd,), Origin.PAPER, "", "", _printed_design),
    Rule("printed-family", (Family,), Origin.PAPER, "", "", lambda goal: _listed("paper", goal)),
    Rule("replacement", (Family, Langford), Origin.SUPPLIED, "", "", lambda goal: _listed("replacements", goal)),
    Rule("perfect-design", (Schgdd,), Origin.SUPPLIED, "Rule N1", "", _perfect_design),
    Rule("small-pbd", (Pbd,), Origin.SUPPLIED, "Rule N1", "", _pbd),
    Rule("piece", (Schgdd, Scgdd, Piece), Origin.BEYOND, "Rule N1", "", _piece),
    Rule("found-family", (Family, Langford), Origin.SUPPLIED, "Rule N2", "", _found),
    Rule("found-split", (Split,), Origin.BEYOND, "Rule N2", "", _found),
)
