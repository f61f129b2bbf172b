/* Another library that embeds OCaml, and exports all of its runtime. */
#include <caml/callback.h>

int neighbour_length(int count);

int neighbour_length(int count) {
  static char *arguments[] = {"neighbour", NULL};
  if (!caml_named_value("length"))
    caml_startup(arguments);
  return Int_val(caml_callback(*caml_named_value("length"), Val_int(count)));
}
