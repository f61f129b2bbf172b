#include "support/tree.h"

#include <string.h>

_Static_assert(GMP_NUMB_BITS == 64, "a limb must hold 64 bits");

static const tree empty = {.kind = TREE_NODE};

const tree *tree_of_limbs(arena *memory, mp_size_t size,
                          const mp_limb_t *limbs) {
  tree *leaf = arena_alloc(memory, 1, sizeof *leaf);
  if (!leaf)
    return &empty;
  leaf->kind = TREE_INT;
  mpz_roinit_n(leaf->integer, limbs, size);
  return leaf;
}

const tree *tree_integer(arena *memory, const mpz_t integer) {
  size_t size = mpz_size(integer);
  mp_limb_t *limbs = arena_alloc(memory, size, sizeof *limbs);
  if (!limbs)
    return &empty;
  memcpy(limbs, mpz_limbs_read(integer), size * sizeof *limbs);
  return tree_of_limbs(memory, mpz_sgn(integer) * (mp_size_t)size, limbs);
}

const tree *tree_unsigned(arena *memory, uint64_t integer) {
  mp_limb_t limb = integer;
  mpz_t view;
  return tree_integer(memory, mpz_roinit_n(view, &limb, 1));
}

const tree *tree_bytes(arena *memory, const void *bytes, size_t size) {
  const char *copy = arena_copy(memory, bytes, size);
  tree *leaf = arena_alloc(memory, 1, sizeof *leaf);
  if (!leaf)
    return &empty;
  leaf->kind = TREE_TEXT;
  leaf->count = size;
  leaf->text = copy;
  return leaf;
}

const tree *tree_text(arena *memory, const char *text) {
  return tree_bytes(memory, text, strlen(text));
}

const tree *tree_of_children(arena *memory, size_t count,
                             const tree *const *children) {
  tree *node = arena_alloc(memory, 1, sizeof *node);
  if (!node)
    return &empty;
  node->kind = TREE_NODE;
  node->count = count;
  node->children = children;
  for (size_t i = 0; i < count; i++)
    if (children[i]->height >= node->height)
      node->height = children[i]->height + 1;
  return node;
}

const tree *tree_node(arena *memory, const tree *const *children,
                      size_t count) {
  const tree **copy = arena_alloc(memory, count, sizeof(const tree *));
  if (!copy)
    return &empty;
  for (size_t i = 0; i < count; i++)
    copy[i] = children[i];
  return tree_of_children(memory, count, copy);
}

void tree_push(arena *memory, tree_list *list, const tree *child) {
  const tree **children =
      arena_grow(memory, list->children, list->count, sizeof(const tree *));
  if (children) {
    children[list->count++] = child;
    list->children = children;
  }
}

const tree *tree_of_list(arena *memory, const tree_list *list) {
  return tree_of_children(memory, list->count, list->children);
}

size_t tree_count(const tree *node) {
  return node->kind == TREE_NODE ? node->count : 0;
}

const tree *tree_at(const tree *node, size_t index) {
  return index < tree_count(node) ? node->children[index] : &empty;
}

mpz_srcptr tree_mpz(const tree *leaf) {
  static mp_limb_t no_limb;
  static const mpz_t zero = MPZ_ROINIT_N(&no_limb, 0);
  return leaf->kind == TREE_INT ? leaf->integer : zero;
}

size_t tree_size(const tree *leaf) { return mpz_get_ui(tree_mpz(leaf)); }

const char *tree_string(const tree *leaf) {
  return leaf->kind == TREE_TEXT ? leaf->text : "";
}

bool tree_tagged(const tree *node, const char *tag) {
  return strcmp(tree_string(tree_at(node, 0)), tag) == 0;
}

bool tree_shaped(const tree *node, const char *shape) {
  static const char letters[] = {
      [TREE_NODE] = 'n', [TREE_INT] = 'i', [TREE_TEXT] = 't'};
  if (node->kind != TREE_NODE || node->count != strlen(shape))
    return false;
  for (size_t i = 0; i < node->count; i++)
    if (shape[i] != '.' && shape[i] != letters[node->children[i]->kind])
      return false;
  return true;
}
