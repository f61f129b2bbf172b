/* Trees as bytes, the form in which extracted/glue/bridge.ml reads and writes
 * them. Each tree is a letter and a little-endian 64-bit number:
 *
 *   i N   the integer N, signed
 *   + N   a positive integer in the next N bytes, least significant first
 *   - N   a negative one
 *   t N   a text in the next N bytes
 *   ( N   a node of the next N trees
 *
 * Both functions recurse on the height of the tree. */
#ifndef RUNTIME_WIRE_H
#define RUNTIME_WIRE_H

#include "support/buffer.h"
#include "support/tree.h"

void wire_write(buffer *out, const tree *data);

/* Reads a tree that the bridge wrote, and moves *cursor past it. */
const tree *wire_read(arena *memory, const unsigned char **cursor);

#endif
