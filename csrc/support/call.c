#include "support/call.h"

#include "support/source.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define REPORT_SECONDS 0.02

/* GMP aborts at 2^37 bits, and the estimate of a power may be half its size. */
#define MOST_BITS (UINT64_C(1) << 35)

static const struct {
  const char *name, *subject, *unit;
  uint64_t initial;
} limits[LIMIT_COUNT] = {
    [RESIDUA_LIMIT_SOURCE] = {"source", "the text is larger", "bytes", 1 << 24},
    [RESIDUA_LIMIT_NESTING] = {"nesting", "the syntax nests deeper", "levels",
                               10000},
    [RESIDUA_LIMIT_BITS] = {"bits", "an integer is larger", "bits", 1 << 20},
    [RESIDUA_LIMIT_SIZE] = {"size", "a list is larger", "members and words",
                            30000000},
    [RESIDUA_LIMIT_DEPTH] = {"depth",
                             "a value or a run of attacker calls goes deeper",
                             "levels", 10000},
    [RESIDUA_LIMIT_STATES] = {"states", "a table is larger", "states",
                              10000000},
    [RESIDUA_LIMIT_STEPS] = {"steps", "the work is longer", "steps", 500000000},
    [RESIDUA_LIMIT_MEMORY] = {"memory", "the kernel needs more memory", "bytes",
                              UINT64_C(8) << 30},
};

const handle_type context_type = {"residua_context"};
static residua_context defaults;
static _Thread_local bool inside_callback;
static _Thread_local const pass_share *reported_pass;

static void set_defaults(void) {
  for (size_t i = 0; i < LIMIT_COUNT; i++)
    defaults.limits[i] = limits[i].initial;
  long pages = sysconf(_SC_PHYS_PAGES);
  uint64_t share = (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE) / 4 * 3;
  if (pages > 0 && share < defaults.limits[RESIDUA_LIMIT_MEMORY])
    defaults.limits[RESIDUA_LIMIT_MEMORY] = share;
}

static residua_status read_context(residua_context *copy,
                                   const residua_context *context) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  if (!context) {
    pthread_once(&once, set_defaults);
    *copy = defaults;
    return RESIDUA_OK;
  }
  TRY(handle_take(context, &context_type));
  *copy = *context;
  return handle_give(context, RESIDUA_OK);
}

static residua_status known_limit(residua_limit limit) {
  if ((unsigned)limit >= LIMIT_COUNT)
    return fail(RESIDUA_MISUSE, "there is no limit number %d", (int)limit);
  return RESIDUA_OK;
}

const char *residua_version(void) { return RESIDUA_VERSION; }

residua_status residua_context_new(residua_context **context) {
  NEED(context);
  *context = malloc(sizeof **context);
  if (!*context)
    return fail_memory();
  read_context(*context, NULL);
  residua_status status = handle_add(*context, &context_type);
  if (status != RESIDUA_OK) {
    free(*context);
    *context = NULL;
  }
  return status;
}

residua_status residua_context_free(residua_context *context) {
  if (context)
    TRY(handle_remove(context, &context_type));
  free(context);
  return RESIDUA_OK;
}

residua_status residua_set_limit(residua_context *context, residua_limit limit,
                                 uint64_t value) {
  TRY(known_limit(limit));
  if (value == 0)
    return fail(RESIDUA_BAD_INPUT, "the %s limit must be at least 1",
                limits[limit].name);
  TRY(handle_take(context, &context_type));
  context->limits[limit] = value;
  return handle_give(context, RESIDUA_OK);
}

residua_status residua_get_limit(const residua_context *context,
                                 uint64_t *value, residua_limit limit) {
  NEED(value);
  TRY(known_limit(limit));
  residua_context copy;
  TRY(read_context(&copy, context));
  *value = copy.limits[limit];
  return RESIDUA_OK;
}

residua_status residua_set_progress(residua_context *context,
                                    residua_progress progress, void *user) {
  TRY(handle_take(context, &context_type));
  context->progress = progress;
  context->user = user;
  return handle_give(context, RESIDUA_OK);
}

residua_status residua_set_notice(residua_context *context,
                                  residua_notice notice, void *user) {
  TRY(handle_take(context, &context_type));
  context->notice = notice;
  context->notice_user = user;
  return handle_give(context, RESIDUA_OK);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

residua_status refuse_inside_callback(void) {
  if (inside_callback)
    return fail(RESIDUA_MISUSE, "a callback cannot start work in the library");
  return RESIDUA_OK;
}

residua_status call_begin(call *self, const residua_context *context) {
  *self = (call){0};
  TRY(refuse_inside_callback());
  TRY(read_context(&self->context, context));
  if (self->context.limits[RESIDUA_LIMIT_BITS] > MOST_BITS)
    self->context.limits[RESIDUA_LIMIT_BITS] = MOST_BITS;
  if (self->context.progress)
    self->started = self->reported = now();
  return RESIDUA_OK;
}

residua_status call_end(call *self, residua_status status) {
  if (self->memory.failed)
    status = fail_memory();
  arena_free(&self->memory);
  return status;
}

arena call_keep_memory(call *self) {
  arena kept = self->memory;
  self->memory = (arena){0};
  return kept;
}

bool call_poll_due(const call *self) {
  return self->context.progress && now() - self->reported >= REPORT_SECONDS;
}

residua_status call_poll(call *self) {
  if (!call_poll_due(self))
    return RESIDUA_OK;
  inside_callback = true;
  reported_pass = &self->pass;
  int stop = self->context.progress(self->context.user, now() - self->started);
  reported_pass = NULL;
  inside_callback = false;
  self->reported = now();
  return stop ? fail(RESIDUA_CANCELLED, "cancelled") : RESIDUA_OK;
}

int residua_progress_share(double *share, size_t *line) {
  const pass_share *pass = reported_pass;
  if (!pass || !pass->file || pass->share < 0)
    return 0;
  if (share)
    *share = pass->share;
  /* A block that the checker adds has the place 0. */
  if (line && pass->place > 0 && pass->place < strlen(pass->file->text))
    *line = source_position(pass->file, SOURCE_START, pass->place).line;
  else if (line)
    *line = 0;
  return 1;
}

struct timespec call_next_poll(const call *self) {
  enum { IDLE_SECONDS = 3600 };
  double due = self->context.progress ? self->reported + REPORT_SECONDS
                                      : now() + IDLE_SECONDS;
  time_t seconds = (time_t)due;
  return (struct timespec){seconds, (long)((due - (double)seconds) * 1e9)};
}

residua_status call_take(call *self, const void *handle,
                         const handle_type *type) {
  for (;;) {
    bool taken = false;
    struct timespec deadline = call_next_poll(self);
    TRY(handle_take_by(&taken, handle, type, &deadline));
    if (taken)
      return RESIDUA_OK;
    TRY(call_poll(self));
  }
}

void call_notice(const call *self, const char *text) {
  if (!self->context.notice)
    return;
  inside_callback = true;
  self->context.notice(self->context.notice_user, text);
  inside_callback = false;
}

residua_status fail_limit(const call *self, residua_limit limit) {
  if (limit == RESIDUA_LIMIT_BITS && self->context.limits[limit] == MOST_BITS)
    return fail(
        RESIDUA_LIMIT,
        "an integer is larger than 2^35 bits, the most that any limit allows");
  char capitals[16] = "";
  for (size_t i = 0; limits[limit].name[i]; i++)
    capitals[i] = (char)(limits[limit].name[i] - 'a' + 'A');
  return fail(RESIDUA_LIMIT,
              "%s than the %s limit of %llu %s; raise it with RESIDUA_LIMIT_%s",
              limits[limit].subject, limits[limit].name,
              (unsigned long long)self->context.limits[limit],
              limits[limit].unit, capitals);
}

residua_status check_bits(const call *self, const mpz_t integer) {
  if (mpz_sizeinbase(integer, 2) > self->context.limits[RESIDUA_LIMIT_BITS])
    return fail_limit(self, RESIDUA_LIMIT_BITS);
  return RESIDUA_OK;
}

bool limit_named(residua_limit *limit, const char *name) {
  for (size_t i = 0; i < LIMIT_COUNT; i++)
    if (strcmp(limits[i].name, name) == 0) {
      *limit = (residua_limit)i;
      return true;
    }
  return false;
}
