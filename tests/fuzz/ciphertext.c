/* A file of ciphertexts, for the key that made the sample. */
#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static residua_key *key;
  static uint64_t seed = 1;
  residua_context *context = tight_context();
  if (!key &&
      !(accepted(residua_set_engine(context, RESIDUA_BOTH)) &&
        accepted(residua_set_limit(context, RESIDUA_LIMIT_STEPS, 1000000)) &&
        accepted(residua_set_random(context, residua_seeded_random, &seed)) &&
        accepted(residua_key_generate(context, &key, 160))))
    abort();
  char *message = NULL;
  size_t length = 0;
  if (accepted(residua_gm_decrypt_message(context, &message, &length, key,
                                          (const char *)bytes, size)))
    residua_free(message);
  return 0;
}
