#include "runtime/wire.h"

#include <endian.h>
#include <string.h>

enum { WORD = sizeof(uint64_t) };

static void write_word(buffer *out, uint64_t word) {
  word = htole64(word);
  buffer_bytes(out, &word, WORD);
}

static void write_head(buffer *out, char letter, uint64_t number) {
  buffer_bytes(out, &letter, 1);
  write_word(out, number);
}

static void write_integer(buffer *out, const mpz_t integer) {
  if (mpz_fits_slong_p(integer)) {
    write_head(out, 'i', (uint64_t)mpz_get_si(integer));
    return;
  }
  size_t size = mpz_size(integer) * WORD;
  write_head(out, mpz_sgn(integer) < 0 ? '-' : '+', size);
  char *room = buffer_extend(out, size);
  const mp_limb_t *limbs = mpz_limbs_read(integer);
  for (size_t i = 0; room && i < size / WORD; i++) {
    uint64_t word = htole64(limbs[i]);
    memcpy(room + i * WORD, &word, WORD);
  }
}

void wire_write(buffer *out, const tree *data) {
  switch (data->kind) {
  case TREE_INT:
    write_integer(out, data->integer);
    break;
  case TREE_TEXT:
    write_head(out, 't', data->count);
    buffer_bytes(out, data->text, data->count);
    break;
  case TREE_NODE:
    write_head(out, '(', data->count);
    for (size_t i = 0; i < data->count; i++)
      wire_write(out, data->children[i]);
    break;
  }
}

static const tree *read_large(arena *memory, bool negative,
                              const unsigned char *bytes, size_t size) {
  mp_size_t count = (mp_size_t)((size + WORD - 1) / WORD);
  mp_limb_t *limbs = arena_alloc(memory, (size_t)count, WORD);
  if (limbs) {
    memcpy(limbs, bytes, size);
    for (mp_size_t i = 0; i < count; i++)
      limbs[i] = le64toh(limbs[i]);
  }
  return tree_of_limbs(memory, negative ? -count : count, limbs);
}

static const tree *read_small(arena *memory, uint64_t word) {
  bool negative = word >> 63;
  mp_limb_t limb = negative ? -word : word;
  mpz_t view;
  return tree_integer(memory, mpz_roinit_n(view, &limb, negative ? -1 : 1));
}

const tree *wire_read(arena *memory, const unsigned char **cursor) {
  unsigned char letter = **cursor;
  uint64_t number = 0;
  memcpy(&number, *cursor + 1, WORD);
  number = le64toh(number);
  *cursor += 1 + WORD;
  if (letter == 'i')
    return read_small(memory, number);
  if (letter == '(') {
    const tree **children = arena_alloc(memory, number, sizeof(const tree *));
    for (size_t i = 0; i < number && !memory->failed; i++)
      children[i] = wire_read(memory, cursor);
    return tree_of_children(memory, number, children);
  }
  const unsigned char *bytes = *cursor;
  *cursor += number;
  return letter == 't' ? tree_bytes(memory, bytes, number)
                       : read_large(memory, letter == '-', bytes, number);
}
