/* Variables that are released at the end of their block, so that TRY may leave
 * it from anywhere. */
#ifndef SUPPORT_LOCAL_H
#define SUPPORT_LOCAL_H

#include "support/buffer.h"
#include "support/call.h"

static inline void release_integer(mpz_t *integer) { mpz_clear(*integer); }

/* Declares an mpz_t that starts as 0. */
#define LOCAL_INTEGER(name)                                                    \
  mpz_t name __attribute__((cleanup(release_integer)));                        \
  mpz_init(name)

/* Declares an empty buffer. */
#define LOCAL_BUFFER(name)                                                     \
  buffer name __attribute__((cleanup(buffer_free))) = {0}

typedef struct outer_arena {
  call *owner;
  arena memory;
} outer_arena;

static inline void restore_arena(outer_arena *outer) {
  outer->memory.failed |= outer->owner->memory.failed;
  arena_free(&outer->owner->memory);
  outer->owner->memory = outer->memory;
}

/* What the rest of the block puts in the call's arena ends with the block. */
#define LOCAL_ARENA(self)                                                      \
  outer_arena outer __attribute__((cleanup(restore_arena), unused)) = {        \
      self, call_keep_memory(self)}

#endif
