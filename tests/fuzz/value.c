/* An integer, the value of a param, and the name of a game. */
#include "fuzzing.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static const char game[] = "param p = 0; attacker A -> [0];\n"
                             "game G(B) { _ <- B(p); return 1; }";
  mpz_t integer;
  mpz_init(integer);
  accepted(residua_integer_parse(tight_context(), integer, (const char *)bytes,
                                 size));
  mpz_clear(integer);

  char *text = strndup((const char *)bytes, size);
  const char *value = NULL;
  residua_program *program = NULL;
  residua_result *result = NULL;
  accepted(residua_parse(NULL, &program, "fuzz", game, strlen(game)));
  accepted(residua_set(tight_context(), program, "p", text));
  accepted(residua_param(tight_context(), NULL, &value, program, 0));
  accepted(residua_eval(tight_context(), &result, program, text));
  residua_result_free(result);
  residua_program_free(program);
  free(text);
  return 0;
}
