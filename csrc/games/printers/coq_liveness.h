/* Which variables a block reads before it writes them. */
#ifndef GAMES_PRINTERS_COQ_LIVENESS_H
#define GAMES_PRINTERS_COQ_LIVENESS_H

#include "support/tree.h"

typedef enum fate {
  FATE_READ,  /* some path may read the value */
  FATE_ENDED, /* each path overwrites it or returns */
  FATE_KEPT   /* neither */
} fate;

/* Of the value that the name has before a statement. */
fate fate_in(const tree *statement, const char *name);

/* The same before the statement `index` of a block, up to its end. */
fate fate_from(const tree *block, size_t index, const char *name);

/* The same before a round of a `for`. */
fate fate_in_round(const tree *loop, const char *name);

#endif
