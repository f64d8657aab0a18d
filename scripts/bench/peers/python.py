"""The drivers for FLINT and galois: `python.py LIBRARY`. driver.mjs describes the exchange."""

import random
import re
import sys
import time


def use_flint():
    import flint

    def prepare(p, _t, n):
        matrix, modulus = (flint.nmod_mat, p) if p < 2**64 else (flint.fmpz_mod_mat, flint.fmpz_mod_ctx(p))
        return lambda: matrix(n, n, [random.randrange(p) for _ in range(n * n)], modulus)

    return flint.__FLINT_VERSION__, prepare, lambda matrix: matrix.inv(), ZeroDivisionError


def use_galois():
    import galois
    import numpy

    def prepare(p, t, n):
        field = galois.GF(p**t)
        # The first inversion compiles the field's arithmetic, which must not be timed.
        numpy.linalg.inv(field([[1, 1], [1, 0]]))
        return lambda: field.Random((n, n))

    return galois.__version__, prepare, numpy.linalg.inv, numpy.linalg.LinAlgError


version, prepare, invert, Singular = {"FLINT": use_flint, "galois": use_galois}[sys.argv[1]]()
for request in sys.stdin:
    if request.startswith("release"):
        answer = version
    elif request.startswith("prepare"):
        draw = prepare(*map(int, re.findall(r"\d+", request)))
        matrix, answer = draw(), "ready"
    else:
        start = time.process_time()
        try:
            invert(matrix)
            answer = 1000 * (time.process_time() - start)
        except Singular:
            matrix, answer = draw(), "singular"
    print(answer, flush=True)
