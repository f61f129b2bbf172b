/* Small settings of the params under which a file loads. They are found on
 * demand, always in the same order, and shared by all its claims. */
#ifndef GAMES_TRIALS_H
#define GAMES_TRIALS_H

#include "games/too_large.h"
#include "support/call.h"

typedef struct trial {
  size_t session;     /* the kernel's handle */
  const tree *params; /* ((name value) ...) */
} trial;

/* Starts as {0}. */
typedef struct trials {
  arena memory, replies;
  trial *found;
  size_t count;
  size_t phase, tried, kept; /* the last two are of this phase */
  uint64_t steps;            /* for loading one */
  too_large to_load;
  uint64_t *seen; /* a hash table of the choices of variants that were tried */
} trials;

/* The trial of this number, or NULL if there are no more. The first has the
 * program's own params, so the program must be open. */
RESIDUA_CHECKED residua_status trial_at(call *self, const trial **found,
                                        residua_program *program, size_t index);

residua_status trials_close(trials *all);

#endif
