/* Games in the toolbox's notation: what `readable` of coq/Bridge/Unfolding.v
 * reduces to. Coq checks that, so nothing here is trusted. */
#ifndef GAMES_PRINTERS_COQ_GAMES_H
#define GAMES_PRINTERS_COQ_GAMES_H

#include "games/parser/syntax.h"
#include "support/buffer.h"

/* In one game, with calls inlined and what follows an `if` in both branches. */
enum { MOST_STATEMENTS = 1000 };

/* The game that a use stands for, and its `hint` for the bridge. Returns NULL,
 * or why it has no such form; the texts are then of no use. */
const char *write_game(buffer *out, buffer *hint, const syntax *parsed,
                       const tree *use);

#endif
