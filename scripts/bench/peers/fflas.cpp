#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/modular.h>

#include <random>
#include <vector>

#include "serve.hpp"

template <class Entry> void prepare_as(unsigned long p, long n) {
  const Givaro::Modular<Entry> field(p);
  std::vector<Entry> matrix(n * n), inverse(n * n);
  std::mt19937_64 random;
  time_inversions([&] { for (Entry &entry : matrix) entry = random() % p; }, [&] {
    int nullity;
    FFPACK::Invert(field, n, matrix.data(), n, inverse.data(), n, nullity);
    return nullity == 0;
  });
}

// The narrowest type that leaves the library room to put off its reductions.
void prepare(const char *digits, long, long n) {
  const unsigned long p = std::stoul(digits);
  if (p < 1 << 10) prepare_as<float>(p, n);
  else if (p < 1 << 26) prepare_as<double>(p, n);
  else prepare_as<int64_t>(p, n);
}

int main() { serve(LIBRARY_VERSION, prepare); }
