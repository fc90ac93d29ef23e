"""A diagram as Markdown: a list of statements, ingredients first."""

import re

from schgdd_cli.render.diagram import Diagram, Node


def _escaped(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<$~|&!#]", lambda mark: "\\" + mark[0], text)


def _item(node: Node) -> str:
    label = f"({node.key})" if node.key.isdigit() else f"{node.heading}."
    return f"- **{label}** {_escaped(node.prose.removeprefix(node.heading + '. '))}"


def render(diagram: Diagram) -> str:
    items = map(_item, diagram.nodes)
    paragraphs = [f"## {_escaped(diagram.title)}", *map(_escaped, diagram.opening), "\n".join(items)]
    return "\n\n".join(filter(None, [*paragraphs, *map(_escaped, diagram.closing)])) + "\n"
