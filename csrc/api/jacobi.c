/* The Jacobi symbol. */
#include "runtime/kernel.h"

static residua_status jacobi(call *self, int *symbol, const mpz_t a,
                             const mpz_t n) {
  TRY(check_bits(self, a));
  TRY(check_bits(self, n));
  if (mpz_sgn(n) <= 0 || mpz_even_p(n))
    return fail(RESIDUA_BAD_INPUT,
                "the Jacobi symbol needs an odd positive n; for any other n, "
                "use `kronecker`");
  arena *memory = &self->memory;
  const tree *reply = NULL;
  TRY(kernel_call(
      self, &reply, "jacobi",
      NODE(memory, tree_integer(memory, a), tree_integer(memory, n))));
  if (reply->kind != TREE_INT)
    return fail_reply("jacobi");
  *symbol = (int)mpz_get_si(reply->integer);
  return RESIDUA_OK;
}

residua_status residua_jacobi(const residua_context *context, int *symbol,
                              const mpz_t a, const mpz_t n) {
  NEED(symbol);
  NEED(a);
  NEED(n);
  call self;
  TRY(call_begin(&self, context));
  return call_end(&self, jacobi(&self, symbol, a, n));
}
