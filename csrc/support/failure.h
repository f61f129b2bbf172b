/* Statuses, and the message that goes with each thread's last failure. */
#ifndef SUPPORT_FAILURE_H
#define SUPPORT_FAILURE_H

#include "residua.h"

/* Returns from the enclosing function unless `step` gives RESIDUA_OK. */
#define TRY(step)                                                              \
  do {                                                                         \
    residua_status tried = (step);                                             \
    if (tried != RESIDUA_OK)                                                   \
      return tried;                                                            \
  } while (0)

/* Returns RESIDUA_MISUSE from the enclosing function on a null argument. */
#define NEED(pointer)                                                          \
  do {                                                                         \
    if (!(pointer))                                                            \
      return fail(RESIDUA_MISUSE, "`%s` is a null pointer", #pointer);         \
  } while (0)

/* Sets the message, with the formats of gmp_printf (%Zd). The old message may
 * be one of the arguments. Control characters are escaped, and a very long
 * message is cut short. */
void set_message(const char *format, ...);

/* Puts back a copy of an earlier message. */
void restore_message(const char *copy);

/* Sets the message and evaluates to `status`. */
#define fail(status, ...) (set_message(__VA_ARGS__), (status))

#define fail_memory()                                                          \
  fail(RESIDUA_LIMIT, "out of memory: the system's limit was reached (see "    \
                      "ulimit -v) before that of RESIDUA_LIMIT_MEMORY")

/* RESIDUA_MISUSE unless index < count; `what` is the thing counted. */
RESIDUA_CHECKED residua_status check_index(size_t index, size_t count,
                                           const char *what);

#endif
