/* One call of the API, from its start to its end:
 *
 *   call self;
 *   TRY(call_begin(&self, context));
 *   return call_end(&self, work(&self, ...));
 */
#ifndef SUPPORT_CALL_H
#define SUPPORT_CALL_H

#include "support/arena.h"
#include "support/failure.h"
#include "support/handle.h"

enum { LIMIT_COUNT = RESIDUA_LIMIT_MEMORY + 1 };

struct residua_context {
  uint64_t limits[LIMIT_COUNT];
  residua_progress progress;
  void *user;
  residua_notice notice;
  void *notice_user;
  residua_engine engine;
  unsigned threads;
  residua_random random;
  void *random_user;
};

extern const handle_type context_type;

/* The share done of the kernel's pass at a place. It is known if it is not
 * negative and there is a file. */
typedef struct pass_share {
  const struct source *file;
  size_t place;
  double share;
} pass_share;

typedef struct call {
  residua_context context; /* a copy, so the original may change meanwhile */
  arena memory;            /* released by call_end */
  size_t extra_stack;      /* what the kernel needs beyond the limits' share */
  double started, reported;
  pass_share pass;
} call;

RESIDUA_CHECKED residua_status call_begin(call *self,
                                          const residua_context *context);

/* Returns `status`, unless the arena ran out of memory. */
residua_status call_end(call *self, residua_status status);

/* The body of a call of the API; `work` may use `self`. */
#define RUN_CALL(context, work)                                                \
  call running;                                                                \
  call *self = &running;                                                       \
  TRY(call_begin(self, context));                                              \
  return call_end(self, work)

/* Takes the arena away from the call, which goes on with an empty one. */
arena call_keep_memory(call *self);

/* Calls the progress callback if it is due. Long loops in C call this. */
RESIDUA_CHECKED residua_status call_poll(call *self);
bool call_poll_due(const call *self);

/* When a wait must next break off for call_poll, on CLOCK_MONOTONIC. */
struct timespec call_next_poll(const call *self);

/* As handle_take, but the wait reports progress and can be cancelled. */
RESIDUA_CHECKED residua_status call_take(call *self, const void *handle,
                                         const handle_type *type);

/* Tells the context's residua_notice, if it has one. */
void call_notice(const call *self, const char *text);

RESIDUA_CHECKED residua_status refuse_inside_callback(void);

/* The message names the limit, its value and its RESIDUA_LIMIT_ constant. */
residua_status fail_limit(const call *self, residua_limit limit);

/* Refuses an integer beyond RESIDUA_LIMIT_BITS. */
RESIDUA_CHECKED residua_status check_bits(const call *self,
                                          const mpz_t integer);

/* The limit that the kernel calls `name`, such as "steps". */
bool limit_named(residua_limit *limit, const char *name);

#endif
