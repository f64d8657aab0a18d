#include <m4ri/m4ri.h>

#include "serve.hpp"

void prepare(const char *, long, long n) {
  mzd_t *matrix = mzd_init(n, n), *inverse = mzd_init(n, n);
  // mzd_inv_m4ri does not say whether there is an inverse, so the rank is checked beforehand.
  const auto draw = [&] {
    for (long rank = 0; rank < n; rank = mzd_echelonize(mzd_copy(inverse, matrix), false)) mzd_randomize(matrix);
  };
  time_inversions(draw, [&] { return mzd_inv_m4ri(inverse, matrix, 0) != nullptr; });
}

int main() { serve(LIBRARY_VERSION, prepare); }
