"""The library's functions. Each imports what it needs when called: deciding must not wait for numpy."""

from __future__ import annotations

import os
import warnings
from dataclasses import replace
from typing import TYPE_CHECKING, SupportsIndex

from schgdd_cli.errors import InputError, InvalidDesignError, ReadWarning
from schgdd_cli.model.arguments import whole, whole_type
from schgdd_cli.model.limits import MAX_BLOCKS
from schgdd_cli.model.verdict import Verdict
from schgdd_cli.theory.oracle import decide

if TYPE_CHECKING:
    from schgdd_cli.model.chain import Chain
    from schgdd_cli.model.design import Code, Design
    from schgdd_cli.model.report import Report


def exists(n: SupportsIndex, m: SupportsIndex, t: SupportsIndex) -> Verdict:
    """Whether a 3-SCHGDD of type (n, m^t) exists. The verdict is true when it does."""
    return decide(*whole_type(n, m, t))


def explain(n: SupportsIndex, m: SupportsIndex, t: SupportsIndex, *, paper: bool = False) -> Chain:
    """The chain that `build` runs or, with `paper`, the paper's own proof.

    There are no steps for an impossible type, whose proof is `verdict.argument`, and none with
    `paper` where the paper claims no design.
    """
    from schgdd_cli.model.chain import Chain
    from schgdd_cli.model.goals import Schgdd
    from schgdd_cli.planner import required_chain

    verdict = exists(n, m, t)
    if not (verdict.paper == "exists" if paper else verdict):
        return Chain((), verdict, paper)
    return replace(required_chain(Schgdd(verdict.n, verdict.m, verdict.t), paper), verdict=verdict)


def build(
    n: SupportsIndex,
    m: SupportsIndex,
    t: SupportsIndex,
    seed: SupportsIndex = 0,
    *,
    max_blocks: SupportsIndex = MAX_BLOCKS,
) -> Design:
    """Verified base blocks. Each seed but 0 gives an isomorphic copy.

    Raises ImpossibleError if there is no such design, and LimitError past `max_blocks`.
    """
    from schgdd_cli.production import make_design

    return make_design(*whole_type(n, m, t), whole("seed", seed, None), whole("max_blocks", max_blocks, 0))


def ooc(
    wavelengths: SupportsIndex, slots: SupportsIndex, seed: SupportsIndex = 0, *, max_blocks: SupportsIndex = MAX_BLOCKS
) -> Code:
    """A verified perfect optical orthogonal code of weight 3, with at most one pulse a wavelength."""
    from schgdd_cli.production import make_code

    size = whole("wavelengths", wavelengths), whole("slots", slots)
    return make_code(*size, whole("seed", seed, None), whole("max_blocks", max_blocks, 0))


def verify(design: Design | Code) -> Report:
    """Checks a design or a code against the definition. The report is true when it is valid."""
    from schgdd_cli.model.design import Code, Design
    from schgdd_cli.verifier import check

    if not isinstance(design, Design | Code):
        raise InputError(f"a Design or a Code is needed, not {type(design).__name__}; read(path) gives one")
    return check(design)


def read(
    path: str | os.PathLike[str],
    type: tuple[SupportsIndex, SupportsIndex, SupportsIndex] | None = None,
    *,
    code: tuple[SupportsIndex, SupportsIndex] | None = None,
) -> Design | Code:
    """The design or code in a file of any supported format, not yet verified.

    Give `type` (n, m, t) or `code` (wavelengths, slots) where the file does not say. Whatever had
    to be interpreted is reported as a ReadWarning.
    """
    from schgdd_cli.formats.reading import read_file

    if (type is not None and (len(type) != 3 or code is not None)) or (code is not None and len(code) != 2):
        raise InputError("give at most one of type=(n, m, t) and code=(wavelengths, slots)")
    size = tuple(whole("each number of the size", number) for number in type or code or ())
    reading = read_file(os.fspath(path), size or None)
    for note in reading.notes:
        warnings.warn(note, ReadWarning, stacklevel=2)
    return reading.subject


def write(
    design: Design | Code,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    develop: bool = False,
    max_blocks: SupportsIndex = MAX_BLOCKS,
) -> None:
    """Verifies, then writes atomically, in the format that the extension names unless one is given."""
    from schgdd_cli.formats.atomic import write_atomically
    from schgdd_cli.formats.choice import choose_format
    from schgdd_cli.formats.writing import encode
    from schgdd_cli.model.design import Code
    from schgdd_cli.model.limits import require_within
    from schgdd_cli.production import in_standard_form

    report = verify(design)
    if not report:
        raise InvalidDesignError(str(report))
    groups = None if isinstance(design, Code) else design.n
    format = choose_format(format, os.fspath(path), groups, develop)
    if develop and not isinstance(design, Code):
        require_within(whole("max_blocks", max_blocks, 0), len(design) * design.m * design.t, "blocks")
    write_atomically(os.fspath(path), encode(in_standard_form(design), format, develop))
