/* Programs and results, through the public header. */
#include "harness.h"

static const char leak[] = "param n = 3;\n"
                           "require n > 1;\n"
                           "const faces = range(n);\n"
                           "attacker Guess -> faces;\n"
                           "game Shown { x <$ faces; g <- Guess(x % 2);\n"
                           "             return g == x; }\n"
                           "game Hidden(A) { x <$ faces; g <- A(0);\n"
                           "                 return g == x; }\n"
                           "game Parity { x <$ faces; return [x % 2]; }\n"
                           "game Coin { x <$ [0, 1]; return [x]; }\n"
                           "claim Shown ~ Hidden(Guess) within 1 / 4;\n"
                           "claim Parity ~ Coin within 1 / 6;\n";

TEST(a_verdict_comes_with_an_attacker_that_attains_it) {
  residua_program *program = parsed(leak);
  residua_result *verdict = NULL, *replayed = NULL;
  const residua_move *moves = NULL;
  size_t count = 0;
  int holds = 1;
  OK(residua_check(NULL, &verdict, program, 0));
  OK(residua_result_holds(&holds, verdict));
  CU_ASSERT(holds == 0);
  SAME_TEXT(fraction_of(verdict, RESIDUA_DISTANCE), "1/3");
  SAME_TEXT(fraction_of(verdict, RESIDUA_BOUND), "1/4");
  OK(residua_result_strategy(&moves, &count, verdict, RESIDUA_DISTANCE));

  const char *value = NULL, *probability = NULL;
  OK(residua_replay(NULL, &replayed, program, "Hidden(Guess)", moves, count));
  OK(residua_program_free(program));
  OK(residua_result_outcome(&value, NULL, &probability, replayed, 1));
  SAME_TEXT(value, "1");
  SAME_TEXT(probability, fraction_of(verdict, RESIDUA_RIGHT));
  OK(residua_result_free(verdict));
  OK(residua_result_free(replayed));
}

TEST(a_distance_equal_to_the_bound_holds) {
  residua_program *program = parsed(leak);
  residua_result *verdict = NULL;
  residua_kind kind = RESIDUA_CHANCES;
  const char *value = NULL;
  int holds = 0;
  OK(residua_check(NULL, &verdict, program, 1));
  OK(residua_result_kind(&kind, verdict));
  OK(residua_result_holds(&holds, verdict));
  CU_ASSERT(kind == RESIDUA_BY_EVENT && holds == 1);
  OK(residua_result_outcome(&value, NULL, NULL, verdict, 0));
  SAME_TEXT(value, "[0]");
  OK(residua_result_free(verdict));
  OK(residua_program_free(program));
}

static void best_chance_is(residua_program *program, const char *chance) {
  residua_result *result = NULL;
  OK(residua_eval(NULL, &result, program, "Shown"));
  SAME_TEXT(fraction_of(result, RESIDUA_MAX), chance);
  OK(residua_result_free(result));
}

TEST(params_can_be_set_and_restored) {
  residua_program *program = parsed(leak);
  const char *name = NULL, *value = NULL;
  mpz_t seven;
  mpz_init_set_ui(seven, 7);
  OK(residua_set_integer(NULL, program, "n", seven));
  mpz_clear(seven);
  best_chance_is(program, "2/7");
  OK(residua_set(NULL, program, "n", "2^3"));
  STATUS(residua_set(NULL, program, "n", "2^"), RESIDUA_BAD_INPUT, "expected");
  OK(residua_param(NULL, &name, &value, program, 0));
  SAME_TEXT(name, "n");
  SAME_TEXT(value, "8");
  OK(residua_set(NULL, program, "n", "1"));
  STATUS(residua_prepare(NULL, program), RESIDUA_UNMET, "test:2:9:");
  OK(residua_set(NULL, program, "n", NULL));
  best_chance_is(program, "2/3");
  OK(residua_program_free(program));
}

TEST(admitting_stops_at_the_last_requirement) {
  residua_program *program = parsed(leak);
  OK(residua_set(NULL, program, "n", "10^30"));
  OK(residua_admit(NULL, program));
  STATUS(residua_prepare(NULL, program), RESIDUA_LIMIT, "RESIDUA_LIMIT_SIZE");
  OK(residua_set(NULL, program, "n", "0"));
  STATUS(residua_admit(NULL, program), RESIDUA_UNMET, "false");
  OK(residua_program_free(program));
}

TEST(claims_are_listed) {
  residua_program *program = parsed(leak);
  const char *left = NULL, *right = NULL;
  size_t params = 0, claims = 0, line = 0;
  OK(residua_program_counts(&params, &claims, program));
  OK(residua_claim(&left, &right, &line, program, 0));
  CU_ASSERT(params == 1 && claims == 2 && line == 11);
  SAME_TEXT(left, "Shown");
  SAME_TEXT(right, "Hidden(Guess)");
  OK(residua_program_free(program));
}

TEST(the_easy_call_needs_every_claim_to_hold) {
  int holds = 1;
  OK(residua_check_source(NULL, &holds, leak));
  CU_ASSERT(holds == 0);
  OK(residua_check_source(NULL, &holds, "game G { return 1; } claim G ~ G;"));
  CU_ASSERT(holds == 1);
  STATUS(residua_check_source(NULL, &holds, ""), RESIDUA_BAD_INPUT, "no claim");
}

TEST(a_program_survives_a_limit) {
  residua_program *program = parsed(leak);
  residua_context *context = NULL;
  residua_result *result = NULL;
  OK(residua_context_new(&context));
  OK(residua_prepare(context, program));
  OK(residua_set_limit(context, RESIDUA_LIMIT_STEPS, 2));
  STATUS(residua_check(context, &result, program, 0), RESIDUA_LIMIT, "steps");
  CU_ASSERT(result == NULL);
  best_chance_is(program, "2/3");
  OK(residua_context_free(context));
  OK(residua_program_free(program));
}

TEST(a_misused_handle_gets_a_status) {
  residua_program *program = parsed(leak);
  residua_context *context = NULL;
  residua_result *result = NULL, *other = NULL;
  const char *text = NULL;
  int holds = 0;
  OK(residua_context_new(&context));
  OK(residua_eval(NULL, &result, program, "Coin"));

  STATUS(residua_check(NULL, &other, NULL, 0), RESIDUA_MISUSE, "null");
  STATUS(residua_check(NULL, NULL, program, 0), RESIDUA_MISUSE, "null");
  STATUS(residua_eval(NULL, &other, program, NULL), RESIDUA_MISUSE, "null");
  STATUS(residua_set(NULL, program, NULL, "1"), RESIDUA_MISUSE, "null");
  STATUS(residua_replay(NULL, &other, program, "Coin", NULL, 1), RESIDUA_MISUSE,
         "null");
  STATUS(residua_set_progress(NULL, NULL, NULL), RESIDUA_MISUSE, "null");
  STATUS(residua_check(NULL, &other, program, 2), RESIDUA_MISUSE, "index 2");
  STATUS(residua_set_limit(context, (residua_limit)99, 1), RESIDUA_MISUSE,
         "99");
  STATUS(residua_result_holds(&holds, result), RESIDUA_MISUSE, "no verdict");
  STATUS(residua_result_fraction(NULL, &text, result, RESIDUA_MAX),
         RESIDUA_MISUSE, "no such");
  STATUS(residua_result_outcome(&text, NULL, NULL, result, 2), RESIDUA_MISUSE,
         "index 2");
  STATUS(residua_prepare(NULL, (residua_program *)result), RESIDUA_MISUSE,
         "another type");

  OK(residua_context_free(context));
  OK(residua_result_free(result));
  STATUS(residua_prepare(context, program), RESIDUA_MISUSE, "freed");
  OK(residua_program_free(program));
  STATUS(residua_prepare(NULL, program), RESIDUA_MISUSE, "freed");
  STATUS(residua_result_holds(&holds, result), RESIDUA_MISUSE, "freed");
  STATUS(residua_result_free(result), RESIDUA_MISUSE, "freed");
  STATUS(residua_program_free(program), RESIDUA_MISUSE, "freed");
  OK(residua_program_free(NULL));
}

typedef struct shares {
  double last;
  size_t line, rises;
} shares;

static int watch_share(void *user, double seconds) {
  shares *seen = user;
  double share = -1;
  (void)seconds;
  if (residua_progress_share(&share, &seen->line)) {
    CU_ASSERT(share >= seen->last && share <= 1);
    CU_ASSERT(residua_progress_share(NULL, NULL));
    seen->rises += share > seen->last;
    seen->last = share;
  }
  return seen->rises == 3;
}

TEST(a_progress_callback_can_read_the_share_done) {
  residua_program *program =
      parsed("game G {\n"
             "  x <$ range(1000); y <$ range(1000); z <$ range(50);\n"
             "  return len([x, y, z]) * x * y * z % 7; } claim G ~ G;\n");
  residua_context *context = NULL;
  residua_result *verdict = NULL;
  shares seen = {0};
  OK(residua_context_new(&context));
  OK(residua_set_progress(context, watch_share, &seen));
  STATUS(residua_check(context, &verdict, program, 0), RESIDUA_CANCELLED, "");
  CU_ASSERT(seen.line == 2);
  CU_ASSERT(!residua_progress_share(NULL, NULL));
  OK(residua_context_free(context));
  OK(residua_program_free(program));
}
