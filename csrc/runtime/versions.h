/* All that differs between the runtimes of OCaml 4 and OCaml 5. */
#ifndef RUNTIME_VERSIONS_H
#define RUNTIME_VERSIONS_H

#include <caml/version.h>
#include <stdbool.h>
#include <stddef.h>

/* What the runtime hands to its hook for fatal errors. */
#if OCAML_VERSION >= 50400
typedef const char *ocaml_error_format;
#else
typedef char *ocaml_error_format;
#endif

/* The value of OCAMLRUNPARAM that the runtime sees, or null. */
char *ocaml_settings(void);

/* Lets this thread use the started runtime, whichever did so last. */
void ocaml_adopt_thread(void);

/* Whether a suspended call points into the storage of its thread. */
bool ocaml_uses_thread_storage(void);

/* OCaml 4 runs on the stack of its caller. OCaml 5 has one of its own, which
 * would have no room for a signal handler of the host's if it grew on demand.
 */
bool ocaml_reserve_stack(size_t bytes);

/* Lets the collector read the stack frames of more modules. */
void ocaml_add_frame_tables(void **tables, size_t count);

#endif
