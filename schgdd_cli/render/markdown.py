"""A diagram as Markdown: a list of statements, ingredients first."""

import re

from schgdd_cli.render.diagram import Diagram


def _escaped(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<$~|&!#]", lambda mark: "\\" + mark[0], text)


def render(diagram: Diagram) -> str:
    items = [
        f"- **({node.key})** {_escaped(node.prose.removeprefix(node.heading + '. '))}"
        if node.key.isdigit()
        else f"- **{node.heading}.** {_escaped(node.prose.removeprefix(node.heading + '. '))}"
        for node in diagram.nodes
    ]
    paragraphs = [f"## {_escaped(diagram.title)}", *map(_escaped, diagram.opening), "\n".join(items)]
    return "\n\n".join(filter(None, [*paragraphs, *map(_escaped, diagram.closing)])) + "\n"
