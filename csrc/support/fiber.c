#include "support/fiber.h"

#include "support/failure.h"

#include <sys/mman.h>

/* AddressSanitizer must hear of each switch, also when only the host was built
 * with it. Without it these are null. */
void start_switch(void **saved, const void *stack,
                  size_t size) __asm__("__sanitizer_start_switch_fiber")
    __attribute__((weak));
void finish_switch(void *saved, const void **stack,
                   size_t *size) __asm__("__sanitizer_finish_switch_fiber")
    __attribute__((weak));

static void leave_stack(void **saved, const void *stack, size_t size) {
  if (start_switch)
    start_switch(saved, stack, size);
}

static void enter_stack(void *saved, const void **stack, size_t *size) {
  if (finish_switch)
    finish_switch(saved, stack, size);
}

#ifdef RESIDUA_SANITIZE
enum { LEVEL_BYTES = 8192 };
#else
enum { LEVEL_BYTES = 2048 };
#endif

enum { GUARD_BYTES = 1 << 16, BASE_BYTES = 1 << 20, SHALLOW_LEVELS = 16 };

/* makecontext cannot portably pass a pointer. */
static _Thread_local fiber *starting;

static void release(fiber *self) {
  if (self->stack)
    munmap(self->stack, self->size);
  self->stack = NULL;
  self->size = 0;
}

bool fiber_reserve(fiber *self, size_t size) {
  size = (size / GUARD_BYTES + 2) * GUARD_BYTES;
  if (size <= self->size)
    return true;
  release(self);
  void *stack =
      mmap(NULL, size, PROT_READ | PROT_WRITE,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED)
    return false;
  self->stack = stack;
  self->size = size;
  if (mprotect(stack, GUARD_BYTES, PROT_NONE) != 0)
    release(self);
  return self->stack != NULL;
}

static void run_body(void) {
  fiber *self = starting;
  enter_stack(NULL, &self->outer_stack, &self->outer_size);
  self->body(self->argument);
  self->unfinished = false;
  leave_stack(NULL, self->outer_stack, self->outer_size);
}

void fiber_start(fiber *self, void (*body)(void *), void *argument) {
  getcontext(&self->inside);
  self->inside.uc_stack.ss_sp = self->stack + GUARD_BYTES;
  self->inside.uc_stack.ss_size = self->size - GUARD_BYTES;
  self->inside.uc_link = &self->outside;
  makecontext(&self->inside, run_body, 0);
  /* No longer needed; ASan would clear this much shadow at every switch. */
  self->inside.uc_stack.ss_size = 0;
  self->body = body;
  self->argument = argument;
  self->unfinished = true;
  starting = self;
  fiber_resume(self);
  starting = NULL;
}

void fiber_resume(fiber *self) {
  void *saved = NULL;
  leave_stack(&saved, self->stack, self->size);
  swapcontext(&self->outside, &self->inside);
  enter_stack(saved, NULL, NULL);
}

void fiber_yield(fiber *self) {
  void *saved = NULL;
  leave_stack(&saved, self->outer_stack, self->outer_size);
  swapcontext(&self->inside, &self->outside);
  enter_stack(saved, &self->outer_stack, &self->outer_size);
}

bool fiber_nearly_full(const fiber *self) {
  uintptr_t here = (uintptr_t)__builtin_frame_address(0);
  return here - (uintptr_t)self->stack < self->size / 4;
}

typedef struct deep_run {
  residua_status (*body)(void *);
  void *argument;
  residua_status status;
} deep_run;

static void keep_status(void *argument) {
  deep_run *run = argument;
  run->status = run->body(run->argument);
}

residua_status run_deep(size_t levels, residua_status (*body)(void *),
                        void *argument) {
  if (levels <= SHALLOW_LEVELS)
    return body(argument);
  fiber deep = {0};
  deep_run run = {body, argument, RESIDUA_INTERNAL};
  if (!fiber_reserve(&deep, BASE_BYTES + levels * LEVEL_BYTES))
    return fail_memory();
  fiber_start(&deep, keep_status, &run);
  release(&deep);
  return run.status;
}
