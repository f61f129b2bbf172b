#include "runtime/parts.h"

#include "runtime/versions.h"
#include "support/fiber.h"

#include <signal.h>
#include <sys/mman.h>

#define CAML_NAME_SPACE
#include <caml/callback.h>
#include <caml/mlvalues.h>

enum { PART_BYTES = 16 << 20, STACK_BYTES = 1 << 20 };

/* Both lists end in null. The first has each module's table of stack frames,
 * in the order of the link; the second has those of the pauses. */
extern void *caml_frametable[];
extern void *const kernel_part_ends[];

static fiber startup;
static size_t parts_started, tables_known;

/* Gives the number of tables in the next part. */
static size_t count_tables(void) {
  void **next = caml_frametable + tables_known;
  size_t count = 1;
  while (next[count - 1] != kernel_part_ends[parts_started])
    count++;
  return count;
}

/* The runtime would index all the tables at once, so it sees a shorter list. */
static void *hidden_table;

static void start_runtime(void *unused) {
  static char name[] = "residua";
  static char *arguments[] = {name, NULL};
  (void)unused;
  tables_known = count_tables();
  hidden_table = caml_frametable[tables_known];
  caml_frametable[tables_known] = NULL;
  caml_startup_exn(arguments);
}

value bridge_pause(value unit);

value bridge_pause(value unit) {
  if (parts_started++ == 0)
    caml_frametable[tables_known] = hidden_table;
  fiber_yield(&startup);
  size_t count = count_tables();
  ocaml_add_frame_tables(caml_frametable + tables_known, count);
  tables_known += count;
  return unit;
}

bool system_has(size_t bytes) {
  void *probe = mmap(NULL, bytes, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return probe != MAP_FAILED && munmap(probe, bytes) == 0;
}

/* The fiber keeps the mask that it starts with. So signals wait while it runs,
 * as they must until OCaml 5's stack is reserved. */
static void start_fiber(void) {
  sigset_t all, host_mask;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &host_mask);
  fiber_start(&startup, start_runtime, NULL);
  pthread_sigmask(SIG_SETMASK, &host_mask, NULL);
}

part_outcome start_next_part(void) {
  if (!kernel_part_ends[parts_started])
    return PART_NONE_LEFT;
  if (!system_has(PART_BYTES) || !fiber_reserve(&startup, STACK_BYTES))
    return PART_NO_MEMORY;
  if (parts_started)
    fiber_resume(&startup);
  else
    start_fiber();
  /* Only an exception ends the fiber: the last part has a pause too. */
  return startup.unfinished ? PART_STARTED : PART_FAILED;
}
