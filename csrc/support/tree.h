/* The C form of coq/Kernel/Tree.v: all the data that crosses to the kernel.
 *
 * Trees are immutable and live in an arena. No function here returns NULL: when
 * the arena fails, or a child is missing, the result is an empty node. */
#ifndef SUPPORT_TREE_H
#define SUPPORT_TREE_H

#include "residua.h"
#include "support/arena.h"

typedef enum tree_kind { TREE_NODE, TREE_INT, TREE_TEXT } tree_kind;

typedef struct tree {
  tree_kind kind;
  uint32_t height; /* 0 for a leaf or an empty node */
  union {
    mpz_t integer; /* read-only: its limbs are in the arena */
    struct {
      size_t count; /* of children or bytes */
      union {
        const struct tree *const *children;
        const char *text; /* NUL-terminated, but may hold any byte */
      };
    };
  };
} tree;

const tree *tree_integer(arena *memory, const mpz_t integer);
const tree *tree_unsigned(arena *memory, uint64_t integer);
const tree *tree_bytes(arena *memory, const void *bytes, size_t size);
const tree *tree_text(arena *memory, const char *text);
const tree *tree_node(arena *memory, const tree *const *children, size_t count);

/* These two keep their last argument, which must outlive the tree. */
const tree *tree_of_limbs(arena *memory, mp_size_t size,
                          const mp_limb_t *limbs);
const tree *tree_of_children(arena *memory, size_t count,
                             const tree *const *children);

/* NODE(memory, a, b, c) is the node (a b c). C evaluates a, b and c in no
 * fixed order. */
#define NODE(memory, ...)                                                      \
  tree_node(memory, (const tree *[]){__VA_ARGS__},                             \
            sizeof((const tree *[]){__VA_ARGS__}) / sizeof(const tree *))

/* The children of a node that is being built; starts as {0}. */
typedef struct tree_list {
  const tree **children;
  size_t count;
} tree_list;

void tree_push(arena *memory, tree_list *list, const tree *child);
const tree *tree_of_list(arena *memory, const tree_list *list);

/* The number of children; 0 for a leaf. */
size_t tree_count(const tree *node);
const tree *tree_at(const tree *node, size_t index);

/* The integer, or 0 for any other tree. */
mpz_srcptr tree_mpz(const tree *leaf);
size_t tree_size(const tree *leaf);

/* The text, or "" for any other tree. */
const char *tree_string(const tree *leaf);

/* Whether the first child is this text. */
bool tree_tagged(const tree *node, const char *tag);

/* Whether the children are, one for each letter of `shape`, an integer (i), a
 * text (t), a node (n) or anything (.). */
bool tree_shaped(const tree *node, const char *shape);

#endif
