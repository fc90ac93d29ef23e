"""A diagram for Graphviz. Arrows run from an ingredient to what it makes; borders carry the marks."""

from schgdd_cli.render.diagram import Diagram
from schgdd_cli.render.wrapping import wrapped

_STYLES = {
    "plain": 'style="filled", fillcolor="white"',
    "ours": 'style="filled,rounded,bold", fillcolor="#dcebf7"',
    "cited": 'style="filled,dashed", fillcolor="#eeeeee"',
    "false": 'style="filled", peripheries=2, fillcolor="#fbdccb"',
}
_LARGE = 30  # beyond this many nodes the headings alone are legible


def _label(paragraphs: list[str], width: int) -> str:
    lines = (line for paragraph in paragraphs for line in wrapped(paragraph, width))
    return (
        '"'
        + "".join(line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + "\\l" for line in lines)
        + '"'
    )


def render(diagram: Diagram) -> str:
    large = len(diagram.nodes) > _LARGE
    lines = [
        "digraph proof {",
        f'  graph [rankdir={"LR" if large else "BT"}, fontname="Helvetica", labelloc={"t" if large else "b"}, '
        f"label={_label([diagram.title, *(() if diagram.nodes else diagram.opening)], 90)}];",
        '  node [shape=box, fontname="Helvetica", fontsize=11, margin="0.15,0.08"];',
    ]
    for node in diagram.nodes:
        label = _label([node.heading, *node.facts[: 0 if large else 1], node.mark and f"({node.mark})"], 36)
        lines.append(f'  "{node.key}" [label={label}, {_STYLES[node.tone]}];')
        lines += [f'  "{used}" -> "{node.key}";' for used in dict.fromkeys(node.uses)]
    return "\n".join([*lines, "}\n"])
