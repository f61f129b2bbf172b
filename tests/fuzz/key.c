/* A key file. Whatever is accepted must be written and read back unchanged. */
#include "fuzzing.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  residua_key *key = NULL, *copy = NULL;
  char *text = NULL, *again = NULL;
  int secret = 0;
  accepted(residua_set_engine(tight_context(), RESIDUA_BOTH));
  if (!accepted(residua_key_parse(tight_context(), &key, "fuzz",
                                  (const char *)bytes, size)))
    return 0;
  if (!accepted(residua_key_describe(&secret, NULL, key)) ||
      !accepted(residua_key_serialize(&text, key, secret)) ||
      !accepted(residua_key_parse(tight_context(), &copy, "copy", text,
                                  strlen(text))) ||
      !accepted(residua_key_serialize(&again, copy, secret)) ||
      strcmp(text, again) != 0)
    abort();
  residua_free(text);
  residua_free(again);
  residua_key_free(key);
  residua_key_free(copy);
  return 0;
}
