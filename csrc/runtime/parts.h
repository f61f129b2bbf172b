/* The kernel starts in parts: arithmetic, the checker, costs, the prover. So a
 * call pays only for the parts up to its own.
 *
 * OCaml initialises modules in the order of the link, which has a pause after
 * each part (see scripts/compile-kernel.sh). Start-up runs on a fiber of its
 * own and waits in such a pause, where calls are ordinary callbacks. */
#ifndef RUNTIME_PARTS_H
#define RUNTIME_PARTS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum part_outcome {
  PART_STARTED,
  PART_NONE_LEFT,
  PART_NO_MEMORY, /* it may be tried again */
  PART_FAILED     /* the runtime is lost */
} part_outcome;

/* The first starts the runtime too. */
part_outcome start_next_part(void);

/* Whether the system would map that many bytes. */
bool system_has(size_t bytes);

#endif
