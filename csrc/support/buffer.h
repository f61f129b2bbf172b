/* A growing string of bytes. */
#ifndef SUPPORT_BUFFER_H
#define SUPPORT_BUFFER_H

#include "residua.h"

#include <stdbool.h>

/* Starts as {0}. Once memory runs out, `failed` is set and additions are
 * dropped. */
typedef struct buffer {
  char *bytes;
  size_t size;
  size_t capacity;
  bool failed;
} buffer;

/* Appends `size` bytes for the caller to fill, or returns NULL. */
char *buffer_extend(buffer *out, size_t size);

void buffer_bytes(buffer *out, const void *bytes, size_t size);
void buffer_add(buffer *out, const char *text);
void buffer_integer(buffer *out, const mpz_t integer);
void buffer_printf(buffer *out, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Keeps the first `size` bytes. */
void buffer_cut(buffer *out, size_t size);

/* The contents, NUL-terminated; never NULL. */
const char *buffer_text(const buffer *out);

/* Empties the buffer into *text, which is released by residua_free. */
RESIDUA_CHECKED residua_status buffer_take(buffer *out, char **text);

void buffer_free(buffer *out);

#endif
