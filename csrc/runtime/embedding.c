#include "runtime/embedding.h"

#include "runtime/parts.h"
#include "runtime/versions.h"

#include <stdarg.h>
#include <string.h>

#define CAML_NAME_SPACE
#include <caml/callback.h>
#include <caml/misc.h>
#include <caml/mlvalues.h>

enum { SPARE_BYTES = 128 << 20 };

static const ocaml_hooks *current_hooks;
static const buffer *current_request;
static const value *serve;
static size_t heap_bytes; /* as of the last poll */

/* The linker's --wrap sends three of the runtime's own calls here (see
 * mk/build.mk), so it touches no signal handler or alternate stack, and sees
 * nothing of the environment. */
void skip_signal_setup(void) __asm__("__wrap_caml_init_signals");
void skip_signal_reset(void) __asm__("__wrap_caml_terminate_signals");
char *hide_environment(const char *name) __asm__("__wrap_caml_secure_getenv");

void skip_signal_setup(void) {}
void skip_signal_reset(void) {}

char *hide_environment(const char *name) {
  return strcmp(name, "OCAMLRUNPARAM") == 0 ? ocaml_settings() : NULL;
}

/* The externals of bridge.ml. None allocates in the OCaml heap. */
value bridge_request_size(value unit);
value bridge_copy_request(value bytes);
value bridge_take_reply(value bytes);
value bridge_should_stop(value heap_words, value place, value millionths);

value bridge_request_size(value unit) {
  (void)unit;
  return Val_long(current_request->size);
}

value bridge_copy_request(value bytes) {
  memcpy(Bytes_val(bytes), current_request->bytes, current_request->size);
  return Val_unit;
}

value bridge_take_reply(value bytes) {
  current_hooks->take_reply(Bytes_val(bytes));
  return Val_unit;
}

value bridge_should_stop(value heap_words, value place, value millionths) {
  heap_bytes = (size_t)Long_val(heap_words) * sizeof(value);
  bool stop = current_hooks->should_stop((size_t)Long_val(place),
                                         (double)Long_val(millionths) / 1e6);
  /* A child of fork may resume the call on another thread. */
  ocaml_adopt_thread();
  return Val_bool(stop);
}

/* The runtime would print and abort if this returned. */
static void on_fatal_error(ocaml_error_format format, va_list arguments) {
  (void)format;
  (void)arguments;
  current_hooks->die();
}

size_t ocaml_heap_bytes(void) { return heap_bytes; }

bool ocaml_can_grow(void) {
  return system_has(ocaml_heap_bytes() / 3 + SPARE_BYTES);
}

static ocaml_outcome start_part(void) {
  part_outcome outcome = start_next_part();
  if (outcome == PART_FAILED)
    current_hooks->die();
  if (outcome == PART_STARTED)
    return OCAML_REPLIED;
  return outcome == PART_NO_MEMORY ? OCAML_OUT_OF_MEMORY : OCAML_NO_ENTRY;
}

ocaml_outcome ocaml_serve(const ocaml_hooks *hooks, const buffer *request,
                          size_t stack_bytes) {
  current_hooks = hooks;
  current_request = request;
  if (!serve) {
    caml_fatal_error_hook = on_fatal_error;
    if (start_part() != OCAML_REPLIED)
      return OCAML_OUT_OF_MEMORY;
    serve = caml_named_value("residua.serve");
  }
  ocaml_adopt_thread();
  if (!ocaml_reserve_stack(stack_bytes))
    return OCAML_OUT_OF_MEMORY;
  for (;;) {
    value result = caml_callback_exn(*serve, Val_unit);
    /* The bridge's handlers can only fail by running out of memory. */
    if (Is_exception_result(result))
      return OCAML_OUT_OF_MEMORY;
    if (Int_val(result) != OCAML_NO_ENTRY)
      return (ocaml_outcome)Int_val(result);
    ocaml_outcome started = start_part();
    if (started != OCAML_REPLIED)
      return started;
  }
}
