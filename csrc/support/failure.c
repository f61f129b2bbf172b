#include <stdarg.h> /* before gmp.h, which then declares gmp_vsnprintf */

#include "support/failure.h"

#include <string.h>

enum { MESSAGE_SIZE = 4096 };

static _Thread_local char message[MESSAGE_SIZE];

void set_message(const char *format, ...) {
  char draft[MESSAGE_SIZE] = "";
  va_list arguments;
  va_start(arguments, format);
  int size = gmp_vsnprintf(draft, sizeof draft, format, arguments);
  va_end(arguments);
  size_t room = MESSAGE_SIZE - strlen("...");
  if (residua_text_escape(message, room, draft) >= room || size >= MESSAGE_SIZE)
    memcpy(message + strlen(message), "...", sizeof "...");
}

void restore_message(const char *copy) {
  gmp_snprintf(message, sizeof message, "%s", copy);
}

const char *residua_message(void) { return message; }

residua_status check_index(size_t index, size_t count, const char *what) {
  if (index >= count)
    return fail(RESIDUA_MISUSE, "no %s has index %zu: there are %zu", what,
                index, count);
  return RESIDUA_OK;
}
