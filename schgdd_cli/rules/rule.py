"""What a rule is: a guard and a recipe, with its place in the paper."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from schgdd_cli.model.chain import Origin
from schgdd_cli.model.goals import Goal, Schgdd

G = TypeVar("G", bound=Goal)


@dataclass(frozen=True)
class Recipe:
    """A construction and its ingredients. `place`, `case` and `note` refine those of the rule."""

    construction: str
    ingredients: tuple[Goal, ...] = ()
    arguments: tuple[int | str, ...] = ()
    adds: int | None = None
    """Blocks beside those of the ingredients, where the goal does not fix their number."""
    printed_ingredients: tuple[Goal, ...] | None = None
    """What the paper asks for, where that is more or less than the construction uses."""
    place: str = ""
    case: str = ""
    note: str = ""


@dataclass(frozen=True)
class Rule:
    id: str
    goals: tuple[type, ...]
    origin: Origin
    place: str
    case: str
    recipes: Callable[[Any], Iterable[Recipe | None]]
    note: str = ""
    obstacle: str = ""
    """Why the builder cannot follow this step of the paper: ends the sentence "The paper's route ..."."""


_OBSTACLES = {Origin.CITED: "is a citation", Origin.UNSOUND: "is unsound as printed (erratum E2)"}


def guarded(
    rule_id: str,
    kind: type[G],
    place: str,
    case: str,
    guard: Callable[[G], object],
    recipe: Callable[[G], Recipe | None],
    origin: Origin = Origin.PAPER,
    note: str = "",
    obstacle: str = "",
) -> Rule:
    def recipes(goal: G) -> Iterable[Recipe | None]:
        return (recipe(goal),) if guard(goal) else ()

    return Rule(rule_id, (kind,), origin, place, case, recipes, note, obstacle or _OBSTACLES.get(origin, ""))


def for_type(
    rule_id: str,
    place: str,
    case: str,
    guard: Callable[[int, int, int], object],
    recipe: Callable[[int, int, int], Recipe | None],
    origin: Origin = Origin.PAPER,
    note: str = "",
    obstacle: str = "",
    perfect: int = 0,
) -> Rule:
    """A rule for SCHGDDs, with its guard and recipe written in n, m and t."""
    return guarded(
        rule_id,
        Schgdd,
        place,
        case,
        lambda goal: goal.perfect == perfect and goal.t >= 3 and guard(goal.n, goal.m, goal.t),
        lambda goal: recipe(goal.n, goal.m, goal.t),
        origin,
        note,
        obstacle,
    )


def cited(rule_id: str, kind: type[G], place: str, case: str, guard: Callable[[G], object]) -> Rule:
    """A result that the paper takes from the literature."""
    return guarded(rule_id, kind, place, case, guard, lambda _: Recipe("cited"), Origin.CITED)
