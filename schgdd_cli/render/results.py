"""The graph of the paper's results as a diagram."""

from dataclasses import asdict

from schgdd_cli.render.diagram import SOURCE, Diagram, Node, Tone
from schgdd_cli.theory.results import MAIN_THEOREMS, Result, erratum, results, users, with_ingredients


def _names(numbers: list[str]) -> str:
    return ", ".join(results()[number].name for number in numbers)


def _node(result: Result) -> Node:
    cited = result.status == "cited"
    tone: Tone = "false" if result.false else "cited" if cited else "ours" if result.errata else "plain"
    standing = f"only cited: {' '.join(key.strip('[]') for key in result.cites)}" if cited else ""
    mark = "; ".join(filter(None, ["FALSE as printed" * result.false, standing, ", ".join(result.errata)]))
    sentences = [f"{result.name}. {result.statement}"]
    if cited:
        sentences.append(f"The paper cites this from {', '.join(result.cites)}.")
    if result.uses:
        sentences.append(f"It rests on {_names(result.uses)}.")
    if result.errata:
        sentences.append(f"See erratum {' and '.join(result.errata)}.")
    return Node(result.number, result.name, (result.statement,), " ".join(sentences), tuple(result.uses), mark, tone)


def _diagram(title: str, roots: tuple[str, ...], opening: tuple[str, ...], errata: list[str]) -> Diagram:
    shown = with_ingredients(roots)
    records = [asdict(result) | {"used_by": [user.number for user in users(result.number)]} for result in shown]
    data = {"roots": list(roots), "results": records, "errata": {name: erratum(name) for name in errata}}
    return Diagram(title, opening, tuple(map(_node, shown)), roots, tuple(map(erratum, errata)), data)


def of_result(number: str) -> Diagram:
    result = results()[number]
    standing = "Proved in the paper." if result.status == "proved" else "Only cited in the paper."
    used_by = _names([user.number for user in users(number)])
    opening = (
        "False as printed." if result.false else standing,
        f"Uses: {_names(result.uses) or 'no other numbered result'}.",
        f"Used by: {used_by or 'no other numbered result'}.",
    )
    return _diagram(f"{result.name} of {SOURCE}", (number,), opening, result.errata)


def of_main_theorems() -> Diagram:
    errata = sorted({name for result in results().values() for name in result.errata})
    opening = ("Under each result stand those that it uses. A result is stated once.",)
    return _diagram(f"The proofs of Theorems 1.6 and 1.7 of {SOURCE}", MAIN_THEOREMS, opening, errata)
