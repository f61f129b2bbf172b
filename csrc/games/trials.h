/* Small settings of the params that meet the requirements of a file. They are
 * found and loaded on demand, always in the same order, and shared by all its
 * claims. */
#ifndef GAMES_TRIALS_H
#define GAMES_TRIALS_H

#include "games/too_large.h"
#include "support/call.h"

typedef enum trial_state {
  TRIAL_UNTRIED,
  TRIAL_LOADED,
  TRIAL_TOO_LARGE,
  TRIAL_UNFIT
} trial_state;

typedef struct trial {
  trial_state state;
  size_t session;       /* the kernel's handle, once it is loaded */
  const tree *settings; /* for the kernel */
  const tree *planned;  /* every param, as far as it is known unloaded */
  const tree *params;   /* ((name value) ...), once it is loaded */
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

trial own_trial(const residua_program *program);

/* The trial of this number, or NULL if there are no more. The first has the
 * program's own params, so the program must be open. */
RESIDUA_CHECKED residua_status trial_at(call *self, const trial **found,
                                        residua_program *program, size_t index);

/* Loads the whole file for a trial that trial_at has given, unless that has
 * been tried. */
RESIDUA_CHECKED residua_status trial_load(call *self, residua_program *program,
                                          size_t index);

residua_status trials_close(trials *all);

#endif
