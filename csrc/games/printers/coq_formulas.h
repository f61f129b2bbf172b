/* Patterns and expressions in the notation of coq/Bridge/Readable.v. */
#ifndef GAMES_PRINTERS_COQ_FORMULAS_H
#define GAMES_PRINTERS_COQ_FORMULAS_H

#include "games/printers/coq_names.h"

bool is_ignored(const tree *pattern);

/* The binder for a pattern; then the lets that take it apart. Both add the
 * variables that they bind to the view. */
void write_binder(formula_writer *w, view *at, const tree *pattern);
void write_unpacking(formula_writer *w, view *at, const tree *pattern);

/* The lets for any pattern, if its binder was written as `whole`. */
void write_from_whole(formula_writer *w, view *at, const tree *pattern);

void write_formula(formula_writer *w, view at, const tree *form);

/* The same, fit to be the argument of a function. */
void write_atom(formula_writer *w, view at, const tree *form);

/* From `if` to `then`. */
void write_test(formula_writer *w, view at, const tree *test);

/* As a Coq list. */
void write_formulas(formula_writer *w, view at, const tree *forms);

#endif
