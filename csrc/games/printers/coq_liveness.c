#include "games/printers/coq_liveness.h"

#include <string.h>

static bool binds(const tree *pattern, const char *name) {
  for (size_t i = 0; i < tree_count(pattern); i++)
    if (binds(tree_at(pattern, i), name))
      return true;
  return strcmp(tree_string(pattern), name) == 0;
}

/* Of an expression, or of a list of them. */
static bool reads(const tree *form, const char *name) {
  if (tree_tagged(form, "var"))
    return strcmp(tree_string(tree_at(form, 2)), name) == 0;
  if (tree_tagged(form, "invoke"))
    return reads(tree_at(form, 5), name);
  if (tree_tagged(form, "for"))
    return reads(tree_at(form, 4), name) ||
           (!binds(tree_at(form, 3), name) &&
            (reads(tree_at(form, 2), name) || reads(tree_at(form, 5), name)));
  for (size_t i = 0; i < tree_count(form); i++)
    if (reads(tree_at(form, i), name))
      return true;
  return false;
}

fate fate_from(const tree *block, size_t index, const char *name) {
  fate found = FATE_KEPT;
  while (found == FATE_KEPT && index < tree_count(block))
    found = fate_in(tree_at(block, index++), name);
  return found;
}

fate fate_in_round(const tree *loop, const char *name) {
  return binds(tree_at(loop, 2), name) ? FATE_ENDED
                                       : fate_from(tree_at(loop, 4), 0, name);
}

static fate fate_in_branches(const tree *form, const char *name) {
  fate yes = fate_from(tree_at(form, 3), 0, name);
  fate no = fate_from(tree_at(form, 4), 0, name);
  return yes == FATE_READ || no == FATE_READ ? FATE_READ
         : yes == no                         ? yes
                                             : FATE_KEPT;
}

fate fate_in(const tree *statement, const char *name) {
  const tree *first = tree_at(statement, 2);
  const tree *second = tree_at(statement, 3);
  if (tree_tagged(statement, "return"))
    return reads(first, name) ? FATE_READ : FATE_ENDED;
  if (tree_tagged(statement, "if"))
    return reads(first, name) ? FATE_READ : fate_in_branches(statement, name);
  /* A call has the name of its callee there, and then its arguments. */
  if (reads(second->kind == TREE_TEXT ? tree_at(statement, 4) : second, name))
    return FATE_READ;
  if (tree_tagged(statement, "for"))
    return fate_in_round(statement, name) == FATE_READ ? FATE_READ : FATE_KEPT;
  bool draws_table = tree_tagged(statement, "function") ||
                     tree_tagged(statement, "permutation");
  return !draws_table && binds(first, name) ? FATE_ENDED : FATE_KEPT;
}
