"""What every form of `explain` draws: some paragraphs, and a graph of statements."""

from dataclasses import dataclass
from typing import Any, Literal

Tone = Literal["plain", "ours", "cited", "false"]


@dataclass(frozen=True)
class Node:
    key: str
    heading: str
    facts: tuple[str, ...]
    """Short lines, for the trees and graphs."""
    prose: str
    """The same in sentences, for a written proof."""
    uses: tuple[str, ...]
    mark: str
    tone: Tone


@dataclass(frozen=True)
class Diagram:
    title: str
    opening: tuple[str, ...]
    nodes: tuple[Node, ...]
    """Ingredients first."""
    roots: tuple[str, ...]
    closing: tuple[str, ...]
    data: dict[str, Any]
    """The JSON form."""
    is_proof: bool = False
    """Whether the opening and the nodes prove the title."""


SOURCE = "Feng, Wang and Chang, arXiv 1304.3282"
