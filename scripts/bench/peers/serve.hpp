// The C++ side of the exchange that driver.mjs describes.
#include <cstdio>
#include <ctime>
#include <functional>
#include <iostream>
#include <string>

// Answers invert() until the input ends. `invert` returns false for a singular matrix.
inline void time_inversions(std::function<void()> draw, std::function<bool()> invert) {
  draw();
  std::cout << "ready" << std::endl;
  for (std::string request; std::getline(std::cin, request);) {
    const auto start = std::clock();
    if (invert()) {
      std::cout << 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC << std::endl;
    } else {
      draw();
      std::cout << "singular" << std::endl;
    }
  }
}

// Answers the first request. `prepare` goes on to call time_inversions.
inline void serve(const char *version, void prepare(const char *p, long t, long n)) {
  std::string request;
  std::getline(std::cin, request);
  char p[700];
  long t, n;
  if (std::sscanf(request.c_str(), "prepare(%699[0-9], %ld, %ld)", p, &t, &n) == 3) prepare(p, t, n);
  else std::cout << version << std::endl;
}
