#include "games/refuting.h"

#include "games/kernel_entry.h"

#include <string.h>

/* Shares of the limit on steps. Every trial gets a glance, the first few that
 * need more get a look, and the program's own params get most: more still if
 * the file says that the claim is false there. */
enum { GLANCE = 25000, LOOK = 5000, OWN_PARAMS = 250, OWN_IF_DOUBTED = 50 };
enum { MOST_LOOKS = 12 };

typedef struct search {
  call *caller;
  residua_program *program;
  size_t claim;
  refutation *found;
} search;

static bool is_false(const refutation *found) {
  return found->params && !found->fault;
}

/* Gives the checker's reply only if the claim is false. */
static residua_status check_trial(const search *state, const tree **against,
                                  size_t session, uint64_t share) {
  call *self = state->caller;
  const syntax *parsed = &state->program->parsed;
  uint64_t *steps = &self->context.limits[RESIDUA_LIMIT_STEPS];
  uint64_t usual = *steps;
  arena earlier = call_keep_memory(self);
  const tree *reply = NULL;
  *steps = usual / share;
  residua_status status = run_entry(
      self, &reply, parsed, parsed->claims[state->claim].place, "check",
      NODE(&self->memory, tree_unsigned(&self->memory, session),
           tree_unsigned(&self->memory, state->claim)));
  *steps = usual;
  if (status == RESIDUA_OK &&
      !tree_size(tree_at(reply, tree_tagged(reply, "compared") ? 2 : 3))) {
    *against = reply;
    arena_absorb(&state->program->session_memory, &self->memory);
  }
  arena_free(&self->memory);
  self->memory = earlier;
  return status;
}

/* A false claim says more than a fault, and so replaces one. */
static residua_status try_at(const search *state, bool *decided, trial at,
                             uint64_t share) {
  refutation *found = state->found;
  const tree *against = NULL;
  residua_status status = check_trial(state, &against, at.session, share);
  *decided = status != RESIDUA_LIMIT;
  if (status != RESIDUA_BAD_INPUT && status != RESIDUA_LIMIT)
    TRY(status);
  found->held += status == RESIDUA_OK && !against;
  if (against)
    *found = (refutation){at.params, NULL, against, found->held};
  if (status == RESIDUA_BAD_INPUT && !found->params) {
    found->params = at.params;
    found->fault = arena_copy(&state->caller->memory, residua_message(),
                              strlen(residua_message()));
    if (!found->fault)
      return fail_memory();
  }
  return call_poll(state->caller);
}

static residua_status try_unless(const search *state, too_large *known,
                                 size_t index, uint64_t share) {
  const trial *at = &state->program->trials.found[index];
  if (rules_out(known, at->planned))
    return RESIDUA_OK;
  TRY(trial_load(state->caller, state->program, index));
  bool decided = at->state != TRIAL_TOO_LARGE;
  if (at->state == TRIAL_LOADED)
    TRY(try_at(state, &decided, *at, share));
  if (!decided)
    note_too_large(known, at->planned);
  return RESIDUA_OK;
}

residua_status refute(call *self, refutation *found, residua_program *program,
                      size_t claim) {
  search state = {self, program, claim, found};
  too_large for_a_glance = {0};
  too_large for_a_look = {0};
  size_t later[MOST_LOOKS];
  size_t count = 0;
  bool decided = true;
  TRY(try_at(&state, &decided, own_trial(program),
             program->parsed.claims[claim].expected_false ? OWN_IF_DOUBTED
                                                          : OWN_PARAMS));
  if (found->params)
    return RESIDUA_OK;
  if (!decided)
    note_too_large(&for_a_look, program->params);
  for (size_t i = 1; !is_false(found); i++) {
    const trial *next = NULL;
    TRY(trial_at(self, &next, program, i));
    if (!next)
      break;
    if (rules_out(&for_a_look, next->planned))
      continue;
    TRY(try_unless(&state, &for_a_glance, i, GLANCE));
    if (count < MOST_LOOKS && next->state != TRIAL_TOO_LARGE &&
        rules_out(&for_a_glance, next->planned))
      later[count++] = i;
  }
  for (size_t i = 0; i < count && !is_false(found); i++)
    TRY(try_unless(&state, &for_a_look, later[i], LOOK));
  return RESIDUA_OK;
}

residua_status refute_in_full(call *self, refutation *found,
                              residua_program *program, size_t claim) {
  refutation own = {0};
  bool decided = false;
  TRY(try_at(&(search){self, program, claim, &own}, &decided,
             own_trial(program), 1));
  if (own.params)
    *found = own;
  return RESIDUA_OK;
}
