/* The claims of a file for all params, as Coq statements and goals. Both
 * functions take one attempt for each claim. */
#ifndef GAMES_PRINTERS_COQ_GOALS_H
#define GAMES_PRINTERS_COQ_GOALS_H

#include "games/printers/coq_claims.h"

/* How deep write_goals recurses, beyond the height of the trees. */
enum { GOAL_LEVELS = 8 * MOST_STATEMENTS };

/* Defines `claim_1` and `claim_1_statement`, and proves what the prover proved
 * within `steps`. */
void write_statements(buffer *out, const syntax *parsed,
                      const residua_attempt *const *attempts, uint64_t steps);

/* For each open claim, `claim_1_goal` and the bridge from it, or why not.
 * `faultless` says of which the prover shows that no run faults. It imports
 * MathComp, so no term of GameNotation.v may follow. */
void write_goals(buffer *out, const syntax *parsed,
                 const residua_attempt *const *attempts, const bool *faultless);

#endif
