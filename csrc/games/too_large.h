/* Settings of the params that needed more than their share of the steps. */
#ifndef GAMES_TOO_LARGE_H
#define GAMES_TOO_LARGE_H

#include "support/tree.h"

enum { MOST_TOO_LARGE = 64 };

/* Starts as {0}. Each setting is ((name value) ...), with every param. */
typedef struct too_large {
  const tree *settings[MOST_TOO_LARGE];
  size_t count;
} too_large;

/* Whether the setting would most likely run out of steps too: it is nowhere
 * smaller than one that did, or too many did. */
bool rules_out(const too_large *known, const tree *setting);

void note_too_large(too_large *known, const tree *setting);

/* Deep values are taken for different, which costs only a repeated check. */
bool same_value(const tree *one, const tree *other);

#endif
