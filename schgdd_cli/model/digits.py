"""Python refuses to convert integers of more than 4300 digits to or from text; types may be larger."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def unlimited_digits() -> Iterator[None]:
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(limit)
