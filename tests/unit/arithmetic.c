#include "harness.h"

#include <errno.h>

static const char unproved[] =
    "0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
    "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
    "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
    "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff97";

/* A few integers that last until their slot comes round again. */
static mpz_srcptr number(long value) {
  static mpz_t slots[16];
  static mp_limb_t limbs[16];
  static size_t next;
  next = (next + 1) % 16;
  limbs[next] = (mp_limb_t)(value < 0 ? -value : value);
  return mpz_roinit_n(slots[next], &limbs[next], value < 0 ? -1 : 1);
}

static residua_context *both_engines(void) {
  static residua_context *context;
  if (!context) {
    OK(residua_context_new(&context));
    OK(residua_set_engine(context, RESIDUA_BOTH));
  }
  return context;
}

TEST(primes_are_those_of_a_sieve) {
  enum { LIMIT = 3000 };
  bool composite[LIMIT] = {false};
  for (long n = 2; n < LIMIT; n++) {
    for (long multiple = 2 * n; multiple < LIMIT; multiple += n)
      composite[multiple] = true;
    residua_primality found = RESIDUA_NOT_PRIME;
    OK(residua_prime(both_engines(), &found, NULL, number(n)));
    CU_ASSERT_FATAL(found ==
                    (composite[n] ? RESIDUA_COMPOSITE : RESIDUA_PRIME));
  }
}

TEST(roots_are_those_of_a_search) {
  static const long primes[] = {2, 3, 5, 13, 17};
  mpz_t roots[4];
  mpz_inits(roots[0], roots[1], roots[2], roots[3], NULL);
  for (size_t i = 0; i < 5; i++)
    for (size_t j = 0; j < 5; j++) {
      long n = primes[i] * (i == j ? 1 : primes[j]);
      for (long a = -n; a < n; a++) {
        size_t count = 9;
        size_t seen = 0;
        OK(residua_sqrt(both_engines(), roots, &count, NULL, number(a),
                        number(primes[i]), i == j ? NULL : number(primes[j])));
        for (long x = 0; x < n; x++)
          if ((x * x - a) % n == 0)
            CU_ASSERT_FATAL(seen < count && mpz_get_si(roots[seen++]) == x);
        CU_ASSERT_FATAL(seen == count);
      }
    }
  mpz_clears(roots[0], roots[1], roots[2], roots[3], NULL);
}

TEST(an_output_may_be_an_input) {
  mpz_t x;
  int exists = 0;
  mpz_init_set_ui(x, 3);
  OK(residua_powmod(NULL, x, x, x, number(100)));
  OK(residua_invmod(NULL, x, &exists, x, number(100)));
  CU_ASSERT(exists && mpz_cmp_ui(x, 63) == 0);
  mpz_set_ui(x, 4);
  OK(residua_principal_root(NULL, x, &exists, NULL, x, number(7), number(11)));
  CU_ASSERT(exists && mpz_cmp_ui(x, 9) == 0);
  mpz_clear(x);
}

TEST(text_forms_and_the_basis) {
  char *text = NULL;
  residua_primality basis = RESIDUA_NOT_PRIME;
  OK(residua_compute(NULL, &text, &basis, "sqrt",
                     (const char *[]){"4", "7", "0xB"}, 3));
  SAME_TEXT(text, "2 9 68 75");
  CU_ASSERT(basis == RESIDUA_PRIME);
  residua_free(text);
  OK(residua_compute(NULL, &text, &basis, "legendre",
                     (const char *[]){"-1", unproved}, 2));
  SAME_TEXT(text, "-1");
  CU_ASSERT(basis == RESIDUA_PROBABLE_PRIME);
  residua_free(text);
  const char *words[] = {"1", "1,000"};
  STATUS(residua_compute(NULL, &text, NULL, "jacobi", words, 2),
         RESIDUA_BAD_INPUT, "argument 2");
  STATUS(residua_compute(NULL, &text, NULL, "jacobi", words, 1),
         RESIDUA_BAD_INPUT, "arguments");
  STATUS(residua_compute(NULL, &text, NULL, "gauss", words, 2),
         RESIDUA_BAD_INPUT, "no such operation");

  mpz_ptr integer = NULL;
  OK(residua_integer_new(NULL, &integer, "-0x10"));
  OK(residua_integer_text(&text, integer));
  SAME_TEXT(text, "-16");
  residua_free(text);
  OK(residua_integer_free(integer));
  STATUS(residua_integer_free(integer), RESIDUA_MISUSE, "freed");
}

TEST(every_coin_and_every_ciphertext_of_a_toy_key) {
  residua_key *key = NULL;
  OK(residua_key_from_primes(NULL, &key, number(7), number(13), number(5)));
  mpz_t c;
  mpz_init(c);
  for (long coin = 0; coin < 91; coin++)
    for (int bit = 0; bit < 2; bit++) {
      residua_status status =
          residua_gm_encrypt(both_engines(), c, key, bit, number(coin));
      if (coin % 7 == 0 || coin % 13 == 0) {
        STATUS(status, RESIDUA_BAD_INPUT, "shares a factor");
        continue;
      }
      int back = 2;
      OK(status);
      CU_ASSERT(mpz_get_si(c) == coin * coin * (bit ? 5 : 1) % 91);
      OK(residua_gm_decrypt(both_engines(), &back, key, c));
      CU_ASSERT(back == bit);
      OK(residua_gm_xor(both_engines(), c, key, c, number(5)));
      OK(residua_gm_decrypt(both_engines(), &back, key, c));
      CU_ASSERT(back == !bit);
    }
  for (long x = 0; x < 91; x++) {
    int bit = 0;
    residua_status wanted =
        mpz_jacobi(number(x), number(91)) == 1 ? RESIDUA_OK : RESIDUA_BAD_INPUT;
    CU_ASSERT(residua_gm_decrypt(NULL, &bit, key, number(x)) == wanted);
    CU_ASSERT(residua_gm_xor(NULL, c, key, number(1), number(x)) == wanted);
  }
  STATUS(residua_gm_encrypt(NULL, c, key, 2, NULL), RESIDUA_BAD_INPUT,
         "0 or 1");
  mpz_clear(c);
  OK(residua_key_free(key));
}

TEST(a_key_survives_its_text) {
  residua_key *key = NULL, *private_key = NULL, *public_key = NULL;
  char *text = NULL, *message = NULL;
  size_t size = 0;
  OK(residua_key_generate(NULL, &key, 300));
  for (int secret = 0; secret < 2; secret++) {
    int is_private = 2;
    residua_key **copy = secret ? &private_key : &public_key;
    OK(residua_key_serialize(&text, key, secret));
    OK(residua_key_parse(both_engines(), copy, "key", text, strlen(text)));
    OK(residua_key_describe(&is_private, NULL, *copy));
    CU_ASSERT(is_private == secret);
    residua_free(text);
  }
  STATUS(residua_key_serialize(&text, public_key, 1), RESIDUA_BAD_INPUT,
         "no secret");
  OK(residua_gm_encrypt_message(NULL, &text, public_key, "\0a", 2));
  OK(residua_gm_decrypt_message(NULL, &message, &size, private_key, text,
                                strlen(text)));
  CU_ASSERT(size == 2 && memcmp(message, "\0a", 3) == 0);
  residua_free(text);
  residua_free(message);
  OK(residua_key_free(key));
  OK(residua_key_free(private_key));
  OK(residua_key_free(public_key));
  STATUS(residua_key_describe(NULL, NULL, key), RESIDUA_MISUSE, "freed");
}

static int bit_at(const unsigned char *bytes, size_t index) {
  return bytes[index / 8] >> (7 - index % 8) & 1;
}

TEST(reads_and_skips_of_any_size_follow_one_stream) {
  enum { TOTAL = 6000 };
  residua_key *key = NULL;
  OK(residua_key_from_primes(NULL, &key, number(1019), number(1031), NULL));
  for (size_t width = 1; width < 21; width += 3) {
    residua_bbs *whole = NULL, *pieces = NULL;
    unsigned char all[TOTAL / 8], some[TOTAL / 8];
    OK(residua_bbs_new(NULL, &whole, number(1019L * 1031), number(7), width));
    OK(residua_bbs_from_key(NULL, &pieces, key, number(7), width));
    OK(residua_bbs_read(NULL, all, whole, TOTAL));
    for (size_t at = 0, size = 0; at + size <= TOTAL; at += size++) {
      if (size % 3 == 2) {
        OK(residua_bbs_skip(both_engines(), pieces, number((long)size)));
        continue;
      }
      OK(residua_bbs_read(both_engines(), some, pieces, size));
      for (size_t i = 0; i < (size + 7) / 8 * 8; i++)
        CU_ASSERT_FATAL(bit_at(some, i) == (i < size && bit_at(all, at + i)));
    }
    OK(residua_bbs_free(whole));
    OK(residua_bbs_free(pieces));
  }
  OK(residua_key_free(key));
}

static int cancel(void *user, double seconds) {
  (void)user;
  (void)seconds;
  return 1;
}

TEST(long_work_can_be_cancelled_and_loses_nothing) {
  static unsigned char bytes[1 << 24];
  residua_context *context = NULL;
  residua_key *key = NULL, *large = NULL;
  residua_bbs *generator = NULL;
  OK(residua_context_new(&context));
  OK(residua_set_progress(context, cancel, NULL));
  OK(residua_key_from_primes(NULL, &key, number(11), number(23), NULL));
  OK(residua_bbs_from_key(NULL, &generator, key, number(3), 1));
  for (int engine = RESIDUA_KERNEL; engine <= RESIDUA_GMP; engine++) {
    OK(residua_set_engine(context, (residua_engine)engine));
    STATUS(residua_bbs_read(context, bytes, generator, 8 * sizeof bytes),
           RESIDUA_CANCELLED, "");
    residua_fact facts[RESIDUA_FACT_COUNT];
    STATUS(residua_facts(context, facts, number(3119), number(3163)),
           RESIDUA_CANCELLED, "");
  }
  STATUS(residua_key_generate(context, &large, 16384), RESIDUA_CANCELLED, "");
  OK(residua_bbs_read(NULL, bytes, generator, 6));
  CU_ASSERT(bytes[0] == 0xC8);
  OK(residua_bbs_free(generator));
  OK(residua_key_free(key));
  OK(residua_context_free(context));
}

static int zeros(void *error, unsigned char *bytes, size_t size) {
  memset(bytes, 0, size);
  return *(int *)error;
}

TEST(a_broken_source_of_randomness_is_an_error_and_no_hang) {
  residua_context *context = NULL;
  residua_key *key = NULL;
  residua_bbs *generator = NULL;
  int error = 0;
  OK(residua_context_new(&context));
  OK(residua_set_random(context, zeros, &error));
  STATUS(residua_key_generate(context, &key, 200), RESIDUA_BAD_INPUT,
         "repeating");
  STATUS(residua_bbs_new(context, &generator, number(253), NULL, 1),
         RESIDUA_BAD_INPUT, "repeating");
  error = EIO;
  STATUS(residua_key_generate(context, &key, 200), RESIDUA_BAD_INPUT, "failed");
  OK(residua_context_free(context));
}

TEST(null_arguments_get_a_status) {
  mpz_srcptr one = number(1);
  residua_key *key = NULL;
  residua_fact facts[RESIDUA_FACT_COUNT];
  unsigned char byte = 0;
  int result = 0;
  residua_status statuses[] = {
      residua_jacobi(NULL, NULL, one, one),
      residua_kronecker(NULL, &result, NULL, one),
      residua_legendre(NULL, &result, NULL, one, NULL),
      residua_powmod(NULL, NULL, one, one, one),
      residua_invmod(NULL, NULL, &result, one, one),
      residua_is_residue(NULL, &result, NULL, one, NULL, one),
      residua_sqrt(NULL, NULL, NULL, NULL, one, one, one),
      residua_prime(NULL, NULL, NULL, one),
      residua_check_certificate(NULL, NULL, NULL, "name", "", 0),
      residua_key_from_primes(NULL, &key, one, NULL, NULL),
      residua_key_from_public(NULL, &key, one, NULL),
      residua_key_parse(NULL, &key, "name", NULL, 0),
      residua_key_numbers(NULL, NULL, NULL, NULL, NULL),
      residua_bbs_read(NULL, &byte, NULL, 1),
      residua_bbs_skip(NULL, NULL, one),
      residua_gm_decrypt(NULL, &result, NULL, one),
      residua_gm_xor_stream(NULL, NULL, NULL, NULL, NULL, NULL),
      residua_facts(NULL, facts, NULL, one),
      residua_validate(NULL, NULL, 0, 0),
      residua_set_engine(NULL, RESIDUA_GMP),
      residua_set_engine(both_engines(), (residua_engine)3)};
  for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++)
    CU_ASSERT(statuses[i] == RESIDUA_MISUSE);
}
