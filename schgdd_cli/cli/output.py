"""Results go to standard output and all else to standard error, fitted to the terminal."""

import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import click

from schgdd_cli.errors import WriteError
from schgdd_cli.render.wrapping import wrapped

_STYLES: dict[str, dict[str, Any]] = {
    "plain": {"bold": True},
    "ours": {"bold": True, "fg": "cyan"},
    "cited": {"dim": True},
    "false": {"bold": True, "fg": "red"},
}


class ClosedPipeError(WriteError):
    """The reader went away, as `head` does. That calls for no message."""


def is_terminal() -> bool:
    return sys.stdout is not None and sys.stdout.isatty()


def _errors_are_watched() -> bool:
    return sys.stderr is not None and sys.stderr.isatty()


def width() -> int:
    return max(40, min(shutil.get_terminal_size().columns, 100)) if is_terminal() else 80


def draws_lines() -> bool:
    """Piped text is plain ASCII, the same bytes everywhere."""
    return is_terminal() and (sys.stdout.encoding or "").lower().startswith("utf")


def paint(text: str, tone: str) -> str:
    coloured = is_terminal() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return click.style(text, **_STYLES[tone]) if coloured else text


@contextmanager
def _standard_output() -> Iterator[None]:
    if sys.stdout is None:
        raise WriteError("standard output is closed")
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        # Python flushes again at exit, and would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        kind = ClosedPipeError if isinstance(error, BrokenPipeError) else WriteError
        raise kind(f"cannot write to standard output: {error.strerror}") from error


def emit_bytes(chunks: Iterable[bytes]) -> None:
    with _standard_output():
        for chunk in chunks:
            view = memoryview(chunk)
            while view:  # an unbuffered stream may take only a part
                view = view[sys.stdout.buffer.write(view) :]


def emit(text: str) -> None:
    if is_terminal():
        with _standard_output():
            click.echo(text, nl=False)
    else:
        emit_bytes([text.encode("ascii", "backslashreplace")])


def emit_json(data: object) -> None:
    import json

    emit(json.dumps(data, indent=2) + "\n")


def complain(message: str, wrap: bool = False) -> None:
    if wrap:
        message = "\n".join(wrapped(message, width()))
    with suppress(OSError):
        click.echo(message, err=True)


@contextmanager
def progress_bar(wanted: bool = True) -> Iterator[Callable[[str, float], None]]:
    """Yields a function of the stage and the share done. Shows nothing unless on a terminal."""
    if not wanted or not _errors_are_watched():
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Starting", total=1)
        yield lambda stage, share: bar.update(task, description=stage, completed=share)


def remark(message: str) -> None:
    """A word for the person at the terminal; a script hears nothing of a success."""
    if _errors_are_watched():
        complain(message)
