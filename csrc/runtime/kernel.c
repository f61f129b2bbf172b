/* One call at a time runs on the kernel's fiber. At each poll it yields to the
 * caller's stack, where the progress callback runs and where another thread may
 * fork. A child inherits the call suspended, and unwinds it before its own. */
#include "runtime/kernel.h"

#include "runtime/embedding.h"
#include "runtime/versions.h"
#include "runtime/wire.h"
#include "support/fiber.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

enum { BASE_STACK = 16 << 20, LEVEL_STACK = 4096, MOST_LEVELS = 1 << 18 };

/* `turn` is held for a whole call, and `running` while the fiber runs. All go
 * through `turnstile` to take `running`, so a fork is never starved. */
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t turnstile = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t running = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool fork_waiting;
static _Thread_local bool my_turn;

static fiber kernel;
static bool dead; /* the OCaml runtime met an error that it cannot survive */

static struct {
  call *caller;
  const tree *request, *reply;
  buffer bytes;
  size_t probed_heap;
  residua_status stop; /* why the work must stop, if it must */
  ocaml_outcome outcome;
} job;

/* Any thread adds to this list; only the one whose turn it is takes from it. */
typedef struct posting {
  struct posting *next;
  const char *entry;
  size_t number;
} posting;
static _Atomic(posting *) posted;

static void take_running(void) {
  pthread_mutex_lock(&turnstile);
  pthread_mutex_lock(&running);
  pthread_mutex_unlock(&turnstile);
}

static void before_fork(void) {
  pthread_mutex_lock(&turnstile);
  fork_waiting = true;
  pthread_mutex_lock(&running);
  fork_waiting = false;
}

static void after_fork(void) {
  pthread_mutex_unlock(&running);
  pthread_mutex_unlock(&turnstile);
}

static void unwind_inherited_call(void) {
  if (kernel.unfinished && !dead) {
    job.stop = RESIDUA_CANCELLED;
    fiber_resume(&kernel);
  }
}

static void after_fork_in_child(void) {
  if (!my_turn) {
    pthread_mutex_init(&turn, NULL);
    /* The child's next thread may reuse the storage of the one that is gone. */
    if (ocaml_uses_thread_storage())
      unwind_inherited_call();
  }
  after_fork();
}

__attribute__((constructor)) static void watch_forks(void) {
  pthread_atfork(before_fork, after_fork, after_fork_in_child);
}

static residua_status check_room(void) {
  size_t heap = ocaml_heap_bytes();
  if (heap > job.caller->context.limits[RESIDUA_LIMIT_MEMORY])
    return fail_limit(job.caller, RESIDUA_LIMIT_MEMORY);
  if (job.probed_heap && heap > job.probed_heap && !ocaml_can_grow())
    return fail_memory();
  job.probed_heap = heap;
  if (fiber_nearly_full(&kernel))
    return fail_limit(job.caller, RESIDUA_LIMIT_DEPTH);
  return RESIDUA_OK;
}

static bool should_stop(size_t place, double share) {
  /* A call that a child inherits has lost its caller. */
  if (job.stop == RESIDUA_OK) {
    job.caller->pass.place = place;
    job.caller->pass.share = share;
    job.stop = check_room();
  }
  if (job.stop == RESIDUA_OK && (fork_waiting || call_poll_due(job.caller)))
    fiber_yield(&kernel);
  return job.stop != RESIDUA_OK;
}

static void take_reply(const unsigned char *bytes) {
  if (job.stop == RESIDUA_OK)
    job.reply = wire_read(&job.caller->memory, &bytes);
}

static void die(void) {
  dead = true;
  fiber_yield(&kernel);
}

static void serve(void *unused) {
  static const ocaml_hooks hooks = {should_stop, take_reply, die};
  (void)unused;
  wire_write(&job.bytes, job.request);
  job.outcome = job.bytes.failed ? OCAML_OUT_OF_MEMORY
                                 : ocaml_serve(&hooks, &job.bytes, kernel.size);
  buffer_free(&job.bytes);
}

static size_t stack_needed(const call *self, const tree *request) {
  uint64_t depth = self->context.limits[RESIDUA_LIMIT_DEPTH];
  size_t levels = (depth < MOST_LEVELS ? depth : MOST_LEVELS) + request->height;
  return BASE_STACK + levels * LEVEL_STACK + self->extra_stack;
}

static residua_status outcome_status(const call *self) {
  if (dead)
    return fail(RESIDUA_LIMIT,
                "out of memory: the kernel cannot go on in this "
                "process (see ulimit -v and RESIDUA_LIMIT_MEMORY)");
  TRY(job.stop);
  if (job.outcome == OCAML_OUT_OF_MEMORY || self->memory.failed)
    return fail_memory();
  if (job.outcome == OCAML_OUT_OF_STACK)
    return fail_limit(self, RESIDUA_LIMIT_DEPTH);
  if (job.outcome != OCAML_REPLIED)
    return fail(RESIDUA_INTERNAL, "internal fault: the kernel raised %s",
                job.reply ? tree_string(job.reply) : "an exception");
  return RESIDUA_OK;
}

static residua_status run(call *self, const tree *request) {
  unwind_inherited_call();
  if (dead)
    return outcome_status(self);
  if (!fiber_reserve(&kernel, stack_needed(self, request)))
    return fail_memory();
  job.caller = self;
  job.request = request;
  job.reply = NULL;
  job.probed_heap = ocaml_heap_bytes();
  job.stop = RESIDUA_OK;
  fiber_start(&kernel, serve, NULL);
  while (kernel.unfinished && !dead) {
    pthread_mutex_unlock(&running);
    residua_status stop = call_poll(self);
    take_running();
    job.stop = stop;
    fiber_resume(&kernel);
  }
  return outcome_status(self);
}

static const tree *envelope(call *self, const char *entry,
                            const tree *request) {
  arena *memory = &self->memory;
  return NODE(
      memory, tree_text(memory, entry),
      tree_unsigned(memory, self->context.limits[RESIDUA_LIMIT_MEMORY] / 8),
      request);
}

residua_status kernel_post(const char *entry, size_t number) {
  posting *added = malloc(sizeof *added);
  if (!added)
    return fail_memory();
  *added = (posting){posted, entry, number};
  while (!atomic_compare_exchange_weak(&posted, &added->next, added))
    continue;
  return RESIDUA_OK;
}

/* Each is a call of its own, which no limit or callback of the caller stops. */
static void run_posted(void) {
  for (posting *each = atomic_exchange(&posted, NULL); each;) {
    call self;
    if (call_begin(&self, NULL) == RESIDUA_OK) {
      const tree *request = envelope(&self, each->entry,
                                     tree_unsigned(&self.memory, each->number));
      call_end(&self, self.memory.failed ? RESIDUA_LIMIT : run(&self, request));
    }
    posting *done = each;
    each = each->next;
    free(done);
  }
}

static residua_status wait_for_turn(call *self) {
  if (pthread_mutex_trylock(&turn) == 0)
    return RESIDUA_OK;
  for (;;) {
    struct timespec deadline = call_next_poll(self);
    if (pthread_mutex_clocklock(&turn, CLOCK_MONOTONIC, &deadline) == 0)
      return RESIDUA_OK;
    TRY(call_poll(self));
  }
}

residua_status kernel_call(call *self, const tree **reply, const char *entry,
                           const tree *request) {
  request = envelope(self, entry, request);
  if (self->memory.failed)
    return fail_memory();
  TRY(wait_for_turn(self));
  my_turn = true;
  take_running();
  run_posted();
  residua_status status = run(self, request);
  *reply = job.reply;
  pthread_mutex_unlock(&running);
  my_turn = false;
  pthread_mutex_unlock(&turn);
  return status;
}
