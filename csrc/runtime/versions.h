/* All that differs between the runtimes of OCaml 4 and OCaml 5. */
#ifndef RUNTIME_VERSIONS_H
#define RUNTIME_VERSIONS_H

#include <stdbool.h>

/* The value of OCAMLRUNPARAM that the runtime sees, or null. */
char *ocaml_settings(void);

/* Each stretch of OCaml code runs between these two, on any one thread. */
void ocaml_enter(bool started);
void ocaml_leave(void);

/* Whether a suspended call points into the storage of the thread that made it.
 */
bool ocaml_uses_thread_storage(void);

#endif
