"""Arguments and options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from schgdd_cli.model.limits import MAX_BLOCKS

_Function = TypeVar("_Function", bound=Callable[..., Any])

# Lets "-3" reach its argument, which can say what is wrong with it.
NUMBERS = {"ignore_unknown_options": True}


class _Positive(click.ParamType):  # type: ignore[type-arg,unused-ignore]
    name = "integer"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        text = str(value)
        if text.startswith("-") and text.strip("-")[:1].isalpha():
            raise click.NoSuchOption(text, ctx=ctx)
        if not (text.isascii() and text.isdigit() and int(text)):
            self.fail(f"{text!r} is not a positive integer.", param, ctx)
        return int(text)


POSITIVE = _Positive()

as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def type_arguments(function: _Function) -> _Function:
    for name in "tmn":
        function = click.argument(name, type=POSITIVE)(function)
    return function


def output_options(function: _Function) -> _Function:
    limit = click.option("--max-blocks", type=click.IntRange(min=0), default=MAX_BLOCKS, metavar="B", show_default=True,
                         help="Refuse anything larger.")  # fmt: skip
    seed = click.option("--seed", type=int, default=0, metavar="S", help="Any but 0 gives an isomorphic copy.")
    output = click.option("-o", "--output", type=click.Path(readable=False), metavar="FILE",
                          help="Write here, atomically, and not to standard output.")  # fmt: skip
    return output(seed(limit(function)))
