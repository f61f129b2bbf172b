#include "support/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 8, FIRST_BLOCK = 1000, LARGEST_BLOCK = 1 << 22 };

struct arena_block {
  struct arena_block *previous;
  _Alignas(ALIGNMENT) char bytes[];
};

static bool add_block(arena *memory, size_t needed) {
  size_t size = memory->total < LARGEST_BLOCK ? memory->total + FIRST_BLOCK
                                              : LARGEST_BLOCK;
  if (size < needed)
    size = needed;
  struct arena_block *block = malloc(sizeof *block + size);
  if (!block)
    return false;
  block->previous = memory->blocks;
  memory->blocks = block;
  memory->next = block->bytes;
  memory->room = size;
  memory->total += size;
  return true;
}

void *arena_alloc(arena *memory, size_t count, size_t size) {
  size_t bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
    memory->failed = true;
  if (memory->failed)
    return NULL;
  bytes = bytes ? (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT : ALIGNMENT;
  if (bytes > memory->room && !add_block(memory, bytes)) {
    memory->failed = true;
    return NULL;
  }
  char *start = memory->next;
  memory->next += bytes;
  memory->room -= bytes;
  return memset(start, 0, bytes);
}

char *arena_copy(arena *memory, const char *bytes, size_t size) {
  char *copy = arena_alloc(memory, size + 1, 1);
  if (copy && size)
    memcpy(copy, bytes, size);
  return copy;
}

void *arena_grow(arena *memory, void *items, size_t count, size_t size) {
  /* The capacity is the least power of two that holds `count` items. */
  if (count & (count - 1))
    return items;
  void *larger = arena_alloc(memory, count ? 2 * count : 1, size);
  if (larger && count)
    memcpy(larger, items, count * size);
  return larger;
}

void arena_absorb(arena *whole, arena *part) {
  struct arena_block **end = &part->blocks;
  while (*end)
    end = &(*end)->previous;
  *end = whole->blocks;
  whole->blocks = part->blocks;
  whole->total += part->total;
  *part = (arena){0};
}

void arena_free(arena *memory) {
  while (memory->blocks) {
    struct arena_block *previous = memory->blocks->previous;
    free(memory->blocks);
    memory->blocks = previous;
  }
  *memory = (arena){0};
}
