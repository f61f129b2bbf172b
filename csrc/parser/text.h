/* The one place where bytes from outside become text. */
#ifndef PARSER_TEXT_H
#define PARSER_TEXT_H

#include "support/call.h"

/* As residua_text_decode, into the call's arena. The text is valid UTF-8 with
 * no NUL, and its lines end in \n. */
RESIDUA_CHECKED residua_status text_decode(call *self, const char **text,
                                           const char *bytes, size_t size);

/* Reads one character of UTF-8 and returns its size, or 0 if it is invalid. */
size_t utf8_read(uint32_t *character, const char *bytes, size_t size);

#endif
