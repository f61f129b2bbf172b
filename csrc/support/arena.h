/* Memory that is released all at once. */
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {0}. `failed` stays set after an allocation fails, so that a run
 * of constructors needs one check at its end. */
typedef struct arena {
  struct arena_block *blocks;
  char *next;
  size_t room;
  size_t total;
  bool failed;
} arena;

/* Zeroed room for `count` items, or NULL. */
void *arena_alloc(arena *memory, size_t count, size_t size);

/* A NUL-terminated copy, or NULL. */
char *arena_copy(arena *memory, const char *bytes, size_t size);

/* Room for one more item in an array that holds `count` items and has only
 * ever been grown by this function. Returns the array, or NULL. */
void *arena_grow(arena *memory, void *items, size_t count, size_t size);

/* Makes the memory of `part` that of `whole`, and empties `part`. */
void arena_absorb(arena *whole, arena *part);

void arena_free(arena *memory);

#endif
