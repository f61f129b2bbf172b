#include "parser/functions.h"

#include <string.h>

#define INTEGERS "two integers"
#define ODD_MODULUS "an odd integer n >= 3"

const function functions[] = {
    {"len", 1, 1, "a list"},
    {"sum", 1, 1, "a list of integers"},
    {"range", 1, 2, "integers"},
    {"bitstrings", 1, 1, "an integer k >= 0"},
    {"gcd", 2, 2, INTEGERS},
    {"powmod", 3, 3, "integers a, e >= 0 and n >= 1"},
    {"invmod", 2, 2, "integers a and n >= 1 with no common factor"},
    {"parity", 1, 1, "an integer"},
    {"is_prime", 1, 1, "an integer"},
    {"jacobi", 2, 2, "integers a and n, with n odd and positive"},
    {"units", 1, 1, "an integer n >= 2"},
    {"qr", 1, 1, "an integer n >= 2"},
    {"jacobi_one", 1, 1, ODD_MODULUS},
    {"qnr_one", 1, 1, ODD_MODULUS},
    {"is_qr", 2, 2, "integers x and n >= 2"},
    {"principal_root", 2, 2, "a quadratic residue x modulo a Blum integer n"},
    {"bbs", 3, 3, "integers n >= 1, length >= 0 and seed"},
    {"bbs_rec", 3, 3, "integers n >= 1, length >= 0 and x"},
    {"not", 0, 0, "a truth value, 0 or 1"},
    {"neg", 0, 0, "an integer"},
    {"<", 0, 0, INTEGERS},
    {"<=", 0, 0, INTEGERS},
    {">", 0, 0, INTEGERS},
    {">=", 0, 0, INTEGERS},
    {"in", 0, 0, "a list on its right"},
    {"xor", 0, 0, "two integers, or two flat lists of one length"},
    {"+", 0, 0, INTEGERS " (`++` joins lists)"},
    {"-", 0, 0, INTEGERS},
    {"++", 0, 0, "two lists"},
    {"*", 0, 0, INTEGERS},
    {"//", 0, 0, INTEGERS},
    {"%", 0, 0, INTEGERS},
    {"^", 0, 0, "an integer and an exponent >= 0"},
    {"index", 0, 0, "a list and an integer"},
    {"slice", 0, 0, "a list and integers"},
    {NULL, 0, 0, NULL},
};

const function *function_named(const char *name) {
  for (const function *each = functions; each->name; each++)
    if (strcmp(each->name, name) == 0)
      return each;
  return NULL;
}
