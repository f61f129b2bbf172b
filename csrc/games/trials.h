/* Small settings of the params under which a file loads. They are found on
 * demand, always in the same order, and shared by all its claims. */
#ifndef GAMES_TRIALS_H
#define GAMES_TRIALS_H

#include "support/call.h"
#include "support/tree.h"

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
} trials;

/* The trial of this number, or NULL if there are no more. The first has the
 * program's own params, so the program must be open. */
RESIDUA_CHECKED residua_status trial_at(call *self, const trial **found,
                                        residua_program *program, size_t index);

residua_status trials_close(trials *all);

/* Deep values are taken for different, which costs only a repeated check. */
bool same_value(const tree *one, const tree *other);

#endif
