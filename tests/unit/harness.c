/* Runs the tests whose file or name holds the argument, or else all. */
#include "harness.h"

#include <CUnit/Basic.h>

void add_test(const char *file, const char *name, CU_TestFunc body) {
  if (!CU_registry_initialized())
    CU_initialize_registry();
  CU_pSuite suite = CU_get_suite(file);
  CU_add_test(suite ? suite : CU_add_suite(file, NULL, NULL), name, body);
}

bool has_status(residua_status found, residua_status wanted, const char *part) {
  if (found == wanted && strstr(residua_message(), part))
    return true;
  printf("\nwanted status %d with \"%s\", found %d: %s\n", wanted, part, found,
         found == RESIDUA_OK ? "" : residua_message());
  return false;
}

bool same_text(const char *found, const char *wanted) {
  if (found && strcmp(found, wanted) == 0)
    return true;
  printf("\nwanted \"%s\", found \"%s\"\n", wanted, found ? found : "(null)");
  return false;
}

residua_program *parsed(const char *text) {
  residua_program *program = NULL;
  OK(residua_parse(NULL, &program, "test", text, strlen(text)));
  return program;
}

const char *fraction_of(const residua_result *result, residua_quantity which) {
  const char *text = NULL;
  OK(residua_result_fraction(NULL, &text, result, which));
  return text;
}

int main(int count, char **words) {
  for (CU_pSuite suite = CU_get_registry()->pSuite; suite && count > 1;
       suite = suite->pNext)
    for (CU_pTest test = suite->pTest; test; test = test->pNext)
      CU_set_test_active(test, strstr(suite->pName, words[1]) ||
                                   strstr(test->pName, words[1]));
  setvbuf(stdout, NULL, _IOLBF, 0);
  CU_set_fail_on_inactive(CU_FALSE);
  CU_basic_set_mode(CU_BRM_NORMAL);
  CU_basic_run_tests();
  bool passed =
      CU_get_number_of_failures() == 0 && CU_get_number_of_tests_run() > 0;
  CU_cleanup_registry();
  return passed ? 0 : 1;
}
