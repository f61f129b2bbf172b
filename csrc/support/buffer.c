#include "support/buffer.h"

#include "support/failure.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *buffer_extend(buffer *out, size_t size) {
  if (size > SIZE_MAX / 4 - out->size)
    out->failed = true;
  if (out->failed)
    return NULL;
  if (out->size + size >= out->capacity) {
    size_t capacity = out->size + out->size / 2 + size + 256;
    char *bytes = realloc(out->bytes, capacity);
    if (!bytes) {
      out->failed = true;
      return NULL;
    }
    out->bytes = bytes;
    out->capacity = capacity;
  }
  out->size += size;
  out->bytes[out->size] = '\0';
  return out->bytes + out->size - size;
}

void buffer_bytes(buffer *out, const void *bytes, size_t size) {
  char *room = buffer_extend(out, size);
  if (room && size)
    memcpy(room, bytes, size);
}

void buffer_add(buffer *out, const char *text) {
  buffer_bytes(out, text, strlen(text));
}

void buffer_integer(buffer *out, const mpz_t integer) {
  size_t start = out->size;
  char *room = buffer_extend(out, mpz_sizeinbase(integer, 10) + 1);
  if (room)
    buffer_cut(out, start + strlen(mpz_get_str(room, 10, integer)));
}

void buffer_printf(buffer *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int size = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  char *room = buffer_extend(out, size < 0 ? SIZE_MAX : (size_t)size);
  if (!room)
    return;
  va_start(arguments, format);
  vsnprintf(room, (size_t)size + 1, format, arguments);
  va_end(arguments);
}

void buffer_cut(buffer *out, size_t size) {
  if (size < out->size) {
    out->size = size;
    out->bytes[size] = '\0';
  }
}

const char *buffer_text(const buffer *out) {
  return out->bytes ? out->bytes : "";
}

residua_status buffer_take(buffer *out, char **text) {
  if (!buffer_extend(out, 0)) {
    buffer_free(out);
    return fail_memory();
  }
  *text = out->bytes;
  *out = (buffer){0};
  return RESIDUA_OK;
}

void buffer_free(buffer *out) {
  free(out->bytes);
  *out = (buffer){0};
}

void residua_free(void *memory) { free(memory); }
