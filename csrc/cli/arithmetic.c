/* The commands of number theory. */
#include "cli/cli.h"

static int print_jacobi(const cli *self, mpz_t a, mpz_t n) {
  int symbol = 0;
  STEP(read_integer(self, a, "A", self->arguments[0]));
  STEP(read_integer(self, n, "N", self->arguments[1]));
  LIBRARY(residua_jacobi(self->context, &symbol, a, n));
  if (!self->json) {
    print("%d\n", symbol);
    return EXIT_DONE;
  }
  cJSON *object = cJSON_CreateObject();
  json_integer(object, "a", a);
  json_integer(object, "n", n);
  cJSON_AddNumberToObject(object, "symbol", symbol);
  print_json(object);
  return EXIT_DONE;
}

static int run_jacobi(cli *self) {
  mpz_t a, n;
  mpz_inits(a, n, NULL);
  int status = print_jacobi(self, a, n);
  mpz_clears(a, n, NULL);
  return status;
}

static const command jacobi_command = {
    .name = "jacobi",
    .synopsis = "A N",
    .summary = "print the Jacobi symbol (A/N), for N odd and positive",
    .least = 2,
    .most = 2,
    .run = run_jacobi,
};

const command *const arithmetic_commands[] = {&jacobi_command, NULL};
