"""The paper's 67 numbered results and their errata, as a graph."""

from dataclasses import dataclass
from functools import cache

from schgdd_cli.store.files import entries

MAIN_THEOREMS = ("1.6", "1.7")


@dataclass(frozen=True)
class Result:
    number: str
    kind: str
    statement: str
    status: str
    """Either "proved" in the paper, or only "cited" there."""
    false: bool
    uses: list[str]
    cites: list[str]
    errata: list[str]

    @property
    def name(self) -> str:
        return f"{self.kind} {self.number}"


@cache
def results() -> dict[str, Result]:
    return {number: Result(number, **entry) for number, entry in entries("results").items()}


def erratum(name: str) -> str:
    entry = entries("errata")[name]
    return f"Erratum {name}: {entry['title']}. {entry['text']}"


def users(number: str) -> list[Result]:
    return [result for result in results().values() if number in result.uses]


def with_ingredients(numbers: tuple[str, ...]) -> list[Result]:
    """These results and all that they rest on, ingredients first."""
    ordered: dict[str, Result] = {}

    def visit(number: str) -> None:
        if number not in ordered:
            for used in results()[number].uses:
                visit(used)
            ordered[number] = results()[number]

    for number in numbers:
        visit(number)
    return list(ordered.values())
