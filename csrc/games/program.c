#include "games/program.h"

#include "games/kernel_entry.h"
#include "games/printers/values.h"
#include "games/value_reader.h"
#include "support/handle.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

static const handle_type program_type = {"residua_program"};

static residua_status program_close(residua_program *program) {
  size_t session = program->session;
  program->session = 0;
  program->refutations = NULL;
  residua_status status = trials_close(&program->trials);
  arena_free(&program->session_memory);
  TRY(session ? file_close(session) : RESIDUA_OK);
  return status;
}

residua_status program_begin(call *self, const residua_context *context,
                             residua_program *program) {
  TRY(call_begin(self, context));
  TRY(call_take(self, program, &program_type));
  self->extra_stack = program->parsed.token_count * STACK_PER_TOKEN;
  return RESIDUA_OK;
}

residua_status program_take(residua_program *program) {
  return handle_take(program, &program_type);
}

residua_status program_end(call *self, residua_program *program,
                           residua_status status) {
  return handle_give(program, call_end(self, status));
}

static residua_status parse(call *self, residua_program *program,
                            const char *name, const char *bytes, size_t size) {
  source file = {arena_copy(&self->memory, name, strlen(name)), NULL};
  residua_status status = text_decode(self, &file.text, bytes, size);
  if (status != RESIDUA_OK)
    return fail(status, "%s: %s", name, residua_message());
  TRY(parse_file(self, &program->parsed, file));
  program->settings = arena_alloc(&self->memory, program->parsed.param_count,
                                  sizeof *program->settings);
  if (!program->settings)
    return fail_memory();
  TRY(outline_make(&self->memory, &program->outline, &program->parsed));
  TRY(handle_add(program, &program_type));
  program->memory = call_keep_memory(self);
  return RESIDUA_OK;
}

residua_status residua_parse(const residua_context *context,
                             residua_program **program, const char *name,
                             const char *bytes, size_t size) {
  NEED(program);
  *program = NULL;
  NEED(name);
  call self;
  TRY(call_begin(&self, context));
  residua_program *made = calloc(1, sizeof *made);
  residua_status status =
      made ? parse(&self, made, name, bytes, size) : fail_memory();
  if (status == RESIDUA_OK)
    *program = made;
  else
    free(made);
  return call_end(&self, status);
}

residua_status residua_program_free(residua_program *program) {
  if (!program)
    return RESIDUA_OK;
  TRY(refuse_inside_callback());
  TRY(handle_remove(program, &program_type));
  residua_status status = program_close(program);
  for (size_t i = 0; i < program->parsed.param_count; i++)
    arena_free(&program->settings[i].memory);
  arena_free(&program->memory);
  free(program);
  return status;
}

residua_status program_find(const symbol **found,
                            const residua_program *program, const char *name,
                            meaning kind, const char *what) {
  NEED(name);
  const syntax *parsed = &program->parsed;
  *found = symbols_find(&parsed->names, name, strlen(name));
  if (*found && (*found)->meanings & kind)
    return RESIDUA_OK;
  if (*found && (*found)->meanings & MEANS_DECLARED)
    return fail(RESIDUA_BAD_INPUT, "%s: `%s` is %s, and only a %s will do here",
                parsed->file.name, name, symbol_kind(*found), what);
  const char *nearest = symbols_nearest(&parsed->names, name, kind);
  buffer hint = {0};
  if (nearest)
    buffer_printf(&hint, "; did you mean `%s`?", nearest);
  for (size_t i = 0; !nearest && i < tree_count(parsed->program); i++) {
    const tree *declaration = tree_at(parsed->program, i);
    if (tree_tagged(declaration, what))
      buffer_printf(&hint, "%s%s", hint.size ? ", " : "; it has ",
                    tree_string(tree_at(declaration, 2)));
  }
  set_message("%s has no %s `%s`%s", parsed->file.name, what, name,
              buffer_text(&hint));
  buffer_free(&hint);
  return RESIDUA_BAD_INPUT;
}

/* Sets a param to the integer, or else to the text, or else to its default. */
static residua_status set(call *self, residua_program *program,
                          const char *name, mpz_srcptr integer,
                          const char *text) {
  const symbol *known = NULL;
  const tree *value = NULL;
  TRY(program_find(&known, program, name, MEANS_PARAM, "param"));
  setting *slot = &program->settings[known->declared.arity];
  if (integer) {
    TRY(check_bits(self, integer));
    value = tree_integer(&self->memory, integer);
  } else if (text) {
    char label[80] = "";
    gmp_snprintf(label, sizeof label, "<value of %.60s>", name);
    TRY(value_read(self, &value, label, text));
  }
  if (self->memory.failed)
    return fail_memory();
  arena_free(&slot->memory);
  *slot = (setting){call_keep_memory(self), value};
  return program_close(program);
}

residua_status residua_set(const residua_context *context,
                           residua_program *program, const char *name,
                           const char *value) {
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program, set(&self, program, name, NULL, value));
}

residua_status residua_set_integer(const residua_context *context,
                                   residua_program *program, const char *name,
                                   const mpz_t value) {
  NEED(value);
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program, set(&self, program, name, value, NULL));
}

const tree *program_settings(call *self, const residua_program *program) {
  tree_list settings = {0};
  for (size_t i = 0; i < program->parsed.param_count; i++)
    if (program->settings[i].value)
      tree_push(&self->memory, &settings,
                NODE(&self->memory, program->parsed.params[i]->leaf,
                     program->settings[i].value));
  return tree_of_list(&self->memory, &settings);
}

static residua_status open_part(call *self, const tree **reply,
                                const residua_program *program,
                                const tree *declarations) {
  return file_open(self, reply, &program->parsed, declarations,
                   program_settings(self, program));
}

residua_status program_open(call *self, residua_program *program) {
  if (program->session)
    return RESIDUA_OK;
  arena earlier = call_keep_memory(self);
  const tree *reply = NULL;
  size_t count = program->parsed.param_count;
  program->param_texts = arena_alloc(&self->memory, count, sizeof(char *));
  residua_status status =
      open_part(self, &reply, program, program->parsed.program);
  if (status == RESIDUA_OK) {
    program->session = tree_size(tree_at(reply, 1));
    program->params = tree_at(reply, 2);
    program->session_memory = call_keep_memory(self);
  }
  arena_free(&self->memory);
  self->memory = earlier;
  return status;
}

residua_status residua_admit(const residua_context *context,
                             residua_program *program) {
  call self;
  TRY(program_begin(&self, context, program));
  const tree *reply = NULL;
  residua_status status =
      open_part(&self, &reply, program, program->parsed.requirements);
  if (status == RESIDUA_OK)
    status = file_close(tree_size(tree_at(reply, 1)));
  return program_end(&self, program, status);
}

residua_status residua_prepare(const residua_context *context,
                               residua_program *program) {
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program, program_open(&self, program));
}

residua_status residua_program_counts(size_t *params, size_t *claims,
                                      residua_program *program) {
  TRY(handle_take(program, &program_type));
  if (params)
    *params = program->parsed.param_count;
  if (claims)
    *claims = program->parsed.claim_count;
  return handle_give(program, RESIDUA_OK);
}

static residua_status param(call *self, const char **name, const char **value,
                            residua_program *program, size_t index) {
  TRY(check_index(index, program->parsed.param_count, "param"));
  if (name)
    *name = program->parsed.params[index]->text;
  if (!value)
    return RESIDUA_OK;
  TRY(program_open(self, program));
  if (!program->param_texts[index])
    TRY(value_text(&program->session_memory, &program->param_texts[index],
                   tree_at(tree_at(program->params, index), 1)));
  *value = program->param_texts[index];
  return RESIDUA_OK;
}

residua_status residua_param(const residua_context *context, const char **name,
                             const char **value, residua_program *program,
                             size_t index) {
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program, param(&self, name, value, program, index));
}

residua_status program_use(call *self, const tree **use, syntax *located,
                           const residua_program *program, const char *game) {
  NEED(game);
  *located = program->parsed;
  located->fragment.name = "<game>";
  TRY(text_decode(self, &located->fragment.text, game, strlen(game)));
  self->extra_stack += strlen(game) * STACK_PER_TOKEN;
  return parse_game_use(self, use, &program->parsed, located->fragment);
}
