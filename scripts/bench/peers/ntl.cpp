#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_GF2.h>
#include <NTL/mat_GF2E.h>
#include <NTL/mat_ZZ_p.h>
#include <NTL/mat_ZZ_pE.h>
#include <NTL/mat_lzz_p.h>
#include <NTL/mat_lzz_pE.h>
#include <NTL/version.h>

#include "serve.hpp"

template <class Entry> void prepare_as(long n) {
  NTL::Mat<Entry> matrix, inverse;
  time_inversions([&] { NTL::random(matrix, n, n); }, [&] {
    Entry determinant;
    NTL::inv(determinant, inverse, matrix);
    return !NTL::IsZero(determinant);
  });
}

void prepare(const char *digits, long t, long n) {
  const auto p = NTL::conv<NTL::ZZ>(digits);
  if (p == 2 && t == 1) return prepare_as<NTL::GF2>(n);
  if (p == 2) {
    NTL::GF2E::init(NTL::BuildSparseIrred_GF2X(t));
    return prepare_as<NTL::GF2E>(n);
  }
  if (p >= NTL_SP_BOUND) {
    NTL::ZZ_p::init(p);
    if (t == 1) return prepare_as<NTL::ZZ_p>(n);
    NTL::ZZ_pE::init(NTL::BuildIrred_ZZ_pX(t));
    return prepare_as<NTL::ZZ_pE>(n);
  }
  NTL::zz_p::init(NTL::conv<long>(p));
  if (t == 1) return prepare_as<NTL::zz_p>(n);
  NTL::zz_pE::init(NTL::BuildIrred_zz_pX(t));
  prepare_as<NTL::zz_pE>(n);
}

int main() { serve(NTL_VERSION, prepare); }
