"""Finds the blocks in text as people have it: tables, pasted papers, LaTeX, and Python, Sage or GAP lists.

Whatever holds a digit is read as data, or is refused, or is named in a note as passed over.
"""

import re
from collections.abc import Iterator
from itertools import groupby

import numpy as np

from schgdd_cli.errors import ReadError
from schgdd_cli.formats import developed
from schgdd_cli.formats.cleaning import ROW_END, without_markup
from schgdd_cli.formats.content import DEVELOPED, INFINITE, NUMBER, Content, Size, quoted

Row = tuple[int, list[str]]
"""A line number and the words of one block or row."""

_OPEN, _CLOSE, _WORD = r"[(\[{]", r"[)\]}]", r"[^\s,;&()\[\]{}]++"
_GAP = r"[\s,;&]"
_POINT = rf"{_OPEN}\s*+({_WORD}){_GAP}++({_WORD})\s*+{_CLOSE}"
_THREE_POINTS = rf"{_POINT}{_GAP}*+{_POINT}{_GAP}*+{_POINT}"
_BLOCK = re.compile(rf"{_OPEN}\s*+{_THREE_POINTS}{_GAP}*+{_CLOSE}")
_BARE_BLOCK = re.compile(rf"^[ \t]*+{_THREE_POINTS}[ \t,;.{ROW_END}]*+$", re.MULTILINE)
_THREE_COORDINATES = re.compile(r"\{\s*+\([^(),]++,[^(),]++,[^(),]++\)")
_LISTED_ROW = re.compile(rf"{_OPEN}((?:{_GAP}*+[-+0-9.]++){{3,}}+){_GAP}*+{_CLOSE}")
_PART_OF_A_BLOCK = re.compile(rf"{_OPEN}\s*+[-+]?[0-9∞]++\s*+[,;]|[,;]\s*+[-+]?[0-9]++\s*+{_CLOSE}")
_SEPARATORS = re.compile(r"""[\s,;&|"'()\[\]{}]+""")
_COMMENT = re.compile(r"((?:#(?![A-Z/]{3})|//|(?<![0-9\\])%).*)")  # a spreadsheet's #N/A is no comment
_TAKEN = "\x1f"  # stands where a block was
_LABEL = re.compile(rf"\b[A-Za-z_]\w*+(?:\{{\w+\}})?(?: ?[0-9]+)? *(?::=|[=:])|^\s*\(?[0-9]+[.:)]?[\s&,;]+(?={_TAKEN})")

_N = r"\s*([0-9]{1,4000})\s*"
_TYPE = re.compile(rf"(?:3-(?:SC)?HGDD\s+)?(?:of\s+)?(?:type\s*)?\({_N}[,;]{_N}\^\s*\{{?{_N}\}}?\s*\)")
_CHDM = re.compile(rf"\(\s*3\s*,{_N}(?:\*{_N})?;{_N}\)\s*-?\s*CHDM")
_ASSIGNED = re.compile(r"""\b([nmt])["']?\s*(?::=|[=:])[ \t]*([0-9]{1,4000})\b(?![.][0-9])""", re.IGNORECASE)


def _stated_sizes(text: str) -> tuple[list[Size], str]:
    """The types that the text states, and the text without those statements."""
    sizes = [tuple(map(int, found)) for found in _TYPE.findall(text)]
    for order, factor, m in _CHDM.findall(text):
        if int(m) and int(order) * int(factor or 1) % int(m) == 0:
            sizes.append((3, int(m), int(order) * int(factor or 1) // int(m)))
    assigned = {(name.lower(), int(number)) for name, number in _ASSIGNED.findall(text)}
    complete = sorted(name for name, _ in assigned) == ["m", "n", "t"]
    if complete:
        sizes.append(tuple(dict(assigned)[name] for name in "nmt"))
    for pattern in (_TYPE, _CHDM, _ASSIGNED) if complete else (_TYPE, _CHDM):
        text = pattern.sub(lambda found: " type " + "\n" * found[0].count("\n"), text)
    return list(dict.fromkeys(sizes)), text


def _has_digit(text: str) -> bool:
    return any(character.isdigit() or character == "∞" for character in text)


def _extract(pattern: re.Pattern[str], text: str) -> tuple[list[tuple[int, tuple[str, ...]]], str]:
    """Each match with its line, and the text that is left."""
    found, line, position = [], 1, 0

    def take(match: re.Match[str]) -> str:
        nonlocal line, position
        line, position = line + text.count("\n", position, match.start()), match.start()
        found.append((line, match.groups()))
        return _TAKEN + "\n" * match[0].count("\n")

    return found, pattern.sub(take, text)


def _check_what_is_left(left: str, passed_over: list[int]) -> None:
    for number, line in enumerate(left.split("\n"), 1):
        if not _has_digit(line):
            continue
        unlabelled = _LABEL.sub("", line)
        is_prose = _TAKEN not in line and re.search("[A-Za-z]{2}", line) and not _looks_like_data(_words(line))
        if _PART_OF_A_BLOCK.search(line) or (_has_digit(unlabelled) and not is_prose):
            shown = quoted(line.replace(_TAKEN, "...").strip())
            raise ReadError(f"line {number}: {shown} is not a block of three points (group, element)")
        passed_over.append(number)


def _words(line: str) -> list[str]:
    return [word for word in _SEPARATORS.split(line) if word]


def _is_number(word: str) -> bool:
    return bool(word.isdigit() or NUMBER.fullmatch(word) or INFINITE.fullmatch(word))


def _looks_like_data(words: list[str]) -> bool:
    numbers = sum(map(_is_number, words))
    return numbers > 0 and (numbers == len(words) or (numbers >= 3 and 3 * numbers >= 2 * len(words)))


def _table_rows(text: str, passed_over: list[int]) -> list[Row]:
    """The rows of numbers. Titles may stand above and below them, and a header may be repeated."""
    lines = [
        (number, words, _looks_like_data(words))
        for number, line in enumerate(text.split("\n"), 1)
        for part in line.split(ROW_END)
        if (words := _words(part)) and words != ["."]
    ]
    rows = [(number, words) for number, words, is_data in lines if is_data]
    titles = {tuple(words) for number, words, _ in lines if not rows or number < rows[0][0]}
    for number, words, is_data in lines:
        if is_data or not _has_digit("".join(words)):
            continue
        among_rows = rows and rows[0][0] < number < rows[-1][0] and tuple(words) not in titles
        if among_rows or (rows and _is_number(words[0]) and _is_number(words[-1])):
            raise ReadError(f"line {number}: {quoted(' '.join(words))} is neither a row of numbers nor a title")
        if any(map(_is_number, words)):
            passed_over.append(number)
    return rows


def _rows(text: str, size: Size | None, passed_over: list[int]) -> list[Row]:
    """Blocks of points if there are any, else bracketed lists of numbers, else the rows of a table."""
    for pattern in (_BLOCK, _BARE_BLOCK):
        blocks, left = _extract(pattern, text)
        if blocks:
            _check_what_is_left(left, passed_over)
            if len(blocks) == 1 and size in (None, (3, 1, 3)) and "[" in text:  # the 3 x 2 matrix of type (3, 1^3)
                return [(blocks[0][0], list(blocks[0][1][start : start + 2])) for start in (0, 2, 4)]
            return [(number, [word.strip("\"'") for word in words]) for number, words in blocks]
    for number, _ in _extract(_THREE_COORDINATES, text)[0]:
        raise ReadError(f"line {number}: a point has three coordinates; write each as (group, element of Z_mt)")
    listed, left = _extract(_LISTED_ROW, text)
    if len(listed) > 1 or re.search(rf"{_OPEN}\s*{_POINT}", text):
        _check_what_is_left(left, passed_over)
        return [(number, _words(row)) for number, (row,) in listed]
    if len(listed) == 1 and listed[0][1][0].count(";") == 2:  # a matrix as MATLAB writes it
        text = text.replace(";", ROW_END)
    return _table_rows(re.sub(rf"\b[A-Za-z]++ *+:?= *+(?={_OPEN})", "", text), passed_over)


def _is_matrix(rows: list[Row], content: Content, size: Size | None) -> bool:
    """Three rows, or bands of three as a wide matrix is printed. No design has just three base blocks."""
    widths = [len(words) for _, words in rows]
    if content.is_code or (size and (len(size) == 2 or size[0] != 3)) or len(rows) % 3:
        return False
    bands_fit = all(len(set(widths[start : start + 3])) == 1 for start in range(0, len(rows), 3))
    return bands_fit and (len(rows) == 3 or widths[0] > 7)


def _take_rows(rows: list[Row], content: Content, size: Size | None) -> None:
    content.line_of = lambda index: rows[index][0]
    if _is_matrix(rows, content, size):
        numbers = content.numbers((words for _, words in rows), has_groups=False)
        content.take_matrix(np.hstack([np.array(numbers[start : start + 3]) for start in range(0, len(rows), 3)]))
        return
    first = int(rows[0][1][0] == "1")
    if all(len(words) == 7 and words[0] == str(first + index) for index, (_, words) in enumerate(rows)):
        content.notes.append("The first column numbers the rows, and was not read as data.")
        rows = [(number, words[1:]) for number, words in rows]
    for number, words in rows:
        if len(words) != 6:
            raise ReadError(
                f"line {number}: {len(words)} number{'s' * (len(words) > 1)} where a block has six (group and "
                "element, three times); a difference matrix has three rows of one length"
            )
    content.take_words(words for _, words in rows)


def _ranges(numbers: list[int]) -> Iterator[str]:
    for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in run)
        yield f"{first}-{rest[-1]}" if rest else str(first)


def decode(text: str, given: Size | None) -> Content:
    if developed.MARK in text[:1000] or "group1,element1,hole1" in text[:1000]:
        raise ReadError(DEVELOPED)
    content = Content()
    content.sizes, text = _stated_sizes(without_markup(text))
    content.is_code = not content.sizes and bool(re.search("wavelength", text[:2000], re.IGNORECASE))
    comments, _ = _extract(_COMMENT, text)
    passed_over = [number for number, (comment,) in comments if _has_digit(comment)]
    text = _COMMENT.sub("", text)
    size = given or next(iter(content.sizes), None)

    rows = _rows(text, size, passed_over)
    if not rows:
        raise ReadError("no blocks were found; schgdd verify --help lists the forms that are read")
    _take_rows(rows, content, size)
    if passed_over:
        ranges = list(_ranges(passed_over))
        where = ", ".join(ranges[:8]) + (f" and {len(ranges) - 8} more" if len(ranges) > 8 else "")
        content.notes.append(f"Titles, labels, comments or code were passed over, with their numbers, on line {where}.")
    return content
