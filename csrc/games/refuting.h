/* A short search for params at which the checker finds a claim false. */
#ifndef GAMES_REFUTING_H
#define GAMES_REFUTING_H

#include "games/program.h"

/* Starts as {0}. The fault lives in the call's arena, and the rest as long as
 * the program stays open. */
typedef struct refutation {
  const tree *params;  /* ((name value) ...), or NULL if none was found */
  const char *fault;   /* the message, if a run faults there */
  const tree *verdict; /* else the checker's reply there */
  size_t held;         /* at how many settings the claim was true */
} refutation;

/* The program must be open. */
RESIDUA_CHECKED residua_status refute(call *self, refutation *found,
                                      residua_program *program, size_t claim);

/* Only at the program's own params, but with all the steps. */
RESIDUA_CHECKED residua_status refute_in_full(call *self, refutation *found,
                                              residua_program *program,
                                              size_t claim);

#endif
