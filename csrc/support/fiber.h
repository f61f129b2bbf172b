/* Stacks of the library's own, so that deep recursion never depends on how
 * small the caller's stack is. */
#ifndef SUPPORT_FIBER_H
#define SUPPORT_FIBER_H

#include "residua.h"

#include <stdbool.h>
#include <ucontext.h>

/* Starts as {0}. */
typedef struct fiber {
  ucontext_t inside, outside;
  char *stack;
  size_t size;
  void (*body)(void *argument);
  void *argument;
  bool unfinished;
  const void *outer_stack; /* for AddressSanitizer */
  size_t outer_size;
} fiber;

/* Gives an idle fiber a stack of at least `size` bytes. */
bool fiber_reserve(fiber *self, size_t size);

/* These two return when the body ends or yields. */
void fiber_start(fiber *self, void (*body)(void *), void *argument);
void fiber_resume(fiber *self);

/* These two are for the body. */
void fiber_yield(fiber *self);
bool fiber_nearly_full(const fiber *self);

/* Runs `body` with room for that many levels of recursion. */
RESIDUA_CHECKED residua_status run_deep(size_t levels,
                                        residua_status (*body)(void *),
                                        void *argument);

#endif
