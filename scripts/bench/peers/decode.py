"""Prints galois's version, and its least milliseconds to decode a (255, 223) word with 16 errors: `decode.py RUNS`."""

import sys
import timeit

import galois

code = galois.ReedSolomon(255, 223)
message = code.field([(7 * i + 1) % 256 for i in range(223)])
word = code.encode(message)
for i in range(16):
    word[15 * i + 3] += code.field(i + 1)

# The first decoding compiles the arithmetic, which must not be timed.
assert (code.decode(word) == message).all()
print(galois.__version__, 1000 * min(timeit.repeat(lambda: code.decode(word), number=1, repeat=int(sys.argv[1]))))
