"""Runs a chain: each step once, its result dropped after its last use."""

from collections.abc import Callable
from typing import Any

from schgdd_cli.constructions import cores, direct, linear_spaces, section3, tables
from schgdd_cli.constructions.arrays import Blocks, Sets, blocks_of, ints, unite, unite_sets
from schgdd_cli.model.chain import Chain, Step
from schgdd_cli.model.goals import Family, Langford, Mgdd, Pbd, Scgdd, as_piece
from schgdd_cli.store.files import Entry, entries


class _Job:
    """A step with its ingredients: their goals in `parts`, their arrays in `made`."""

    def __init__(self, step: Step, parts: list[Any], made: list[Any]) -> None:
        self.goal: Any = step.goal
        self.arguments: tuple[Any, ...] = step.arguments
        self.parts, self.made = parts, made

    @property
    def order(self) -> int:
        return int(self.goal.v if isinstance(self.goal, Scgdd) else self.goal.m * self.goal.t)

    @property
    def entry(self) -> Entry:
        file, name = self.arguments
        return entries(file)[name]


def _listed(job: _Job) -> Sets:
    goal = job.goal
    parameter = goal.u if isinstance(goal, Langford) else goal.n if isinstance(goal, Pbd) else goal.t
    return tables.family(job.entry, parameter, *job.made)


def _by_pbd(job: _Job) -> Blocks:
    pbd, *designs = job.made
    return section3.spread((pbd[k], design) for k, design in zip(job.parts[0].sizes, designs, strict=True))


def _from_family(job: _Job) -> Blocks:
    return section3.from_family(job.made[0], dict(zip(job.parts[0].sizes, job.made[1:], strict=True)))


def _as_design(family: Sets) -> Blocks:
    """Triples multiply just as base blocks do; their groups are of no interest."""
    return blocks_of(0, family[3])


def _inflate(job: _Job) -> Blocks | Sets:
    small, cdm = job.made
    if isinstance(job.goal, Family):
        return {3: section3.times_cdm(_as_design(small), cdm, job.order)[1]}
    return section3.times_cdm(small, cdm, job.order)


def _with_chdm(construction: Callable[[Blocks, Blocks, Blocks, int, int, int], Blocks]) -> Callable[[_Job], Blocks]:
    return lambda job: construction(job.made[0], job.made[1], job.made[2], job.parts[2].m, job.parts[2].t, job.order)


def _lift(job: _Job) -> Sets:
    job.made[:2] = map(_as_design, job.made[:2])
    return {3: _with_chdm(section3.times_chdm_perfect)(job)[1]}


def _mgdd(goal: Mgdd, blocks: Blocks, groups: int) -> Blocks:
    """An MGDD made with this many groups, its groups and holes exchanged if need be."""
    return blocks if groups == goal.n else blocks[::-1]


def _latin_square(job: _Job) -> Blocks:
    side = max(job.goal.k, job.goal.n)
    return _mgdd(job.goal, direct.mgdd_with_three_holes(side), side)


def _placed_cores(job: _Job) -> list[Blocks]:
    scaled = job.parts[0].cores
    return [
        cores.place_core(solved, core, scale, job.order, bool(job.goal.perfect))
        for solved, (core, scale) in zip(job.made[-len(scaled) :], scaled, strict=True)
    ]


def _placed_band(job: _Job) -> Blocks:
    return cores.place_band(job.made[-1], job.parts[-1].core, job.goal.m)


def _thin(job: _Job) -> Blocks:
    on_triples = cores.place_on_triples(job.made[1], job.parts[1].core, job.made[0][3], job.goal.m)
    return unite([on_triples, _placed_band(job)])


def _cyclotomic(job: _Job) -> Blocks:
    p = job.goal.t
    starters = next(entry for entry in entries("paper/cyclotomic").values() if entry["residue"] == p % 4)
    return direct.cyclotomic(ints(starters["blocks"]), job.arguments[0], p)


CONSTRUCTIONS: dict[str, Callable[[_Job], Any]] = {
    "1.2": lambda job: direct.cdm(job.order)[:, :, 1:],
    "2.5": lambda job: section3.fill_holes(job.made[1], job.made[0], job.parts[1].t),
    "3.1": lambda job: section3.fill_holes(job.made[0], job.made[1], job.parts[0].t),
    "3.2-pbd": _by_pbd,
    "3.2-coprime": lambda job: section3.weight_coprime(job.made[0], job.made[1], job.parts[0].v, job.order),
    "3.2-perfect": lambda job: section3.weight_perfect(job.made[0], job.made[1], job.parts[0].v, job.order),
    "3.3": _from_family,
    "3.4": _inflate,
    "3.5": _with_chdm(section3.times_chdm_coprime),
    "3.6": _with_chdm(section3.times_chdm_perfect),
    "3.7": _from_family,
    "4.1": lambda job: unite_sets(*job.made),
    "4.4": lambda job: job.made[0],
    "4.7": lambda job: unite_sets(*job.made),
    "5.3": lambda job: direct.skolem_matrix(job.made[0][3]),
    "6.9": _cyclotomic,
    "table": _listed,
    "runs": _listed,
    "design-table": lambda job: tables.design(job.entry),
    "piece": lambda job: tables.piece(job.entry, as_piece(job.goal).core.modulus),
    "cdm": lambda job: direct.cdm(job.order),
    "latin-square": _latin_square,
    "develop": lambda job: _mgdd(job.goal, direct.develop(job.made[0], job.parts[0].t), job.parts[0].n),
    "bose-skolem": lambda job: linear_spaces.pbd(job.goal.n),
    "inflate": _inflate,
    "lift": _lift,
    "split": lambda job: unite([section3.from_family(job.made[0], {3: job.made[1]}), *_placed_cores(job)]),
    "cores": lambda job: unite(_placed_cores(job)),
    "cut": lambda job: linear_spaces.cut(job.goal.n, job.goal.weight, job.goal.group, job.goal.extra),
    "octahedra": lambda job: section3.spread(zip(job.made[0], job.made[1:], strict=True)),
    "thin": _thin,
    "band": _placed_band,
}


def run(chain: Chain, done: Callable[[Step, Any], None] = lambda step, result: None) -> Any:
    """The arrays of the chain's last step, not yet verified. `done` hears of each step."""
    last_use = {used: step.id for step in chain.steps for used in step.uses}
    made: dict[int, Any] = {}
    for step in chain.steps:
        parts = [chain.step(used).goal for used in step.uses]
        result = CONSTRUCTIONS[step.construction](_Job(step, parts, [made[used] for used in step.uses]))
        made = {number: kept for number, kept in made.items() if last_use[number] > step.id} | {step.id: result}
        done(step, result)
    return result
