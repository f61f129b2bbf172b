/* The distance against every deterministic strategy, on tiny random games.
 *
 * A game tosses a die, makes up to two calls A(x) with x in {0, 1}, and returns
 * a bit; tables say how. A strategy answers the first call from its x, and the
 * second from both: 2 + 4 bits. */
#include "harness.h"

#include <stdlib.h>

enum { GAMES = 300, MOST_FACES = 6, STRATEGIES = 1 << 6 };

typedef struct game {
  int faces;
  int calls[MOST_FACES], first[MOST_FACES], second[2 * MOST_FACES],
      result[4 * MOST_FACES];
} game;

static void add_table(FILE *text, const char *name, int *table, int count,
                      int range, gmp_randstate_t random) {
  fprintf(text, "  %s := [", name);
  for (int i = 0; i < count; i++) {
    table[i] = (int)gmp_urandomm_ui(random, (unsigned long)range);
    fprintf(text, "%d, ", table[i]);
  }
  fprintf(text, "];\n");
}

static game add_game(FILE *text, const char *name, gmp_randstate_t random) {
  game made = {.faces = 1 + (int)gmp_urandomm_ui(random, MOST_FACES)};
  fprintf(text, "game %s {\n  die <$ range(%d);\n", name, made.faces);
  add_table(text, "calls", made.calls, made.faces, 4, random);
  add_table(text, "first", made.first, made.faces, 2, random);
  add_table(text, "second", made.second, 2 * made.faces, 2, random);
  add_table(text, "result", made.result, 4 * made.faces, 2, random);
  fprintf(text, "  [a, b] := [0, 0];\n"
                "  if calls[die] > 0 { a <- A(first[die]); }\n"
                "  if calls[die] > 1 { b <- A(second[2 * die + a]); }\n"
                "  return result[4 * die + 2 * a + b];\n}\n");
  return made;
}

static int wins(const game *played, int strategy) {
  int total = 0;
  for (int die = 0; die < played->faces; die++) {
    int x = played->first[die];
    int a = played->calls[die] > 0 && strategy >> x & 1;
    int y = played->second[2 * die + a];
    int b = played->calls[die] > 1 && strategy >> (2 + 2 * x + y) & 1;
    total += played->result[4 * die + 2 * a + b];
  }
  return total;
}

TEST(distance_is_the_best_of_all_strategies) {
  gmp_randstate_t random;
  gmp_randinit_default(random);
  gmp_randseed_ui(random, 77);
  mpq_t distance;
  mpq_init(distance);
  for (int i = 0; i < GAMES; i++) {
    char source[2000] = "";
    FILE *text = fmemopen(source, sizeof source, "w");
    fprintf(text, "attacker A -> [0, 1];\n");
    game left = add_game(text, "G", random);
    game right = add_game(text, "H", random);
    fprintf(text, "claim G ~ H;\n");
    fclose(text);

    int best = 0;
    for (int strategy = 0; strategy < STRATEGIES; strategy++) {
      int gap = abs(wins(&left, strategy) * right.faces -
                    wins(&right, strategy) * left.faces);
      best = gap > best ? gap : best;
    }

    residua_program *program = parsed(source);
    residua_result *result = NULL;
    int holds = 0;
    OK(residua_check(NULL, &result, program, 0));
    OK(residua_result_fraction(distance, NULL, result, RESIDUA_DISTANCE));
    OK(residua_result_holds(&holds, result));
    unsigned long outcomes = (unsigned long)left.faces * right.faces;
    CU_ASSERT_FATAL(mpq_cmp_si(distance, best, outcomes) == 0);
    CU_ASSERT_FATAL(holds == (best == 0));
    OK(residua_result_free(result));
    OK(residua_program_free(program));
  }
  mpq_clear(distance);
  gmp_randclear(random);
}
