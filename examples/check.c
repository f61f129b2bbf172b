/* Prints the exact distance of a hop, from C.
 *
 *   cc check.c $(pkg-config --cflags --libs residua) -o check
 */
#include <stdio.h>
#include <string.h>

#include <residua.h>

static const char text[] = "param n = 256;\n"
                           "game Reduced { x <$ range(n); return x % 10; }\n"
                           "game Digit { x <$ range(10); return x; }\n"
                           "claim Reduced ~ Digit within 1 / 128;\n";

int main(void) {
  residua_program *program = NULL;
  residua_result *verdict = NULL;
  int holds = 0;
  mpq_t distance;
  mpq_init(distance);

  /* RESIDUA_OK is 0, so || stops at the first call that fails. */
  int failed =
      residua_parse(NULL, &program, "digits", text, strlen(text)) ||
      residua_set(NULL, program, "n", "1024") ||
      residua_check(NULL, &verdict, program, 0) ||
      residua_result_holds(&holds, verdict) ||
      residua_result_fraction(distance, NULL, verdict, RESIDUA_DISTANCE);
  if (failed)
    fprintf(stderr, "%s\n", residua_message());
  else
    gmp_printf("%s at distance %Qd\n", holds ? "holds" : "fails", distance);

  mpq_clear(distance);
  residua_result_free(verdict);
  residua_program_free(program);
  return failed;
}
