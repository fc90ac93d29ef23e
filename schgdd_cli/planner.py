"""Memoised search over the rules for a chain. It knows no lemma by name.

The search ends because every ingredient is smaller than its goal: in the order of the cyclic
group, else in the number of groups, else in t.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from schgdd_cli.errors import InternalError
from schgdd_cli.model.chain import Chain, Origin, Step
from schgdd_cli.model.digits import unlimited_digits
from schgdd_cli.model.goals import Goal
from schgdd_cli.rules import RULES
from schgdd_cli.rules.rule import Recipe, Rule

# What one more step costs, in blocks: the fixed cost of a few array operations.
_STEP_COST = 2_000

_PAPERS_ROUTE = (Origin.PAPER, Origin.REPAIRED)
_OTHER_ROUTES = (Origin.SUPPLIED, Origin.BEYOND)
_AS_PRINTED = ((Origin.CITED,), (Origin.PAPER, Origin.UNSOUND), (Origin.SUPPLIED,))


@dataclass(frozen=True, eq=False)
class _Plan:
    goal: Goal
    rule: Rule
    recipe: Recipe
    parts: tuple["_Plan", ...]
    blocks: int | None
    cost: int


class Planner:
    """Finds the chain that the builder runs or, with `as_printed`, the paper's own proof."""

    def __init__(self, as_printed: bool = False, rules: tuple[Rule, ...] = RULES) -> None:
        self._as_printed = as_printed
        self._rules = rules
        self._relevant: dict[tuple[type, tuple[Origin, ...]], list[Rule]] = {}
        self._plans: dict[Goal, _Plan | None] = {}

    @unlimited_digits()
    def has_chain(self, goal: Goal) -> bool:
        return self._plan(goal) is not None

    @unlimited_digits()
    def chain(self, goal: Goal) -> Chain | None:
        plan = self._plan(goal)
        if plan is None:
            return None
        steps: dict[Goal, Step] = {}
        self._flatten(plan, steps)
        return Chain(tuple(steps.values()), as_printed=self._as_printed)

    def _plan(self, goal: Goal) -> _Plan | None:
        if goal not in self._plans:
            if self._as_printed:
                found = next((plan for tier in _AS_PRINTED for plan in self._complete(goal, tier)), None)
            else:
                found = next(self._complete(goal, _PAPERS_ROUTE), None)
                found = found or min(self._complete(goal, _OTHER_ROUTES), key=lambda plan: plan.cost, default=None)
            self._plans[goal] = found
        return self._plans[goal]

    def _offers(self, goal: Goal, origins: tuple[Origin, ...]) -> Iterator[tuple[Rule, Recipe]]:
        key = type(goal), origins
        if key not in self._relevant:
            self._relevant[key] = [rule for rule in self._rules if type(goal) in rule.goals and rule.origin in origins]
        return ((rule, recipe) for rule in self._relevant[key] for recipe in rule.recipes(goal) if recipe is not None)

    def _complete(self, goal: Goal, origins: tuple[Origin, ...]) -> Iterator[_Plan]:
        """The offers whose ingredients all have plans."""
        for rule, recipe in self._offers(goal, origins):
            if rule.obstacle and not self._as_printed:
                continue
            printed = recipe.printed_ingredients if self._as_printed else None
            parts = []
            for ingredient in printed or recipe.ingredients:
                part = self._plan(ingredient)
                if part is None:
                    break
                parts.append(part)
            else:
                blocks, counts = goal.blocks, [part.blocks for part in parts]
                if blocks is None and recipe.adds is not None and not printed and None not in counts:
                    blocks = recipe.adds + sum(filter(None, counts))
                cost = _STEP_COST + (blocks or 0) + sum(part.cost for part in set(parts))
                yield _Plan(goal, rule, recipe, tuple(parts), blocks, cost)

    def _standing(self, plan: _Plan) -> tuple[Origin, str]:
        """A step's origin and note: if it leaves a route that the paper has, the note says why."""
        origin, note = plan.rule.origin, plan.recipe.note or plan.rule.note
        if self._as_printed or origin in _PAPERS_ROUTE or note:
            return origin, note
        for rule, _ in self._offers(plan.goal, (Origin.CITED,)):
            return Origin.SUPPLIED, f"The paper only cites this ({rule.place})."
        for rule, recipe in (*self._offers(plan.goal, _PAPERS_ROUTE), *self._offers(plan.goal, (Origin.UNSOUND,))):
            lacking = (f"needs a {part}, not made here" for part in recipe.ingredients if not self._plan(part))
            return origin, f"The paper's route ({recipe.place or rule.place}) {rule.obstacle or next(lacking)}."
        return origin, ""

    def _flatten(self, plan: _Plan, steps: dict[Goal, Step]) -> int:
        if plan.goal not in steps:
            uses = tuple(self._flatten(part, steps) for part in plan.parts)
            rule, recipe = plan.rule, plan.recipe
            origin, note = self._standing(plan)
            steps[plan.goal] = Step(
                id=len(steps) + 1,
                design=str(plan.goal),
                rule=rule.id,
                place=recipe.place or rule.place,
                case=recipe.case or rule.case,
                origin=origin,
                construction=recipe.construction,
                arguments=recipe.arguments,
                uses=uses,
                blocks=plan.blocks,
                note=note,
                goal=plan.goal,
            )
        return steps[plan.goal].id


@unlimited_digits()
def required_chain(goal: Goal, as_printed: bool = False) -> Chain:
    """The chain of a goal that is known to have one."""
    chain = Planner(as_printed).chain(goal)
    if chain is None:
        raise InternalError(f"no chain was found for a {goal}; run schgdd audit to check the installed data")
    return chain
