/* What the parts of the printer of readable games share. Each mirrors its part
 * of coq/Bridge/Unfolding.v, and writes all that a run may do from a point on.
 */
#ifndef GAMES_PRINTERS_COQ_PATHS_H
#define GAMES_PRINTERS_COQ_PATHS_H

#include "games/printers/coq_formulas.h"

/* A set of places, in the order in which they were added. */
typedef struct slots {
  slot *places;
  size_t count;
} slots;

/* A game or a library with its arguments. */
typedef struct instance {
  const tree *form;
  scope given; /* its arguments */
  scope body;
} instance;

typedef struct game_writer {
  formula_writer w;
  buffer *plan;
  instance *instances;
  size_t instance_count;
  slots written; /* since the innermost rehearsal began */
  slots counted; /* the calls of the oracles that an attacker gets */
  size_t statements, work, uses;
  const char *obstacle;
} game_writer;

/* A place in a block, and what follows the block. */
typedef struct cursor {
  const tree *block;
  size_t index;
  const struct cursor *after;
} cursor;

typedef struct point {
  cursor next;
  view at;
  size_t depth;  /* how many more calls may nest */
  bool attacked; /* inside an oracle that an attacker called */
  int indent;
  struct ending *then;
} point;

typedef enum ending_kind {
  ENDS_INSTANCE,
  ENDS_CALL,
  ENDS_ROUND,
  ENDS_OFFER
} ending_kind;

/* What happens when a body is over. */
typedef struct ending {
  ending_kind kind;
  point caller;        /* where a call goes on, */
  const tree *pattern; /* and what gets its result */
  slots state;         /* of a round or an offer */
  bool returns;        /* some round does */
} ending;

/* ---- coq_paths.c */

void start_line(game_writer *g, int indent, const char *words);
void write_rest(game_writer *g, point here);

/* Goes on after `return`. The result is the expression, or else the text. */
void write_return(game_writer *g, point here, const tree *result,
                  const char *text);

/* Notes the shared variables that an assignment to the pattern writes. */
void note_pattern(game_writer *g, scope in, const tree *pattern);

/* The plan for a path that needs none. */
extern const char no_plan[];

/* ---- coq_tuples.c */

extern const slot memory_slot;

bool has_slot(slots set, slot place);
void add_slot(game_writer *g, slots *set, slot place);

/* Notes a write, and writes the variable that it binds. */
void write_target(game_writer *g, point *here, slot place);

/* A run through a body that leaves no text, to find what it writes. */
typedef struct rehearsal {
  size_t text, plan, statements;
  slots written;
} rehearsal;

rehearsal begin_rehearsal(game_writer *g);

/* Adds to `state` what was written and outlives a call from `here`. */
void end_rehearsal(game_writer *g, rehearsal begun, point here, slots *state);

void write_tuple(game_writer *g, const binding *bindings, slots state);

/* Binds each place. As the argument of a `fun`, it needs `quoted`. */
void write_tuple_pattern(game_writer *g, point *here, slots state, bool quoted);

/* The term that takes a place from the tuple `state`. */
void write_projection(game_writer *g, slots state, slot place);

/* Into the plan. */
void write_layout(game_writer *g, slots state);

/* ---- coq_loops.c */

void write_loop(game_writer *g, point here, const tree *loop);

/* The end of a round; with a result, as in write_return. */
void write_round_end(game_writer *g, point here, const tree *result,
                     const char *text);

/* ---- coq_calls.c */

extern const char always_faults[];

/* The thing to call that an argument names, if any. */
bool passes_thing(game_writer *g, thing *passed, scope in, const tree *form);

thing thing_named(scope in, const char *name);

/* Names the tables that a block draws, but for shared ones if `unshared`. */
void name_tables(game_writer *g, scope *in, const tree *block, bool unshared);

/* NULL if the instance has no such oracle. */
const tree *find_oracle(const game_writer *g, thing oracle);

/* Each sets the obstacle if its need is not met. */
void need_values(game_writer *g, scope in, const tree *actuals);
void need_memory(game_writer *g, point here);

void write_call(game_writer *g, point here, const tree *form);

/* Without `actuals`, the oracle takes them from the list `arguments`. */
void write_oracle_call(game_writer *g, point here, thing oracle,
                       const tree *actuals, ending *then);

/* ---- coq_offers.c */

/* A statement with `with`. */
void write_conversation(game_writer *g, point here, const tree *form);

/* The attack on the library that is the last instance. */
void write_library_attack(game_writer *g, point here);

/* ---- coq_games.c */

void write_instance_end(game_writer *g, point here, const tree *result,
                        const char *text);

#endif
