/* TEST(name) { ... } adds a CUnit test to the suite named after its file. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include <stdio.h>

#include "residua.h"

#include <CUnit/CUnit.h>
#include <stdbool.h>
#include <string.h>

void add_test(const char *file, const char *name, CU_TestFunc body);

#define TEST(name)                                                             \
  static void name(void);                                                      \
  __attribute__((constructor)) static void add_##name(void) {                  \
    add_test(__FILE__, #name, name);                                           \
  }                                                                            \
  static void name(void)

/* Each ends the test if it fails, and prints what it found. */
#define OK(call) STATUS(call, RESIDUA_OK, "")
#define STATUS(call, status, part_of_message)                                  \
  CU_ASSERT_FATAL(has_status(call, status, part_of_message))
#define SAME_TEXT(found, wanted) CU_ASSERT_FATAL(same_text(found, wanted))

bool has_status(residua_status found, residua_status wanted, const char *part);
bool same_text(const char *found, const char *wanted);

residua_program *parsed(const char *text);
const char *fraction_of(const residua_result *result, residua_quantity which);

#endif
