/* For the small hosts of this folder, which print nothing unless they fail. */
#ifndef TESTS_HOST_H
#define TESTS_HOST_H

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(condition)                                                      \
  do {                                                                         \
    if (!(condition)) {                                                        \
      fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition);          \
      exit(1);                                                                 \
    }                                                                          \
  } while (0)

#define TRUE_CLAIM                                                             \
  "game G { x <$ range(300); y <$ range(300); return (x + y) % 300; }"         \
  "game H { x <$ range(300); return x; } claim G ~ H;"

#define LONG_CLAIM                                                             \
  "game G { x <$ range(10^4); y <$ range(10^4); return x * y % 7; }"           \
  "claim G ~ G;"

#endif
