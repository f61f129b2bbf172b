/* residua_prove, through the public header. */
#include "harness.h"

#include <string.h>

#define SHIFTS                                                                 \
  "param n = 5; require n >= 1;\n"                                             \
  "game Plain { k <$ range(n); return k; }\n"                                  \
  "game Shifted { k <$ range(n); return (k + 3) % n; }\n"                      \
  "game Doubled { k <$ range(n); return 2 * k % n; }\n"                        \
  "game Far { k <$ range(n); return k % 1000003; }\n"                          \
  "claim Plain ~ Shifted; claim Plain ~ Doubled; claim Plain ~ Far;\n"

TEST(each_standing_has_its_parts) {
  residua_program *program = parsed(SHIFTS);
  const residua_attempt *found[3] = {NULL, NULL, NULL};
  for (size_t i = 0; i < 3; i++)
    OK(residua_prove(NULL, &found[i], program, i));
  CU_ASSERT(found[0]->standing == RESIDUA_PROVED && found[0]->steps.count > 0);
  CU_ASSERT_FATAL(found[1]->standing == RESIDUA_REFUTED &&
                  found[1]->params.count == 1 && !found[1]->fault);
  SAME_TEXT(found[1]->params.texts[0], "2");
  CU_ASSERT_FATAL(found[2]->standing == RESIDUA_OPEN &&
                  found[2]->games.count == 2 && found[2]->settings_held > 1);
  SAME_TEXT(found[2]->games.texts[1], "k <$ range(n);\nreturn k % 1000003;\n");
  STATUS(residua_prove(NULL, found, program, 3), RESIDUA_MISUSE, "index 3");
  OK(residua_program_free(program));
}

TEST(a_refutation_keeps_its_verdict_until_a_param_is_set) {
  residua_program *program = parsed(SHIFTS);
  const residua_attempt *found = NULL;
  residua_result *verdict = NULL;
  const char *distance = NULL;
  STATUS(residua_refutation(&verdict, program, 1), RESIDUA_MISUSE, "claim 1");
  OK(residua_prove(NULL, &found, program, 0));
  OK(residua_prove(NULL, &found, program, 1));
  STATUS(residua_refutation(&verdict, program, 0), RESIDUA_MISUSE, "claim 0");
  STATUS(residua_refutation(&verdict, program, 3), RESIDUA_MISUSE, "index 3");
  OK(residua_refutation(&verdict, program, 1));
  OK(residua_set(NULL, program, "n", "7"));
  OK(residua_result_fraction(NULL, &distance, verdict, RESIDUA_DISTANCE));
  SAME_TEXT(distance, "1/2");
  OK(residua_result_free(verdict));
  STATUS(residua_refutation(&verdict, program, 1), RESIDUA_MISUSE, "claim 1");
  OK(residua_program_free(program));
}

TEST(the_search_leaves_the_params_as_they_are_set) {
  residua_program *program = parsed(SHIFTS);
  const residua_attempt *found = NULL;
  const char *value = NULL;
  OK(residua_prove(NULL, &found, program, 1));
  OK(residua_param(NULL, NULL, &value, program, 0));
  SAME_TEXT(value, "5");
  OK(residua_set(NULL, program, "n", "0"));
  STATUS(residua_prove(NULL, &found, program, 0), RESIDUA_UNMET, "requirement");
  OK(residua_program_free(program));
}

static int cancel(void *user, double seconds) {
  (void)user;
  (void)seconds;
  return 1;
}

TEST(a_search_can_be_cancelled) {
  residua_program *program = parsed(
      "game G { s := 0; for i in range(10 ^ 6) { x <$ range(9); "
      "s := s * 9 + x; } return s; } game H { return 0; } refute G ~ H;");
  residua_context *context = NULL;
  const residua_attempt *found = NULL;
  OK(residua_context_new(&context));
  OK(residua_set_progress(context, cancel, NULL));
  STATUS(residua_prove(context, &found, program, 0), RESIDUA_CANCELLED,
         "cancelled");
  OK(residua_context_free(context));
  OK(residua_program_free(program));
}

TEST(an_export_for_all_params_follows_each_standing) {
  residua_program *program = parsed(SHIFTS);
  char *text = NULL;
  OK(residua_export_general(NULL, &text, program, 0));
  if (!text) {
    CU_FAIL("no text");
    return;
  }
  CU_ASSERT(strstr(text, "Theorem claim_1_proved") != NULL);
  CU_ASSERT(strstr(text, "refuted at n = 2") && !strstr(text, "claim_2_goal"));
  CU_ASSERT(strstr(text, "claim_3_from_goal : claim_3_goal ->") != NULL);
  CU_ASSERT(strstr(text, "parsed_as_written") == NULL);
  residua_free(text);
  OK(residua_export_general(NULL, &text, program, 1));
  CU_ASSERT(text && strstr(text, "parsed_as_written"));
  residua_free(text);
  STATUS(residua_export_general(NULL, NULL, program, 0), RESIDUA_MISUSE,
         "text");
  OK(residua_set(NULL, program, "n", "0"));
  STATUS(residua_export_general(NULL, &text, program, 0), RESIDUA_UNMET,
         "requirement");
  CU_ASSERT(text == NULL);
  OK(residua_program_free(program));
}
