/* One status for a claim, from the kernel's prover and its checker. */
#include "games/printers/flowcharts.h"
#include "games/printers/hindrances.h"
#include "games/printers/values.h"
#include "games/refuting.h"
#include "games/result.h"
#include "runtime/kernel.h"

#include <string.h>

static uint64_t prover_steps(const call *self) {
  return self->context.limits[RESIDUA_LIMIT_STEPS] / PROVER_SHARE;
}

residua_status ask_prover(call *self, const tree **reply, const syntax *parsed,
                          size_t session, size_t index, size_t place) {
  arena *memory = &self->memory;
  residua_status status = kernel_call(
      self, reply, "prove",
      NODE(memory, tree_unsigned(memory, prover_steps(self)),
           tree_unsigned(memory, syntax_has_primitive(parsed)),
           tree_unsigned(memory, session), tree_unsigned(memory, index)));
  if (status == RESIDUA_LIMIT)
    return syntax_locate(parsed, place, status);
  TRY(status);
  return tree_shaped(*reply, tree_tagged(*reply, "proved") ? "tn" : "tnni")
             ? RESIDUA_OK
             : fail_reply("prove");
}

static const char *copy(arena *memory, const char *text) {
  return arena_copy(memory, text, strlen(text));
}

static void add_text(arena *memory, residua_texts *list, const char *text,
                     size_t size) {
  const char **grown =
      arena_grow(memory, (void *)list->texts, list->count, sizeof *grown);
  if (!grown)
    return;
  grown[list->count++] = arena_copy(memory, text, size);
  list->texts = grown;
}

/* Empties the buffer. */
static residua_texts lines_of(arena *memory, buffer *text) {
  residua_texts lines = {0};
  for (const char *line = buffer_text(text); *line;) {
    size_t size = strcspn(line, "\n");
    add_text(memory, &lines, line, size);
    line += size + (line[size] != '\0');
  }
  memory->failed |= text->failed;
  buffer_free(text);
  return lines;
}

static void read_proof(arena *memory, residua_attempt *made,
                       const tree *names) {
  made->standing = RESIDUA_PROVED;
  for (size_t i = 0; i < tree_count(names); i++) {
    const char *name = tree_string(tree_at(names, i));
    add_text(memory, &made->steps, name, strlen(name));
  }
}

static residua_status read_refutation(residua_attempt *made,
                                      residua_program *program, size_t index,
                                      const refutation *found) {
  arena *memory = &program->session_memory;
  if (!program->refutations)
    program->refutations =
        arena_alloc(memory, program->parsed.claim_count, sizeof(const tree *));
  if (!program->refutations)
    return fail_memory();
  program->refutations[index] = found->verdict;
  made->standing = RESIDUA_REFUTED;
  made->fault = found->fault ? copy(memory, found->fault) : NULL;
  for (size_t i = 0; i < tree_count(found->params); i++) {
    const char *value = NULL;
    TRY(value_text(memory, &value, tree_at(tree_at(found->params, i), 1)));
    add_text(memory, &made->params, value, strlen(value));
  }
  return RESIDUA_OK;
}

static void read_open(call *self, residua_attempt *made,
                      residua_program *program, size_t index,
                      const tree *reply) {
  arena *memory = &program->session_memory;
  const syntax *parsed = &program->parsed;
  buffer text = {0};
  made->standing = RESIDUA_OPEN;
  write_obstacle(&text, parsed, &parsed->claims[index], tree_at(reply, 1));
  made->obstacle = lines_of(memory, &text);
  for (size_t i = 0; i < tree_count(tree_at(reply, 2)); i++) {
    write_flowchart(&text, &self->memory, parsed,
                    tree_at(tree_at(reply, 2), i));
    add_text(memory, &made->games, buffer_text(&text), text.size);
    memory->failed |= text.failed;
    buffer_free(&text);
  }
  made->out_of_steps = tree_size(tree_at(reply, 3)) != 0;
}

static residua_status attempt_claim(call *self, residua_attempt *made,
                                    residua_program *program, size_t index) {
  arena *memory = &program->session_memory;
  bool doubted = program->parsed.claims[index].expected_false;
  refutation found = {0};
  if (doubted)
    TRY(refute(self, &found, program, index));
  if (found.params && !found.fault)
    return read_refutation(made, program, index, &found);
  const tree *reply = NULL;
  TRY(ask_prover(self, &reply, &program->parsed, program->session, index,
                 program->parsed.claims[index].place));
  if (tree_tagged(reply, "proved")) {
    read_proof(memory, made, tree_at(reply, 1));
    return RESIDUA_OK;
  }
  TRY(doubted ? refute_in_full(self, &found, program, index)
              : refute(self, &found, program, index));
  buffer needs = {0};
  write_needs(&needs, &program->parsed, tree_at(reply, 1));
  made->needs = lines_of(memory, &needs);
  made->settings_held = found.held;
  if (found.params)
    return read_refutation(made, program, index, &found);
  read_open(self, made, program, index, reply);
  return RESIDUA_OK;
}

static residua_status prove(call *self, const residua_attempt **attempt,
                            residua_program *program, size_t index) {
  TRY(check_index(index, program->parsed.claim_count, "claim"));
  TRY(program_open(self, program));
  residua_attempt *made =
      arena_alloc(&program->session_memory, 1, sizeof *made);
  if (!made)
    return fail_memory();
  TRY(attempt_claim(self, made, program, index));
  if (program->session_memory.failed)
    return fail_memory();
  *attempt = made;
  return RESIDUA_OK;
}

residua_status residua_prove(const residua_context *context,
                             const residua_attempt **attempt,
                             residua_program *program, size_t index) {
  NEED(attempt);
  *attempt = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program, prove(&self, attempt, program, index));
}

static residua_status kept_verdict(residua_result **result,
                                   const residua_program *program,
                                   size_t index) {
  TRY(check_index(index, program->parsed.claim_count, "claim"));
  if (!program->refutations || !program->refutations[index])
    return fail(RESIDUA_MISUSE,
                "residua_prove has not found claim %zu false since a param "
                "was last set",
                index);
  return result_make(result, program->refutations[index]);
}

residua_status residua_refutation(residua_result **result,
                                  residua_program *program, size_t index) {
  NEED(result);
  *result = NULL;
  TRY(program_take(program));
  return handle_give(program, kept_verdict(result, program, index));
}
