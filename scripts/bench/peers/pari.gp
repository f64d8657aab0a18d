\\ The driver for PARI/GP. driver.mjs describes the exchange: its requests are calls to these functions.
default(nbthreads, 1);

release() = print(strjoin(version()[1..3], "."));

draw() = M = matrix(size, size, i, j, random(sample));

prepare(p, t, n) = {
  [size, sample] = [n, if (t == 1, Mod(1, p), ffgen(p^t))];
  draw();
  print("ready");
}

invert() = {
  my(start = getabstime());
  iferr(M^-1; print(getabstime() - start), failure, draw(); print("singular"), errname(failure) == "e_INV");
}
