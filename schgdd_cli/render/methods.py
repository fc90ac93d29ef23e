"""Each construction in words: a short name, and a sentence in which {0}, {1}, ... are its ingredients."""

_MGDDS = "On each base block of {0}, put the MGDD from {rest} with a hole for each of its elements"
_TIMES_CDM = "To each base block of {0}, of order v, add v times each column of {1}"
_TIMES_CHDM = (
    "To each base block of {0}, of order v, add v times each column of {2}, and stretch {1} over what the hole "
    "of {2} leaves"
)
_TABLE = ("a table", "It is listed in the data of the program schgdd, whose audit checks it against the definition")

METHODS = {
    "cited": ("cited, not proved there", "The paper takes this from the literature"),
    "1.2": ("a formula", "Take the blocks {{(0,0),(1,x),(2,2x)}} for all x != 0"),
    "2.5": ("filling the hole", "Put {0} on the hole of {1}"),
    "3.1": ("Construction 3.1", "Put {1} on the hole of {0}"),
    "3.2": ("Construction 3.2 as printed", "The paper puts {1} on each base block of {0}"),
    "3.2-pbd": ("Construction 3.2 on a PBD", "On each block of {0}, put the design from {rest} with that many groups"),
    "3.2-coprime": ("Construction 3.2, coprime form",
                    "Put {1} on each base block of {0}, and work in the product of the two groups, which is cyclic"),
    "3.2-perfect": ("Construction 3.2, perfect form",
                    "Put {1}, of order v, on each base block of {0}, sending elements y and x to y + vx; "
                    "as {1} is perfect, no difference wraps round"),
    "3.3": ("Construction 3.3", _MGDDS),
    "3.4": ("Construction 3.4", _TIMES_CDM),
    "3.5": ("Construction 3.5", "Pair each base block of {0} with each column of {2}, and put {1} on what the "
                                "hole of {2} leaves"),
    "3.6": ("Construction 3.6", _TIMES_CHDM),
    "3.7": ("Construction 3.7", _MGDDS),
    "4.1": ("Lemma 4.1", "Extend {0} by triples"),
    "4.4": ("Lemma 4.4", "Read the blocks of {0} modulo one more"),
    "4.7": ("Lemma 4.7", "Add to {0} the block {{0,x,z}} for each triple x + y = z of {1}"),
    "5.3": ("a matrix from a Skolem sequence", "For the pair y < z with difference i in {0}, take the columns "
                                               "(0,i,z) and (0,-i,y)"),
    "6.6": ("induction on the power of 3 in t", "The paper applies Construction 3.1 once for each factor 3 of t, "
                                                "with Lemmas 6.1 and 6.5"),
    "6.9": ("cyclotomic blocks", "Multiply twenty starters by every non-zero square"),
    "6.10": ("induction on the prime factors of t", "The paper applies Lemma 6.9 and Constructions 3.1 and 3.4 "
                                                    "once for each prime factor of t"),
    "table": _TABLE,
    "design-table": _TABLE,
    "piece": _TABLE,
    "runs": ("runs and a patch", "It belongs to a family of arithmetic runs and a finite patch in the data of the "
                                 "program schgdd, whose audit proves it for the whole residue class"),
    "cdm": ("a formula", "Take the columns (0,x,2x) for all x"),
    "latin-square": ("an idempotent Latin square", "Take the cells off the diagonal of an idempotent Latin square"),
    "develop": ("development", "Take all translates of {0}, exchanging groups and holes if need be"),
    "bose-skolem": ("a Bose or Skolem system", "It comes from the triple systems of Bose and Skolem, with new "
                                               "points on parallel classes where the order needs them"),
    "inflate": ("as in Construction 3.4", _TIMES_CDM),
    "lift": ("as in Construction 3.6", _TIMES_CHDM),
    "split": ("triples and cores", "Put {1} on each triple of {0}, and cover the remaining differences by "
                                   "{others}, scaled to fit"),
    "cores": ("cores alone", "Cover the differences of {0} by {all}, scaled to fit"),
    "band": ("a product group", "Work in Z_t x Z_m, where {0} covers all the differences"),
    "cut": ("multiplying the points of a 3-GDD", "Multiply the points of a 3-GDD of type 3^k, 2^k or 2^k 4^1 by "
                                                 "2 or 4, and add the remaining vertices to each group"),
    "octahedra": ("a design on each part", "On each part of {0}, put the design from {rest} with that graph"),
    "thin": ("a product group", "Work in Z_t x Z_m. Put {1} on each triple of {0}, and {2} on the remaining "
                                "differences of Z_m and zero"),
}  # fmt: skip
