import io
import json
from pathlib import Path

import numpy as np
import pytest
from conftest import words

import schgdd_cli

DESIGN = schgdd_cli.build(4, 2, 3)
BLOCKS = DESIGN.base_blocks.tolist()
MATRIX = schgdd_cli.build(3, 2, 8).base_blocks[:, :, 1].T.tolist()


def each(template, separator="\n", change=lambda i, x: (i, x)):
    return separator.join(
        template.replace("{", "{{").replace("}", "}}").replace("#", "{}").format(*(w for p in b for w in change(*p)))
        for b in BLOCKS
    )


def rows(matrix, separator=" ", end="\n"):
    return end.join(separator.join(map(str, row)) for row in matrix)


CSV = each("#,#,#,#,#,#")
FORMS = {
    "csv": CSV,
    "header and title": "My design, version 2\n\ng1,x1,g2,x2,g3,x3\n" + each("#,#,#,#,#,#", "\n,,,,,\n"),
    "named columns": "id,g1,g2,g3,x1,x2,x3\n"
    + "\n".join(f"b,{i},{j},{k},{x},{y},{z}" for (i, x), (j, y), (k, z) in BLOCKS),
    "tsv": each("#\t#\t#\t#\t#\t#"),
    "semicolons": "sep=;\n" + each('"#";"#";"#";"#";"#";"#"'),
    "spaces": each("  #  # # #   # #  "),
    "floats": each("#.0 #.0 #.0 #.000000e+00 #.0 #.0"),
    "markdown": "| g | x | g | x | g | x |\n|---|---|---|---|---|---|\n" + each("| # | # | # | # | # | # |"),
    "numbered rows": "\n".join(f"{k},{row}" for k, row in enumerate(CSV.split(), 1)),
    "pasted": "Lemma 6.2. The 8 base blocks on {0,1,2,3} are:\n" + each("{(#,#), (#,#),\n(#,#)}", "; ") + ".",
    "labelled": "\n".join(f"B_{k} = {block}" for k, block in enumerate(each("{(#,#),(#,#),(#,#)}").split())),
    "bare points": each("(#,#) (#,#) (#,#)"),
    "latex": "\\begin{center}{\\tabcolsep 0.05in\n\\begin{tabular}{lp{3cm}}\\hline % 8 blocks\n"
    + each(r"$\{(#,#),(#,#),(#,#)\}$,", "&\\\\[2pt]\n")
    + "\n\\end{tabular}}\\end{center}",
    "latex rows": "\\begin{tabular}{*{6}{c}}\n" + each("# & # & # & # & # & #", r" \\ ") + "\n\\end{tabular}",
    "python": f"blocks = {[tuple(map(tuple, block)) for block in BLOCKS]}",
    "python rows": str([[x for point in block for x in point] for block in BLOCKS]),
    "numpy repr": repr(DESIGN.base_blocks),
    "numpy print": str(DESIGN.base_blocks),
    "json list": json.dumps(BLOCKS, indent=2),
    "json object": json.dumps({"base_blocks": BLOCKS}, indent=1),
    "gap": "B := [ " + each("[ [ #, # ], [ #, # ], [ #, # ] ]", ",\n", lambda i, x: (i + 1, x + 1)) + " ];;",
    "negative": each("{(#,#),(#,#),(#,#)}", change=lambda i, x: (i, f"\u2212{6 - x}")),
    "infinity": each(r"\{(#,#),(#,#),(#,#)\}", change=lambda i, x: (r"\infty" if i == 0 else i - 1, x)),
    "infinity, from 1": each("#,#,#,#,#,#", change=lambda i, x: ("inf" if i == 0 else i, x)),
    "shuffled": "\n".join(str([(i, (x + k) % 6) for i, x in block[::-1]]) for k, block in enumerate(BLOCKS[::-1])),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_in_every_encoding(schgdd, form):
    for encoding, end in (("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\r")):
        data = FORMS[form].replace("\n", end).encode(encoding)
        for option in ((), ("--type", 4, 2, 3)):
            status, out, err = schgdd("verify", "-", *option, stdin=data)
            assert status == 0, err + out
            assert "type (4, 2^3) with 8 base blocks" in out


@pytest.mark.parametrize(
    "text",
    [
        rows(MATRIX),
        rows(MATRIX, ";"),
        str(MATRIX),
        str(np.array(MATRIX)),
        "A (3,16;2)-CHDM\n\\left(\\begin{array}{cc}\n" + rows(MATRIX, "&", "\\\\") + "\\end{array}\\right)",
        rows([row[:8] for row in MATRIX]) + "\n\\hline\n" + rows([row[8:] for row in MATRIX]),
        "0 0 0 0 0 0\n1 2 3 4 5 6\n2 4 6 1 3 5",
        "[[0, 0], [1, 2], [2, 1]]",
        "D = [0 0 0 0; 1 2 3 4; 2 4 1 3]",
    ],
)
def test_difference_matrices(schgdd, text):
    status, out, err = schgdd("verify", "-", stdin=text.encode())
    assert status == 0, err
    assert "difference matrix" in out


@pytest.mark.parametrize(
    ("form", "note"),
    [
        ("gap", "counted from 1"),
        ("infinity", "written as infinity"),
        ("negative", "negative (24 of them) were reduced"),
        ("csv", "Inferred: type (4, 2^3)"),
        ("pasted", "passed over, with their numbers, on line 1"),
        ("numbered rows", "first column"),
    ],
)
def test_the_report_says_what_was_interpreted(schgdd, form, note):
    assert note in words(schgdd("verify", "-", stdin=FORMS[form].encode()).out)


def spoiled(row):
    lines = CSV.split()
    return "\n".join([*lines[:2], row, *lines[3:]])


def ours(**changes):
    return json.dumps({"format": "schgdd/1", "n": 4, "m": 2, "t": 3, "base_blocks": BLOCKS} | changes)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no blocks"),
        (spoiled("0,0,1,1,2"), "line 3: 5 numbers"),
        (spoiled("0,0,1,1,2,2,9"), "line 3: 7 numbers"),
        (spoiled("0,0,1,1.5,2,2"), "line 3: '1.5' is not a whole number"),
        (spoiled("0,0,1,1.000,2,2"), "line 3: '1.000' is ambiguous"),
        (spoiled("0,0,1,x,2,2"), "line 3: 'x' is not a number"),
        (spoiled("0,0,1,#N/A,2,2"), "line 3: '#N/A' is not a number"),
        (spoiled("0,0,1,inf,2,2"), "line 3: 'inf' is not a number"),
        (spoiled("0,0,1," + "9" * 30 + ",2,2"), "too large"),
        (spoiled("see page 7"), "line 3"),
        ("{(0,0),(1,1),(2,2)}\n{(0,0),(1,1)}", "line 2"),
        ("{(0,0),(1,1),(2,2)}\n{(0,0),(1,1),(2,2),(3,3)}", "line 2"),
        ("{(0,0),(1,1),(2,2)}\n{(0,0),(1,1),(2,", "line 2"),
        ("{(0,0),(1,1),(2,2)} 7", "line 1"),
        ("{(0,0),(1,x+1),(2,2)}", "'x+1' is not a number"),
        ("{(0,0,0),(1,1,1),(2,0,2)}\n{(0,0,0),(2,1,1),(1,0,2)}", "three coordinates"),
        ("[(0,0),(1,open('x','w')),(2,2)]", "line 1"),
        ("type (4,2^3) or type (3,2^5)\n" + CSV, "choose one"),
        ("\n".join(CSV.split()[1:]), "give --type"),
        (rows([[0] * 6, [1, 2, 3, -1, -2, -3], [3, -1, 2, -3, 1, -2]]), "valid for type (3, 1^7) and for"),
        ("[" * 100_000, "nested"),
        ('{"a":' * 100_000, "nested"),
        ("PK\x03\x04\x00\x00 and then much more", "neither text"),
        (ours(n=10**9, m=10**9), "vast"),
        (ours(n=4.5), '"n" must be a positive integer'),
        (ours(m=True), '"m" must be a positive integer'),
        (ours(format="schgdd/2"), "not one that this version reads"),
        (ours(base_blocks=[[[0, 0], [1, True], [2, 2]]]), "'true' is not a number"),
        (ours(base_blocks=[[[0, 0], [1, 1.25], [2, 2]]]), "not a whole number"),
        (ours(base_blocks=[BLOCKS[0], [[0, 0]]]).replace("]], ", "]],\n"), "line 2: block 2"),
        (ours().replace('"m"', '"n"'), "appears twice"),
        (ours()[:-9], "line 1: not valid JSON"),
    ],
    ids=lambda text: text[:24],
)
def test_what_is_malformed_or_ambiguous_is_refused_with_its_cause(schgdd, text, message):
    status, out, err = schgdd("verify", "-", stdin=text.encode())
    assert (status, out) == (2, "")
    assert message in err


def test_a_stated_type_is_not_overridden_in_silence(schgdd):
    status, _, err = schgdd("verify", "-", "--type", 4, 1, 5, stdin=ours().encode())
    assert status == 2
    assert "states type (4, 2^3)" in err


def test_faults_are_named_as_the_file_names_them(schgdd):
    text = "1,0,2,1,3,2\n\n1,1,2,2,3,0"
    status, out, _ = schgdd("verify", "-", "--type", 3, 1, 3, stdin=text.encode())
    assert status == 1
    assert "groups 1 and 2, difference 1: in block 1 (line 1), block 2 (line 3)" in out
    report = json.loads(schgdd("verify", "-", "--type", 3, 1, 3, "--json", stdin=text.encode()).out)
    assert (report["valid"], report["counts"]) == (False, {"repeated": 3, "missing": 3})


@pytest.mark.parametrize(
    ("old", "new"), [("[[0,0],", "[[0,]0,"), ("[[0,0],", "[0[,0],"), ("[[0,0],", "0[[,0],"), ("[[0,0],", "[[0,],0"),
                     ("[[0,0],", "[[0,],"), ("[[0,0],", "[[0,99999999999999999999999],")]
)  # fmt: skip
def test_the_quick_path_takes_no_damaged_json(schgdd, old, new):
    damaged = schgdd("build", 4, 2, 3).out.replace(old, new, 1)
    assert schgdd("verify", "-", stdin=damaged.encode()).status == 2


@pytest.mark.parametrize("format", ["csv", "text", "json"])
def test_the_quick_paths_keep_the_line_numbers_and_the_refusals(schgdd, format):
    lines = schgdd("build", 3, 1, 301, "--format", format).out.splitlines()
    repeated = [*lines[:200], lines[20], *lines[201:]]
    out = schgdd("verify", "-", "--type", 3, 1, 301, stdin="\r\n".join([*repeated, ""]).encode()).out
    assert "(line 21), block" in out
    assert "(line 201)" in out
    negative = [*lines[:200], lines[200].replace(",0", ",-301", 1), *lines[201:]]
    assert "negative (1 of them)" in schgdd("verify", "-", stdin="\n".join(negative).encode()).out
    fractional = [*lines[:200], lines[200].replace(",0", ",0.5", 1), *lines[201:]]
    assert "line 201: '0.5'" in schgdd("verify", "-", stdin="\n".join(fractional).encode()).err


def test_the_quick_path_obeys_a_header_that_reorders_the_columns(schgdd):
    # The first two columns are both 0 in the early rows, so those rows cannot show the exchange.
    blocks = sorted(schgdd_cli.build(6, 5, 9).base_blocks.reshape(-1, 6).tolist())
    text = "x1,g1,g2,x2,g3,x3\n" + rows([[x, g, *rest] for g, x, *rest in blocks], ",")
    assert schgdd("verify", "-", "--type", 6, 5, 9, stdin=text.encode()).status == 0


@pytest.mark.parametrize("digit", ["7", "\uff17"])
def test_a_number_of_thousands_of_digits_is_refused_in_any_script(schgdd, digit):
    assert "thousands of digits" in schgdd("verify", "-", stdin=f'{{"n": {digit * 5000}}}'.encode()).err


def npy(array):
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


def test_npy_arrays(schgdd):
    blocks = DESIGN.base_blocks
    for array in (blocks.astype(">i2"), blocks.reshape(-1, 6), np.asfortranarray(blocks * 1.0), np.array(MATRIX)):
        assert schgdd("verify", "-", stdin=npy(array)).status == 0
    vast = npy(blocks).replace(b"(8, 3, 2), }" + b" " * 12, b"(8000000000000, 3, 2), }")
    for data in (npy(blocks + 0.5), npy(blocks.astype(object)), npy(blocks)[:-8], npy(blocks)[:20], npy(5), vast):
        assert schgdd("verify", "-", stdin=data).status == 2


@pytest.mark.parametrize("name", ["schgdd-1.json", "schgdd-ooc-1.json"])
def test_files_of_released_formats_open_whole(tmp_path, name):
    released = Path(__file__).with_name("released") / name
    subject = schgdd_cli.read(released)
    assert schgdd_cli.verify(subject)
    schgdd_cli.write(subject, tmp_path / name)
    assert json.loads((tmp_path / name).read_text()) == json.loads(released.read_text())
