/* A .game file and its verdicts, as a Coq file. */
#include "games/kernel_entry.h"
#include "games/printers/coq_goals.h"
#include "games/printers/coq_items.h"
#include "games/printers/coq_terms.h"
#include "games/program.h"
#include "support/escaping.h"
#include "support/fiber.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH = 80 };

typedef struct verdict {
  int holds;
  const char *figure; /* the distance or the excess */
} verdict;

typedef struct exporting {
  buffer out;
  const syntax *parsed;
  const tree *settings;
  verdict *verdicts;
  bool with_tree;
  /* Of an export for all params, which has no settings and no verdicts. */
  const residua_attempt **attempts;
  bool *faultless; /* of each open claim: the prover shows that no run faults */
  uint64_t steps;
} exporting;

/* A Coq string; bytes that are not printable text are spelt as \xNN. */
static void write_path(buffer *out, const char *path) {
  buffer_add(out, "\"");
  for (size_t size = 0; *path; path += size ? size : 1) {
    uint32_t code = 0;
    size = residua_text_character(&code, path, strnlen(path, 4));
    size = is_control(code) ? 0 : size;
    if (size == 0)
      buffer_printf(out, "\\x%02X", (unsigned char)*path);
    else
      buffer_bytes(out, code == '"' ? "\"\"" : path, code == '"' ? 2 : size);
  }
  buffer_add(out, "\"");
}

static void write_preamble(buffer *out, const exporting *work) {
  buffer_printf(
      out,
      "(** Made by `residua export`%s, version " RESIDUA_VERSION ".\n"
      "    coqc confirms each %s inside Coq. The\n"
      "    notation is that of GameNotation.v in the theory Residua. *)\n\n"
      "From Coq Require Import ZArith String List.\n"
      "From Residua Require Import Syntax GameNotation %s.\n",
      work->attempts ? " for all params" : "",
      work->attempts ? "proved claim by running the prover"
                     : "verdict by running the checker",
      work->attempts ? "General" : "Confirmation");
  if (work->with_tree)
    buffer_add(out, "From Residua Require Import Tree Decoding.\n");
  buffer_add(out, "Import ListNotations.\n"
                  "Local Open Scope string_scope.\n"
                  "Local Open Scope Z_scope.\n\n"
                  "Definition source_file : string := ");
  write_path(out, work->parsed->file.name);
  buffer_add(out, ".\n");
}

static void write_settings(buffer *out, const tree *settings) {
  buffer_add(out, "\nDefinition settings : bindings := [");
  for (size_t i = 0; i < tree_count(settings); i++) {
    buffer_printf(out, "%s(\"%s\", ", i ? "; " : "",
                  tree_string(tree_at(tree_at(settings, i), 0)));
    write_value(out, tree_at(tree_at(settings, i), 1));
    buffer_add(out, ")");
  }
  buffer_add(out, "].\n");
}

static void write_theorem(buffer *out, const exporting *work, size_t index) {
  const claim_text *text = &work->parsed->claims[index];
  const char *outcome = work->verdicts[index].holds ? "holds" : "fails";
  bool compares = tree_tagged(text->form, "compare");
  buffer_printf(out, "\n(** Line %zu: %s %s %s", text->line, text->left,
                text->relation, text->right);
  buffer_printf(out, ", %s %s. *)\nDefinition claim_%zu : %s :=\n  ",
                compares ? "with excess" : "at distance",
                work->verdicts[index].figure, index + 1,
                compares ? "inequality" : "claim");
  write_assertion(out, text->form);
  buffer_printf(out,
                ".\nTheorem claim_%zu_%s : %s_%s settings declared claim_%zu.\n"
                "Proof. run_checker. Qed.\n",
                index + 1, outcome, compares ? "inequality" : "claim", outcome,
                index + 1);
}

static void write_decoding(buffer *out, const syntax *parsed) {
  buffer_add(out, "\n(** What the parser sends to the kernel, with every place "
                  "set to 0. *)\nDefinition parsed : tree :=\n  ");
  write_tree(out, parsed->program);
  buffer_add(out, ".\nTheorem parsed_as_written :\n  ");
  write_decoded(out, parsed);
  buffer_add(out, ".\nProof. vm_compute. reflexivity. Qed.\n");
}

/* Breaks long lines at spaces, which here never stand inside a token. */
static void write_wrapped(buffer *out, const char *text) {
  size_t column = 0;
  size_t indent = 0;
  while (*text) {
    size_t gap = strspn(text, " ");
    size_t size = gap + strcspn(text + gap, " \n");
    if (column == 0) {
      indent = gap;
    } else if (column + size > WIDTH) {
      buffer_printf(out, "\n%*s", (int)indent + 1, "");
      column = indent + 1;
    }
    column = text[size] == '\n' ? 0 : column + size;
    size += text[size] == '\n';
    buffer_bytes(out, text, size);
    text += size;
  }
}

static residua_status write_file(void *argument) {
  exporting *work = argument;
  buffer terms = {0};
  write_declarations(&terms, work->parsed);
  if (work->attempts) {
    write_statements(&terms, work->parsed, work->attempts, work->steps);
  } else {
    write_settings(&terms, work->settings);
    for (size_t i = 0; i < work->parsed->claim_count; i++)
      write_theorem(&terms, work, i);
  }
  if (work->with_tree)
    write_decoding(&terms, work->parsed);
  if (work->attempts)
    write_goals(&terms, work->parsed, work->attempts, work->faultless);
  write_preamble(&work->out, work);
  write_wrapped(&work->out, buffer_text(&terms));
  work->out.failed |= terms.failed;
  buffer_free(&terms);
  return RESIDUA_OK;
}

static residua_status decide(call *self, verdict *decided,
                             residua_program *program, size_t index) {
  residua_result *result = NULL;
  const char *figure = "";
  bool compares = tree_tagged(program->parsed.claims[index].form, "compare");
  TRY(program_check(self, &result, program, index));
  residua_status status = residua_result_holds(&decided->holds, result);
  if (status == RESIDUA_OK)
    status = residua_result_fraction(
        NULL, &figure, result, compares ? RESIDUA_EXCESS : RESIDUA_DISTANCE);
  decided->figure = arena_copy(&self->memory, figure, strlen(figure));
  residua_result_free(result);
  return decided->figure ? status : fail_memory();
}

/* A fun that nothing calls is in no item. */
static size_t greatest_height(const syntax *parsed) {
  size_t height = parsed->program->height;
  for (size_t i = 0; i < parsed->span_count; i++)
    if (parsed->spans[i].form->height > height)
      height = parsed->spans[i].form->height;
  return height;
}

static residua_status export_file(call *self, char **text,
                                  residua_program *program, bool with_tree) {
  const syntax *parsed = &program->parsed;
  TRY(program_open(self, program));
  exporting work = {.parsed = parsed,
                    .settings = program_settings(self, program),
                    .with_tree = with_tree};
  work.verdicts =
      arena_alloc(&self->memory, parsed->claim_count, sizeof(verdict));
  if (!work.verdicts)
    return fail_memory();
  for (size_t i = 0; i < parsed->claim_count; i++)
    TRY(decide(self, &work.verdicts[i], program, i));
  TRY(run_deep(greatest_height(parsed) + work.settings->height, write_file,
               &work));
  return buffer_take(&work.out, text);
}

residua_status residua_export(const residua_context *context, char **text,
                              residua_program *program, int with_tree) {
  NEED(text);
  *text = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program,
                     export_file(&self, text, program, with_tree));
}

/* `no_faults` of coq/Bridge/ReadableClaims.v. */
static const tree *no_faults(arena *memory, const tree *claim) {
  const tree *summands = summands_of(memory, claim);
  const tree *place = tree_unsigned(memory, 0);
  const tree *zero = NODE(memory, tree_text(memory, "whole"), place, place);
  tree_list voided = {0};
  for (size_t i = 0; i < tree_count(summands); i++) {
    const tree *summand = tree_at(summands, i);
    const tree *factor =
        NODE(memory, tree_text(memory, "*"), place, zero, tree_at(summand, 0));
    tree_push(memory, &voided, NODE(memory, factor, tree_at(summand, 1)));
  }
  return NODE(memory, tree_text(memory, "compare"), place,
              tree_of_list(memory, &voided), tree_text(memory, "<="),
              tree_node(memory, NULL, 0));
}

static bool is_open(const residua_attempt *attempt) {
  return attempt && attempt->standing == RESIDUA_OPEN;
}

/* Opens the file again, with `no_faults` of each open claim after its own. */
static residua_status prove_faultless(call *self, exporting *work,
                                      const residua_program *program) {
  const syntax *parsed = work->parsed;
  tree_list items = {0};
  for (size_t i = 0; i < tree_count(parsed->program); i++)
    tree_push(&self->memory, &items, tree_at(parsed->program, i));
  for (size_t i = 0; i < parsed->claim_count; i++)
    if (is_open(work->attempts[i]))
      tree_push(&self->memory, &items,
                no_faults(&self->memory, parsed->claims[i].form));
  const tree *reply = NULL;
  TRY(file_open(self, &reply, parsed, tree_of_list(&self->memory, &items),
                program_settings(self, program)));
  size_t session = tree_size(tree_at(reply, 1));
  size_t next = parsed->claim_count;
  residua_status status = RESIDUA_OK;
  for (size_t i = 0; i < parsed->claim_count && status == RESIDUA_OK; i++)
    if (is_open(work->attempts[i])) {
      status = ask_prover(self, &reply, parsed, session, next++,
                          parsed->claims[i].place);
      work->faultless[i] = status == RESIDUA_OK && tree_tagged(reply, "proved");
    }
  TRY(file_close(session));
  return status;
}

static residua_status export_attempts(call *self, char **text,
                                      residua_program *program,
                                      exporting *work) {
  work->faultless =
      arena_alloc(&self->memory, work->parsed->claim_count + 1, sizeof(bool));
  if (!work->faultless)
    return fail_memory();
  TRY(prove_faultless(self, work, program));
  work->steps = self->context.limits[RESIDUA_LIMIT_STEPS] / PROVER_SHARE;
  TRY(run_deep(greatest_height(work->parsed) + GOAL_LEVELS, write_file, work));
  return buffer_take(&work->out, text);
}

static residua_status export_general(const residua_context *context,
                                     char **text, residua_program *program,
                                     exporting *work) {
  for (size_t i = 0; i < work->parsed->claim_count; i++)
    TRY(residua_prove(context, &work->attempts[i], program, i));
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program,
                     export_attempts(&self, text, program, work));
}

residua_status residua_export_general(const residua_context *context,
                                      char **text, residua_program *program,
                                      int with_tree) {
  NEED(text);
  *text = NULL;
  NEED(program);
  exporting work = {.parsed = &program->parsed, .with_tree = with_tree};
  work.attempts = (const residua_attempt **)calloc(
      program->parsed.claim_count + 1, sizeof(const residua_attempt *));
  if (!work.attempts)
    return fail_memory();
  residua_status status = export_general(context, text, program, &work);
  free((void *)work.attempts);
  return status;
}
