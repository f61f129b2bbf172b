/* The host's handlers, alternate stack and GMP allocators stay as they were. */
#include "host.h"

#include <residua.h>
#include <signal.h>
#include <string.h>

/* Offset from malloc's pointers, so that a mismatched free would crash. */
enum { OFFSET = 16 };
static long live_blocks;

static void *allocate(size_t size) {
  live_blocks++;
  char *start = malloc(size + OFFSET);
  EXPECT(start);
  return start + OFFSET;
}

static void *reallocate(void *block, size_t old_size, size_t size) {
  (void)old_size;
  char *start = realloc((char *)block - OFFSET, size + OFFSET);
  EXPECT(start);
  return start + OFFSET;
}

static void release(void *block, size_t size) {
  (void)size;
  live_blocks--;
  free((char *)block - OFFSET);
}

static void handler(int number) { (void)number; }

static char alternate[1 << 16];
static struct sigaction before[NSIG];

static int expect_no_change(void *calls, double seconds) {
  (void)seconds;
  ++*(int *)calls;
  for (int number = 1; number < NSIG; number++) {
    struct sigaction now = {0};
    sigaction(number, NULL, &now);
    EXPECT(now.sa_handler == before[number].sa_handler);
    EXPECT(now.sa_flags == before[number].sa_flags);
  }
  stack_t stack;
  sigaltstack(NULL, &stack);
  EXPECT(stack.ss_sp == alternate && stack.ss_size == sizeof alternate);
  sigset_t blocked;
  sigprocmask(SIG_BLOCK, NULL, &blocked);
  EXPECT(sigismember(&blocked, SIGUSR1) && !sigismember(&blocked, SIGUSR2));
  void *(*allocator)(size_t) = NULL;
  mp_get_memory_functions(&allocator, NULL, NULL);
  EXPECT(allocator == allocate);
  EXPECT(getenv("OCAMLRUNPARAM"));
  return 1;
}

int main(void) {
  mp_set_memory_functions(allocate, reallocate, release);
  sigaltstack(&(stack_t){.ss_sp = alternate, .ss_size = sizeof alternate},
              NULL);
  signal(SIGSEGV, handler);
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGUSR1);
  sigprocmask(SIG_SETMASK, &blocked, NULL);
  for (int number = 1; number < NSIG; number++)
    sigaction(number, NULL, &before[number]);

  int holds = 0;
  int calls = 0;
  residua_context *context = NULL;
  EXPECT(residua_context_new(&context) == RESIDUA_OK);
  EXPECT(residua_set_progress(context, expect_no_change, &calls) == RESIDUA_OK);
  EXPECT(residua_check_source(context, &holds, LONG_CLAIM) ==
         RESIDUA_CANCELLED);
  EXPECT(residua_check_source(NULL, &holds, TRUE_CLAIM) == RESIDUA_OK && holds);
  EXPECT(residua_check_source(NULL, &holds,
                              "game G { return 3^999 // 0; } claim G ~ G;") ==
         RESIDUA_BAD_INPUT);
  expect_no_change(&calls, 0);
  EXPECT(calls == 2 && live_blocks == 0);
  return residua_context_free(context);
}
