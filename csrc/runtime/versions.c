#include "runtime/versions.h"

#define CAML_NAME_SPACE
#define CAML_INTERNALS
#include <caml/mlvalues.h>
#include <caml/version.h>

bool ocaml_uses_thread_storage(void) { return OCAML_VERSION_MAJOR >= 5; }

#if OCAML_VERSION_MAJOR < 5

#include <caml/stack.h>

char *ocaml_settings(void) { return NULL; }

void ocaml_adopt_thread(void) {}

bool ocaml_reserve_stack(size_t bytes) {
  (void)bytes;
  return true;
}

void ocaml_add_frame_tables(void **tables, size_t count) {
  for (size_t i = 0; i < count; i++)
    caml_register_frametable(tables[i]);
}

#else

#include <caml/domain.h>
#include <caml/fiber.h>
#include <caml/frame_descriptors.h>

/* One domain, or the runtime reserves minor heaps for 128. */
char *ocaml_settings(void) {
  static char settings[] = "d=1";
  return settings;
}

void ocaml_adopt_thread(void) { caml_init_domain_self(0); }

bool ocaml_reserve_stack(size_t bytes) {
  static size_t reserved_words;
  size_t words = 1;
  while (words * sizeof(value) < bytes)
    words *= 2;
  if (words <= reserved_words)
    return true;
  /* The runtime doubles its stack until this much is free. */
  caml_change_max_stack_size(words);
  if (!caml_try_realloc_stack(words / 4 * 3))
    return false;
  reserved_words = words;
  return true;
}

void ocaml_add_frame_tables(void **tables, size_t count) {
  caml_register_frametables(tables, (int)count);
}

#endif
