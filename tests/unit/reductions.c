/* Costs and the conclusions of theorems, through the public header. */
#include "harness.h"

#define HIDING(secrets)                                                        \
  "param p = 7; const n = p * 11; attacker A -> [0, 1];\n"                     \
  "proc R(x) { return A(x % n); }\n"                                           \
  "game G(b, D) { return D(b); }\n"                                            \
  "assume Hard(D): G(0, D) ~ G(1, D);\n"                                       \
  "theorem T { G(0, R) ~ G(1, R) by Hard }\n" secrets

TEST(a_conclusion_names_its_reduction) {
  residua_program *program = parsed(HIDING("secret p; public n;"));
  const residua_conclusion *found = NULL;
  OK(residua_conclude(NULL, &found, program, 0));
  CU_ASSERT_FATAL(found->justified && found->reduction_count == 1);
  SAME_TEXT(found->sentence,
            "For every attacker, G(0, R) and G(1, R) differ by "
            "at most the advantage of R against Hard.");
  CU_ASSERT(found->reductions[0].work && !found->reductions[0].problem);
  STATUS(residua_conclude(NULL, &found, program, 1), RESIDUA_MISUSE, "index 1");
  OK(residua_program_free(program));
}

TEST(the_easy_call_checks_reductions) {
  int holds = 0;
  OK(residua_check_source(NULL, &holds, HIDING("secret p; public n;")));
  CU_ASSERT(holds);
  OK(residua_check_source(NULL, &holds, HIDING("secret p;")));
  CU_ASSERT(!holds);
}

TEST(the_plain_counts_leave_out_work) {
  residua_program *program = parsed(HIDING("secret p;"));
  residua_result *result = NULL;
  const residua_count *counts = NULL;
  const residua_origin *origins = NULL;
  size_t count = 0;
  OK(residua_cost(NULL, &result, program, "R"));
  OK(residua_result_counts(&counts, &count, result));
  CU_ASSERT_FATAL(count == 4 && counts[3].what == RESIDUA_READS);
  OK(residua_result_all_counts(&counts, &count, result));
  CU_ASSERT_FATAL(count == 7 && counts[4].what == RESIDUA_WORK &&
                  counts[6].what == RESIDUA_SETUP_WORK);
  OK(residua_result_origins(&origins, &count, result));
  CU_ASSERT_FATAL(count == 2 && origins[1].source_count == 1);
  SAME_TEXT(origins[1].name, "n");
  SAME_TEXT(origins[1].secret, "p");
  OK(residua_result_free(result));
  OK(residua_program_free(program));
}
