/* 100,000 calls, of every sort, leave memory flat. */
#include "host.h"

#include <malloc.h>
#include <residua.h>
#include <string.h>
#include <sys/resource.h>

enum { ROUNDS = 100000 / 8, ALLOWED_BYTES = 256 << 10, ALLOWED_KIB = 2048 };

static void eight_calls(const mpz_t n) {
  static const char text[] =
      "param n = 2; attacker A -> [0, 1];"
      "game G { x <$ range(n); y <- A(x); return x == y; } claim G ~ G;";
  residua_program *program = NULL;
  residua_result *result = NULL, *none = NULL;
  int symbol = 0;
  EXPECT(!residua_jacobi(NULL, &symbol, n, n));
  EXPECT(residua_parse(NULL, &program, "cut", text, 40) == RESIDUA_BAD_INPUT);
  EXPECT(!residua_parse(NULL, &program, "whole", text, strlen(text)));
  EXPECT(!residua_set(NULL, program, "n", "1 + 2"));
  EXPECT(!residua_check(NULL, &result, program, 0));
  EXPECT(residua_eval(NULL, &none, program, "H") == RESIDUA_BAD_INPUT);
  EXPECT(!residua_result_free(result));
  EXPECT(!residua_program_free(program));
}

static long peak_kib(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

static size_t heap_bytes(void) {
  return mallinfo2().uordblks + mallinfo2().hblkhd;
}

/* With an argument, it makes just a few calls. */
int main(int count, char **words) {
  (void)words;
  int rounds = count > 1 ? 1 : ROUNDS;
  mpz_t n;
  mpz_init_set_str(n, "1000000000000000000000000000057", 10);
  /* The collector first grows to its working size. */
  for (int i = 0; i < rounds; i++)
    eight_calls(n);
  long peak = peak_kib();
  size_t heap = heap_bytes();
  for (int i = 0; i < rounds; i++)
    eight_calls(n);
  EXPECT(peak_kib() <= peak + ALLOWED_KIB);
  EXPECT(heap_bytes() <= heap + ALLOWED_BYTES);
  mpz_clear(n);
  return 0;
}
