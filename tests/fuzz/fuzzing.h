/* What the fuzz targets share. */
#ifndef TESTS_FUZZING_H
#define TESTS_FUZZING_H

#include <stdio.h>

#include "residua.h"

#include <stdbool.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Whether a call succeeded. No input may cause an internal fault, or a failure
 * without a message. */
static inline bool accepted(residua_status status) {
  if (status == RESIDUA_INTERNAL || status == RESIDUA_MISUSE ||
      (status != RESIDUA_OK && !*residua_message())) {
    printf("status %d: %s\n", status, residua_message());
    fflush(stdout);
    abort();
  }
  return status == RESIDUA_OK;
}

/* Limits under which every input is quick. */
static inline residua_context *tight_context(void) {
  static const uint64_t limits[] = {
      [RESIDUA_LIMIT_SOURCE] = 1 << 20, [RESIDUA_LIMIT_NESTING] = 100,
      [RESIDUA_LIMIT_BITS] = 4096,      [RESIDUA_LIMIT_SIZE] = 10000,
      [RESIDUA_LIMIT_DEPTH] = 100,      [RESIDUA_LIMIT_STATES] = 1000,
      [RESIDUA_LIMIT_STEPS] = 30000,    [RESIDUA_LIMIT_MEMORY] = 256 << 20};
  static residua_context *context;
  if (!context && accepted(residua_context_new(&context)))
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++)
      accepted(residua_set_limit(context, (residua_limit)i, limits[i]));
  return context;
}

#endif
