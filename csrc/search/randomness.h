/* Uniform numbers from the context's source. */
#ifndef SEARCH_RANDOMNESS_H
#define SEARCH_RANDOMNESS_H

#include "support/call.h"

/* From 0 to bound - 1, for a positive bound. */
RESIDUA_CHECKED residua_status random_below(const call *self, mpz_t x,
                                            const mpz_t bound);

/* A member of Z*n. */
RESIDUA_CHECKED residua_status random_unit(const call *self, mpz_t x,
                                           const mpz_t n);

/* For a search that a fair source would have ended long ago. */
#define fail_randomness()                                                      \
  fail(RESIDUA_BAD_INPUT, "the source of randomness keeps repeating itself")

#endif
