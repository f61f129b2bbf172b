/* A claim as a goal about readable games: what `goal_of` of
 * coq/Bridge/ReadableClaims.v reduces to, for all params. */
#ifndef GAMES_PRINTERS_COQ_CLAIMS_H
#define GAMES_PRINTERS_COQ_CLAIMS_H

#include "games/printers/coq_games.h"

/* The summands of a claim or a comparison, as in ReadableClaims.v. */
const tree *summands_of(arena *memory, const tree *claim);

/* The goal, and the list of its hints. Returns NULL, or why there is no such
 * goal; the texts are then of no use. */
const char *write_readable(buffer *out, buffer *hints, const syntax *parsed,
                           const tree *claim);

#endif
