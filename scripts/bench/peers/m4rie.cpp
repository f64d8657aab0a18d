#include <m4rie/m4rie.h>

#include "serve.hpp"

void prepare(const char *, long t, long n) {
  const gf2e *field = gf2e_init(irreducible_polynomials[t][1]);
  mzed_t *matrix = mzed_init(field, n, n), *identity = mzed_init(field, n, n), *both = mzed_init(field, n, 2 * n);
  mzed_set_ui(identity, 1);
  // mzed_echelonize picks the library's best method for the size and the field.
  time_inversions([&] { mzed_randomize(matrix); }, [&] {
    mzed_echelonize(mzed_concat(both, matrix, identity), true);
    return mzed_read_elem(both, n - 1, n - 1) == 1;
  });
}

int main() { serve(LIBRARY_VERSION, prepare); }
