"""A chain, or a proof of impossibility, as a diagram."""

from schgdd_cli.model.chain import Chain, Origin, Step
from schgdd_cli.render.diagram import SOURCE, Diagram, Node, Tone
from schgdd_cli.render.methods import METHODS

_MARKS: dict[Origin, tuple[str, Tone]] = {
    Origin.PAPER: ("", "plain"),
    Origin.REPAIRED: ("repaired", "ours"),
    Origin.SUPPLIED: ("supplied here", "ours"),
    Origin.BEYOND: ("beyond the paper", "ours"),
    Origin.CITED: ("only cited", "cited"),
    Origin.UNSOUND: ("UNSOUND", "false"),
}


def _listed(steps: list[str]) -> str:
    *firsts, last = dict.fromkeys(steps or ["nothing"])
    return f"{', '.join(firsts)} or {last}" if firsts else last


def _with_article(design: str) -> str:
    return f"{'an' if design.startswith(('8-', '11-', '18-')) else 'a'} {design}"


def _node(step: Step) -> Node:
    # A file from a later release may name a construction that this one does not know.
    name, sentence = METHODS.get(step.construction, (step.construction, "It is made as the rule says"))
    uses = [f"({number})" for number in step.uses]
    lists = {"rest": _listed(uses[1:]), "all": " and ".join(uses[1:]), "others": " and ".join(uses[2:])}
    sentence = sentence.format(*uses, *["nothing"] * 3, **lists)
    if step.construction in ("runs", "4.1") and step.uses[step.construction == "4.1" :]:
        sentence += f"; it takes the triples of {uses[-1]}"
    if step.construction == "6.9" and step.arguments:
        name, sentence = (f"{text}, with x = {step.arguments[0]}" for text in (name, sentence))
    if len(step.arguments) == 2:
        name += f" (data/{step.arguments[0]}.json)"
    place = step.place + (f" [{step.case}]" if step.case else "")
    unit = "part" if step.construction == "cut" else "block"
    size = "" if step.blocks is None else f"{step.blocks} {unit}{'s' * (step.blocks != 1)}"
    how = place if name.startswith(step.place) and not step.case else f"{place}: {name}"
    mark, tone = _MARKS[step.origin]
    claim = "The paper claims" if step.origin is Origin.UNSOUND else "There is"
    credit = "; ".join(filter(None, [step.place, step.case and f"case {step.case}", mark.lower()]))
    prose = f"{claim} {_with_article(step.design)}{size and f', with {size}'}. {sentence} ({credit}). {step.note}"
    facts = tuple(filter(None, [f"{how}; {size}" if size else how, step.note]))
    return Node(str(step.id), step.design, facts, prose.strip(), tuple(map(str, step.uses)), mark, tone)


def _key(chain: Chain) -> tuple[str, ...]:
    if not chain.steps:
        return ()
    ours = any(step.place.startswith("Rule") for step in chain.steps)
    rules = " Rules N1 to N7 are proved in docs/mathematics.md of the program schgdd." if ours else ""
    return (f"Numbered results are those of {SOURCE}.{rules}",)


def of_chain(chain: Chain, title: str, opening: tuple[str, ...] = (), remarks: tuple[str, ...] = ()) -> Diagram:
    nodes = tuple(map(_node, chain.steps))
    roots = (nodes[-1].key,) if nodes else ()
    is_proof = not chain.as_printed or (chain.verdict is not None and chain.verdict.paper == "impossible")
    return Diagram(title, opening, nodes, roots, (*remarks, *_key(chain)), chain.to_json(), is_proof)


def of_type(chain: Chain) -> Diagram:
    """The answer of `explain N M T`, with or without --paper."""
    verdict = chain.verdict
    assert verdict is not None
    proof = () if verdict else (verdict.reason, *verdict.argument)
    if not chain.as_printed or verdict.paper == "impossible":
        return of_chain(chain, verdict.headline, proof, (verdict.paper_note,))
    opening = "The paper's own proof, as printed:" if chain.steps else "The paper has no proof for this type."
    if not verdict:
        return of_chain(chain, verdict.headline, (*proof, verdict.paper_note, opening))
    return of_chain(chain, verdict.headline, (verdict.paper_note, opening))
