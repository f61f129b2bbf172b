#include "harness.h"

static void agrees_with_gmp(const mpz_t a, const mpz_t n) {
  int symbol = 2;
  OK(residua_jacobi(NULL, &symbol, a, n));
  if (symbol != mpz_jacobi(a, n))
    gmp_printf("\n(%Zd/%Zd) is not %d\n", a, n, symbol);
  CU_ASSERT_FATAL(symbol == mpz_jacobi(a, n));
}

TEST(jacobi_on_all_small_numbers) {
  mpz_t a, n;
  mpz_inits(a, n, NULL);
  for (mpz_set_ui(n, 1); mpz_cmp_ui(n, 100) < 0; mpz_add_ui(n, n, 2))
    for (mpz_set_si(a, -105); mpz_cmp_ui(a, 105) < 0; mpz_add_ui(a, a, 1))
      agrees_with_gmp(a, n);
  mpz_clears(a, n, NULL);
}

TEST(jacobi_on_random_numbers_with_long_runs_of_bits) {
  gmp_randstate_t random;
  gmp_randinit_default(random);
  gmp_randseed_ui(random, 2008);
  mpz_t a, n;
  mpz_inits(a, n, NULL);
  for (int i = 0; i < 4000; i++) {
    unsigned long most = i % 8 ? 140 : 4096;
    (i % 3 ? mpz_rrandomb : mpz_urandomb)(a, random,
                                          gmp_urandomm_ui(random, most));
    (i % 5 ? mpz_urandomb : mpz_rrandomb)(n, random,
                                          gmp_urandomm_ui(random, most));
    mpz_setbit(n, 0);
    if (i % 2)
      mpz_neg(a, a);
    agrees_with_gmp(a, n);
  }
  mpz_clears(a, n, NULL);
  gmp_randclear(random);
}

TEST(jacobi_refuses_an_even_or_negative_modulus) {
  static const long moduli[] = {0, 2, 14, -1, -3};
  mpz_t n;
  mpz_init(n);
  for (size_t i = 0; i < sizeof moduli / sizeof *moduli; i++) {
    int symbol = 0;
    mpz_set_si(n, moduli[i]);
    STATUS(residua_jacobi(NULL, &symbol, n, n), RESIDUA_BAD_INPUT, "kronecker");
  }
  mpz_clear(n);
}
