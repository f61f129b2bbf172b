/* Each part of the kernel starts when it is first needed: here on a thread that
 * then ends, after the collector has run, on a larger stack and in a child. */
#include "host.h"

#include <pthread.h>
#include <residua.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char text[] = "proc P() { x <$ range(4); return x; }" TRUE_CLAIM;
static residua_context *context;

/* Enough to fill the minor heap several times. */
static void *compute(void *unused) {
  mpz_t a, n;
  mpz_inits(a, n, NULL);
  mpz_ui_pow_ui(n, 3, 4001);
  for (unsigned long i = 1; i < 200; i++) {
    int symbol = 0;
    mpz_ui_pow_ui(a, 3 * i + 2, 601);
    EXPECT(residua_jacobi(context, &symbol, a, n) == RESIDUA_OK);
    EXPECT(symbol == mpz_jacobi(a, n));
  }
  mpz_clears(a, n, NULL);
  return unused;
}

static void *check(void *unused) {
  int holds = 0;
  EXPECT(residua_check_source(context, &holds, text) == RESIDUA_OK && holds);
  return unused;
}

static residua_program *parse(void) {
  residua_program *program = NULL;
  EXPECT(residua_parse(context, &program, "text", text, strlen(text)) ==
         RESIDUA_OK);
  return program;
}

static void *cost(void *unused) {
  residua_program *program = parse();
  residua_result *result = NULL;
  EXPECT(residua_cost(context, &result, program, "P") == RESIDUA_OK);
  residua_result_free(result);
  residua_program_free(program);
  return unused;
}

static void *prove(void *unused) {
  residua_program *program = parse();
  const residua_attempt *attempt = NULL;
  EXPECT(residua_prove(context, &attempt, program, 0) == RESIDUA_OK);
  EXPECT(attempt->standing == RESIDUA_PROVED);
  residua_program_free(program);
  return unused;
}

static void on_own_thread(void *(*body)(void *)) {
  pthread_t thread;
  EXPECT(pthread_create(&thread, NULL, body, NULL) == 0);
  pthread_join(thread, NULL);
}

static void prove_in_child(void) {
  pid_t child = fork();
  if (child == 0) {
    prove(NULL);
    compute(NULL);
    _exit(0);
  }
  int status = 1;
  EXPECT(waitpid(child, &status, 0) == child && status == 0);
}

int main(void) {
  void *(*const calls[])(void *) = {compute, check, cost, prove, compute};
  EXPECT(residua_context_new(&context) == RESIDUA_OK);
  for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
    prove_in_child();
    EXPECT(residua_set_limit(context, RESIDUA_LIMIT_DEPTH, 10000U << i) ==
           RESIDUA_OK);
    on_own_thread(calls[i]);
  }
  EXPECT(residua_context_free(context) == RESIDUA_OK);
  return 0;
}
