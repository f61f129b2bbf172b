/* What the names of a game stand for at one point of one path through it, and
 * the Coq variables that hold their values there. */
#ifndef GAMES_PRINTERS_COQ_NAMES_H
#define GAMES_PRINTERS_COQ_NAMES_H

#include "games/parser/syntax.h"
#include "support/buffer.h"

/* In the order in which a tuple has them. */
typedef enum slot_kind {
  SLOT_LOCAL,
  SLOT_SHARED,
  SLOT_TABLE,
  SLOT_CALLS,
  SLOT_MEMORY,
  SLOT_ARGUMENT /* of a use, as it was given; never in a tuple */
} slot_kind;

/* A place that holds something. Frames are numbered as in Meaning.v. */
typedef struct slot {
  slot_kind kind;
  size_t frame;
  const char *text;
} slot;

typedef struct binding {
  slot place;
  const char *variable;
  bool borrowed; /* the variable is an argument's, so a write needs another */
  const struct binding *older;
} binding;

typedef enum thing_kind {
  THING_DECLARED,
  THING_TABLE,
  THING_LIBRARY,
  THING_ORACLE
} thing_kind;

/* A thing to call. */
typedef struct thing {
  thing_kind kind;
  size_t frame; /* of the table, or of the instance */
  const char *text;
} thing;

typedef struct named_thing {
  const char *name;
  thing named;
  const struct named_thing *older;
} named_thing;

typedef struct scope {
  slot_kind locals;
  size_t frame;
  size_t home;         /* the instance, if there are `oracles` */
  const tree *oracles; /* whose shared variables the body sees */
  const named_thing *things;
} scope;

typedef struct view {
  scope in;
  const binding *bindings;
} view;

typedef struct formula_writer {
  buffer *out;
  const syntax *parsed;
  arena memory;
  int indent; /* of the statement being written; 0 inside an expression */
} formula_writer;

/* Whether `words`, which has a space on each side of each word, has this one.
 */
bool is_among(const char *word, const char *words);

const symbol *declared_as(const formula_writer *w, const char *name,
                          unsigned meanings);

/* Adds a prime to a name that Coq has taken. */
void write_global(formula_writer *w, const char *name);

bool same_slot(slot a, slot b);
bool is_shared(scope in, const char *name);

/* Where an assignment to the name goes. */
slot slot_named(scope in, const char *name);

const binding *find_binding(const binding *bindings, slot place);

/* The variable that a write to the place binds. */
const char *bind_slot(formula_writer *w, const binding **bindings, slot place);

/* Lets the place share the variable of another, until it is written. */
void borrow(formula_writer *w, const binding **bindings, slot place,
            const char *variable);

/* Frees the variable of a place; without a text, those of its whole frame. */
void release(formula_writer *w, const binding **bindings, slot place);

/* The variable, or what a place holds before it is written. */
void write_slot(formula_writer *w, const binding *bindings, slot place);

void name_thing(formula_writer *w, scope *in, const char *name, thing named);
const thing *find_thing(scope in, const char *name);

#endif
