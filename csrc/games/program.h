/* A parsed file, its settings, and its open session in the kernel. */
#ifndef GAMES_PROGRAM_H
#define GAMES_PROGRAM_H

#include "games/outline.h"
#include "games/trials.h"

/* The kernel recurses along a block, a chain of procs or nested syntax. */
enum { STACK_PER_TOKEN = 128 };

typedef struct setting {
  arena memory;
  const tree *value; /* NULL for the default */
} setting;

struct residua_program {
  arena memory;
  syntax parsed;
  outline outline;
  setting *settings; /* one for each param */

  /* The rest is set while the kernel has the file open. */
  size_t session; /* the kernel's handle */
  arena session_memory;
  const tree *params; /* ((name value) ...) */
  const char **param_texts;
  trials trials;
  const tree **refutations; /* the verdict on each claim that was refuted */
};

/* call_begin and call_end, for a call that works on a program. */
RESIDUA_CHECKED residua_status program_begin(call *self,
                                             const residua_context *context,
                                             residua_program *program);
residua_status program_end(call *self, residua_program *program,
                           residua_status status);

/* handle_take, for a call that only reads what was parsed. */
RESIDUA_CHECKED residua_status program_take(residua_program *program);

/* Opens the session if need be. */
RESIDUA_CHECKED residua_status program_open(call *self,
                                            residua_program *program);

/* As residua_check. */
RESIDUA_CHECKED residua_status program_check(call *self,
                                             residua_result **result,
                                             residua_program *program,
                                             size_t index);

/* As residua_conclude. */
RESIDUA_CHECKED residua_status
program_conclude(call *self, const residua_conclusion **conclusion,
                 residua_program *program, size_t index);

/* Parses a use. *located is the file with `game` as its fragment. */
RESIDUA_CHECKED residua_status program_use(call *self, const tree **use,
                                           syntax *located,
                                           const residua_program *program,
                                           const char *game);

/* The declaration of this name and kind; `what` is the kind in words. */
RESIDUA_CHECKED residua_status program_find(const symbol **found,
                                            const residua_program *program,
                                            const char *name, meaning kind,
                                            const char *what);

/* The settings, as the kernel takes them. */
const tree *program_settings(call *self, const residua_program *program);

/* The prover on an assertion of an open file. The reply is ("proved" names) or
 * ("open" hindrance flowcharts cut_short). Running out of memory is reported
 * at `place`. */
RESIDUA_CHECKED residua_status ask_prover(call *self, const tree **reply,
                                          const syntax *parsed, size_t session,
                                          size_t index, size_t place);

/* The prover gets this share of the limit on steps, as its own are slower. */
enum { PROVER_SHARE = 125 };

#endif
