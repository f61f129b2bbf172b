#include "games/too_large.h"

bool same_value(const tree *one, const tree *other) {
  enum { DEEPEST = 8 };
  if (one->kind != other->kind || one->height > DEEPEST ||
      tree_count(one) != tree_count(other))
    return false;
  for (size_t i = 0; i < tree_count(one); i++)
    if (!same_value(tree_at(one, i), tree_at(other, i)))
      return false;
  return mpz_cmp(tree_mpz(one), tree_mpz(other)) == 0;
}

/* Whether each integer param is at least as large, and each other the same. */
static bool no_smaller(const tree *one, const tree *other) {
  for (size_t i = 0; i < tree_count(one); i++) {
    const tree *mine = tree_at(tree_at(one, i), 1);
    const tree *theirs = tree_at(tree_at(other, i), 1);
    if (mine->kind == TREE_INT && theirs->kind == TREE_INT
            ? mpz_cmp(tree_mpz(mine), tree_mpz(theirs)) < 0
            : !same_value(mine, theirs))
      return false;
  }
  return true;
}

bool rules_out(const too_large *known, const tree *setting) {
  for (size_t i = 0; i < known->count; i++)
    if (no_smaller(setting, known->settings[i]))
      return true;
  return known->count == MOST_TOO_LARGE;
}

void note_too_large(too_large *known, const tree *setting) {
  if (known->count < MOST_TOO_LARGE)
    known->settings[known->count++] = setting;
}
