\\ PARI/GP's driver for any operation. lib/compare.mjs describes the exchange: its requests are calls to these functions.
default(nbthreads, 1);
\\ An error must end the driver, or its answer would be awaited for ever.
default(recover, 0);

release() = print(strjoin(version()[1..3], "."));

field(characteristic, modulus) = {
  p = characteristic;
  root = if (#modulus, ffgen(Mod(1, p) * Polrev(modulus, 'a)), 0);
  print("ready");
}

element(code) = if (root, subst(Pol(digits(code, p)), 'x, root) * root^0, Mod(code, p));

matrix_of(rows) = {
  A = matrix(#rows, #rows, i, j, element(rows[i][j]));
  b = A * vectorv(#rows, i, 1);
  print("ready");
}

polynomials(first, second) = {
  [f, g] = [Polrev(apply(element, first)), Polrev(apply(element, second))];
  print("ready");
}

{
OPERATIONS = Map([
  "inverse", (() -> iferr(A^-1, failure, 0, errname(failure) == "e_INV"));
  "rank", (() -> matrank(A));
  "determinant", (() -> matdet(A));
  "nullSpace", (() -> matker(A));
  "solve", (() -> matinverseimage(A, b));
  "multiply", (() -> A * A);
  "power", (() -> A^1000);
  "characteristicPolynomial", (() -> charpoly(A));
  "minimalPolynomial", (() -> minpoly(A));
  "factor", (() -> factor(f));
  "isIrreducible", (() -> polisirreducible(f));
  "roots", (() -> polrootsmod(f));
  "gcd", (() -> gcd(f, g));
  "divide", (() -> divrem(f, g))
]);
}

\\ The best of three rounds. The clock counts whole milliseconds, so a round repeats quick work.
measure(name) = {
  my(work = mapget(OPERATIONS, name), best = oo);
  for (turn = 1, 3,
    my(start = getabstime(), runs = 0);
    until (getabstime() - start >= 10, work(); runs++);
    best = min(best, (getabstime() - start) / runs));
  printf("%.6f\n", best);
}
