/* Checking claims and evaluating games. */
#include "games/kernel_entry.h"
#include "games/program.h"
#include "games/result.h"
#include "games/strategy.h"
#include "support/text.h"

#include <string.h>

enum { LARGE_STATE_BYTES = 8192, FEWEST_STATES = 200000 };

/* Large states may fill the memory before they pass the limit of states, which
 * would make the kernel walk the game instead. So it gets a lower one. */
static residua_status run_within_memory(call *self, const tree **reply,
                                        const syntax *parsed, size_t place,
                                        const char *entry,
                                        const tree *arguments) {
  uint64_t *states = &self->context.limits[RESIDUA_LIMIT_STATES];
  uint64_t usual = *states;
  uint64_t few = self->context.limits[RESIDUA_LIMIT_MEMORY] / LARGE_STATE_BYTES;
  if (few < FEWEST_STATES)
    few = FEWEST_STATES;
  *reply = NULL;
  residua_status status =
      run_entry(self, reply, parsed, place, entry, arguments);
  if (status != RESIDUA_LIMIT || *reply || usual <= few)
    return status;
  const char *message = residua_message();
  message = arena_copy(&self->memory, message, strlen(message));
  if (!message)
    return status;
  *states = few;
  status = run_entry(self, reply, parsed, place, entry, arguments);
  *states = usual;
  if (status == RESIDUA_LIMIT)
    restore_message(message);
  return status;
}

/* Calls an entry on the open file, with one or two more arguments. */
static residua_status ask(call *self, residua_result **result,
                          residua_program *program, const syntax *parsed,
                          size_t place, const char *entry, const tree *first,
                          const tree *second) {
  arena *memory = &self->memory;
  TRY(program_open(self, program));
  const tree *arguments[] = {tree_unsigned(memory, program->session), first,
                             second};
  const tree *reply = NULL;
  TRY(run_within_memory(self, &reply, parsed, place, entry,
                        tree_node(memory, arguments, second ? 3 : 2)));
  return result_make(result, reply);
}

residua_status program_check(call *self, residua_result **result,
                             residua_program *program, size_t index) {
  TRY(check_index(index, program->parsed.claim_count, "claim"));
  return ask(self, result, program, &program->parsed,
             program->parsed.claims[index].place, "check",
             tree_unsigned(&self->memory, index), NULL);
}

residua_status residua_check(const residua_context *context,
                             residua_result **result, residua_program *program,
                             size_t index) {
  NEED(result);
  *result = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program,
                     program_check(&self, result, program, index));
}

static residua_status check_all(const residua_context *context, int *holds,
                                residua_program *program) {
  if (program->parsed.claim_count + program->parsed.theorem_count == 0)
    return fail(RESIDUA_BAD_INPUT, "the source has no claim to check");
  bool all = true;
  for (size_t i = 0; i < program->parsed.claim_count; i++) {
    residua_result *result = NULL;
    int this_one = 0;
    TRY(residua_check(context, &result, program, i));
    residua_status status = residua_result_holds(&this_one, result);
    residua_result_free(result);
    TRY(status);
    all = all && this_one != program->parsed.claims[i].expected_false;
  }
  for (size_t i = 0; i < program->parsed.theorem_count; i++) {
    const residua_conclusion *conclusion = NULL;
    TRY(residua_conclude(context, &conclusion, program, i));
    all = all && conclusion->justified;
  }
  *holds = all;
  return RESIDUA_OK;
}

residua_status residua_check_source(const residua_context *context, int *holds,
                                    const char *text) {
  NEED(holds);
  *holds = 0;
  NEED(text);
  residua_program *program = NULL;
  TRY(residua_parse(context, &program, "<source>", text, strlen(text)));
  residua_status status = check_all(context, holds, program);
  residua_program_free(program);
  return status;
}

residua_status residua_find_game(const residua_context *context,
                                 residua_program *program, const char *game) {
  call self;
  TRY(program_begin(&self, context, program));
  const tree *use = NULL;
  syntax located;
  return program_end(&self, program,
                     program_use(&self, &use, &located, program, game));
}

/* An entry that takes a game, and perhaps a strategy. */
static residua_status evaluate(call *self, residua_result **result,
                               residua_program *program, const char *entry,
                               const char *game, const tree *strategy) {
  const tree *use = NULL;
  syntax located;
  TRY(program_use(self, &use, &located, program, game));
  return ask(self, result, program, &located, tree_size(tree_at(use, 0)), entry,
             use, strategy);
}

residua_status residua_eval(const residua_context *context,
                            residua_result **result, residua_program *program,
                            const char *game) {
  NEED(result);
  *result = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  return program_end(&self, program,
                     evaluate(&self, result, program, "eval", game, NULL));
}

residua_status residua_replay(const residua_context *context,
                              residua_result **result, residua_program *program,
                              const char *game, const residua_move *moves,
                              size_t count) {
  NEED(result);
  *result = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  const tree *strategy = NULL;
  residua_status status =
      strategy_of_moves(&self, &strategy, &program->parsed, moves, count);
  if (status == RESIDUA_OK)
    status = evaluate(&self, result, program, "replay", game, strategy);
  return program_end(&self, program, status);
}

static residua_status play_steps(const residua_context *context,
                                 residua_result **result,
                                 residua_program *program, const char *entry,
                                 const char *game, const residua_step *steps,
                                 size_t count) {
  NEED(result);
  *result = NULL;
  call self;
  TRY(program_begin(&self, context, program));
  const tree *strategy = NULL;
  residua_status status =
      strategy_of_steps(&self, &strategy, &program->parsed, steps, count);
  if (status == RESIDUA_OK)
    status = evaluate(&self, result, program, entry, game, strategy);
  return program_end(&self, program, status);
}

residua_status residua_replay_steps(const residua_context *context,
                                    residua_result **result,
                                    residua_program *program, const char *game,
                                    const residua_step *steps, size_t count) {
  return play_steps(context, result, program, "replay", game, steps, count);
}

residua_status residua_winning_run(const residua_context *context,
                                   residua_result **result,
                                   residua_program *program, const char *game,
                                   const residua_step *steps, size_t count) {
  return play_steps(context, result, program, "run", game, steps, count);
}
