/* A certificate in either format, for the first number in it that has several
 * digits. Only a prime may be accepted. */
#include "fuzzing.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static const char digits[] = "0123456789";
  char *text = strndup((const char *)bytes, size);
  char *start = text;
  while (*start && strspn(start, digits) < 2)
    start++;
  start[strspn(start, digits)] = '\0';
  mpz_t n;
  mpz_init_set_str(n, *start ? start : "0", 10);
  accepted(residua_set_engine(tight_context(), RESIDUA_BOTH));
  accepted(residua_set_limit(tight_context(), RESIDUA_LIMIT_STEPS, 1000000));
  if (accepted(residua_check_certificate(tight_context(), NULL, n, "fuzz",
                                         (const char *)bytes, size)) &&
      !mpz_probab_prime_p(n, 1))
    abort();
  mpz_clear(n);
  free(text);
  return 0;
}
