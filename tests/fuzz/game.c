/* A .game file, through the parser and the kernel. */
#include "fuzzing.h"

enum { MOST_CLAIMS = 4 };

static void try_claim(residua_program *program, size_t index) {
  const char *left = NULL, *right = NULL;
  size_t line = 0;
  residua_result *result = NULL;
  accepted(residua_claim(&left, &right, &line, program, index));
  accepted(residua_check(tight_context(), &result, program, index));
  residua_result_free(result);
  accepted(residua_eval(tight_context(), &result, program, right));
  residua_result_free(result);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  residua_program *program = NULL;
  size_t claims = 0;
  if (accepted(residua_parse(tight_context(), &program, "fuzz",
                             (const char *)bytes, size)) &&
      accepted(residua_prepare(tight_context(), program)))
    accepted(residua_program_counts(NULL, &claims, program));
  for (size_t i = 0; i < claims && i < MOST_CLAIMS; i++)
    try_claim(program, i);
  residua_program_free(program);
  return 0;
}
