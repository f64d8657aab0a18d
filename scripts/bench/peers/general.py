"""FLINT's driver for any operation. lib/compare.mjs describes the exchange: its requests are calls to these functions."""

import ast
import sys
import time

import flint

operations = {}


def release():
    return flint.__FLINT_VERSION__


def field(prime, modulus):
    global p, residues, extension
    p, residues = prime, flint.fmpz_mod_ctx(prime)
    extension = flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(p)(modulus)) if modulus else None
    return "ready"


def matrix_of(rows):
    # python-flint has no matrices over extension fields.
    if extension is None:
        make = (lambda rows: flint.nmod_mat(rows, p)) if p < 2**64 else (lambda rows: flint.fmpz_mod_mat(rows, residues))
        a = make(rows)
        b = a * make([[1]] * len(rows))
        operations.update(
            inverse=a.inv,
            rank=a.rank,
            determinant=a.det,
            nullSpace=getattr(a, "nullspace", a.rref),
            multiply=lambda: a * a,
            power=lambda: a**1000,
            characteristicPolynomial=a.charpoly,
            minimalPolynomial=a.minpoly,
        )
        if a.det() != 0:
            operations.update(solve=lambda: a.solve(b))
    return "ready"


def polynomials(first, second):
    if extension is None:
        # This one type has every operation, and is FLINT's word-sized one where p allows.
        ring, element = flint.fq_default_poly_ctx(p), int
    else:
        ring = flint.fq_default_poly_ctx(extension)

        def element(code):
            return extension([code // p**k % p for k in range(extension.degree())])

    f, g = (ring([element(code) for code in codes]) for codes in (first, second))
    operations.update(
        factor=f.factor,
        isIrreducible=f.is_irreducible,
        roots=f.roots,
        gcd=lambda: f.gcd(g),
        divide=lambda: divmod(f, g),
    )
    return "ready"


def measure(name):
    """The best of three rounds, each of which repeats quick work."""
    if name not in operations:
        return "none"
    times = []
    for _ in range(3):
        start, runs = time.process_time(), 0
        while runs == 0 or time.process_time() - start < 0.005:
            runs += 1
            try:
                operations[name]()
            except ZeroDivisionError:
                pass
        times.append(1000 * (time.process_time() - start) / runs)
    return min(times)


REQUESTS = {request.__name__: request for request in (release, field, matrix_of, polynomials, measure)}
for line in sys.stdin:
    name, arguments = line.strip()[:-1].split("(", 1)
    print(REQUESTS[name](*ast.literal_eval(f"[{arguments}]")), flush=True)
