/* The OCaml runtime, tamed. Everything here runs on the kernel's stack, for one
 * thread at a time. */
#ifndef RUNTIME_EMBEDDING_H
#define RUNTIME_EMBEDDING_H

#include "support/buffer.h"
#include "support/tree.h"

/* As bridge.ml numbers them. */
typedef enum ocaml_outcome {
  OCAML_REPLIED,
  OCAML_STOPPED,
  OCAML_OUT_OF_MEMORY,
  OCAML_RAISED, /* the reply is the text of the exception */
  OCAML_OUT_OF_STACK,
  OCAML_NO_ENTRY /* in the parts that have started */
} ocaml_outcome;

typedef struct ocaml_hooks {
  /* Called every so often, with the share done of the pass at `place`. That is
   * negative if none is known. */
  bool (*should_stop)(size_t place, double share);
  void (*take_reply)(const unsigned char *); /* in the form of wire.h */
  void (*die)(void);                         /* must not return */
} ocaml_hooks;

/* Starts the runtime if need be, and serves one request. A runtime that makes
 * its own stack gets one of `stack_bytes`. */
ocaml_outcome ocaml_serve(const ocaml_hooks *hooks, const buffer *request,
                          size_t stack_bytes);

/* As of the last poll. */
size_t ocaml_heap_bytes(void);

/* Whether the system would let the heap grow a few more times. The runtime
 * cannot recover if it is refused in the middle of a collection. */
bool ocaml_can_grow(void);

#endif
