#include "games/trials.h"

#include "games/kernel_entry.h"
#include "games/printers/values.h"
#include "games/program.h"

/* A setting whose constants are large is too dear to check, unless those of the
 * program's own params are large too. */
enum { LOADING_STEPS = 30000, HEAVY_LOADING_STEPS = 200000 };
enum { FEWEST_KEPT = 16, TOKENS_IN_A_PHASE = 600000 };

/* Edge cases, primes of both classes modulo 4, composites and prime powers. */
static const int small[] = {1,  2,  3,  0,  4,  5,  -1, 6,  7,  9,  8,  11, 13,
                            15, 10, 12, -2, 17, 19, 21, 23, 16, 25, 29, 33, 35};
enum {
  SMALL = sizeof small / sizeof *small,
  NEIGHBOURS = 4,
  VARIANTS = SMALL + NEIGHBOURS,
  LIST_VARIANTS = 8
};

/* ---- The values of one param */

static const tree *sum(arena *memory, const tree *integer, unsigned times,
                       int offset) {
  mpz_t value;
  mpz_init_set_si(value, offset);
  mpz_addmul_ui(value, tree_mpz(integer), times);
  const tree *made = tree_integer(memory, value);
  mpz_clear(value);
  return made;
}

static const tree *integer_variant(arena *memory, const tree *usual,
                                   size_t which) {
  if (which < SMALL)
    return sum(memory, usual, 0, small[which]);
  static const int neighbours[NEIGHBOURS][2] = {
      {1, 1}, {1, -1}, {1, 2}, {2, 0}};
  return sum(memory, usual, (unsigned)neighbours[which - SMALL][0],
             neighbours[which - SMALL][1]);
}

/* Shorter, longer, reversed, empty, or with another first member. */
static const tree *list_variant(arena *memory, const tree *usual,
                                size_t which) {
  enum { SHORTER, LONGER, REVERSED, EMPTY };
  size_t way = which % LIST_VARIANTS;
  size_t count = tree_count(usual);
  tree_list members = {0};
  for (size_t i = 0; way != EMPTY && i + (way == SHORTER) < count; i++) {
    const tree *member = tree_at(usual, way == REVERSED ? count - 1 - i : i);
    if (way > EMPTY && i == 0 && member->kind == TREE_INT)
      member = integer_variant(memory, member, way - EMPTY - 1);
    tree_push(memory, &members, member);
  }
  if (way == LONGER)
    tree_push(memory, &members,
              count ? tree_at(usual, 0) : tree_unsigned(memory, 0));
  return tree_of_list(memory, &members);
}

static const tree *variant(arena *memory, const tree *usual, size_t which) {
  return usual->kind == TREE_INT ? integer_variant(memory, usual, which)
         : is_map(usual)         ? usual
                                 : list_variant(memory, usual, which);
}

/* ---- The phases. Each gives the variant of a param in its nth setting. */

enum { UNCHANGED = VARIANTS };

static size_t alone(size_t nth, size_t param, size_t params) {
  return nth % params == param ? nth / params : UNCHANGED;
}

static size_t all_alike(size_t nth, size_t param, size_t params) {
  (void)param;
  (void)params;
  return nth;
}

/* Every two params take the pairs of variants, the smallest first. */
static size_t in_pairs(size_t nth, size_t param, size_t params) {
  size_t one = nth % params;
  size_t other = nth / params % params;
  size_t rank = nth / params / params;
  size_t larger = 0;
  for (; rank > larger; larger++)
    rank -= larger + 1;
  return one == other || larger >= VARIANTS ? UNCHANGED
         : param == one                     ? larger
         : param == other                   ? rank
                                            : UNCHANGED;
}

/* The early variants, which are cheap to check, come more often. */
static size_t at_random(size_t nth, size_t param, size_t params) {
  uint64_t seed = nth * params + param;
  unsigned char bytes[3];
  residua_seeded_random(&seed, bytes, sizeof bytes);
  return bytes[0] % 8 == 0 ? UNCHANGED
                           : bytes[1] % (bytes[2] % 2 ? VARIANTS : 9);
}

static const struct phase {
  size_t (*pick)(size_t nth, size_t param, size_t params);
  size_t most_tried, most_kept;
} phases[] = {{alone, 100 * (size_t)VARIANTS, 200},
              {all_alike, SMALL, 12},
              {in_pairs, 3000, 80},
              {at_random, 2000, 60}};

/* About twice the sum of `most_tried`. */
enum { SEEN_SLOTS = 1 << 14 };

/* Records the phase's next choice of variants, and tells whether it is new. */
static bool is_new_choice(trials *all, size_t params) {
  uint64_t print = 1;
  for (size_t i = 0; i < params; i++) {
    print += phases[all->phase].pick(all->tried, i, params);
    print = (print ^ print >> 31) * 0x9e3779b97f4a7c15U;
  }
  size_t slot = (print >> 32) % SEEN_SLOTS;
  while (all->seen[slot] && all->seen[slot] != print)
    slot = (slot + 1) % SEEN_SLOTS;
  bool is_new = !all->seen[slot];
  all->seen[slot] = print;
  return is_new;
}

/* ---- Loading */

/* The settings for the kernel, or NULL if the phase changes no param there.
 * *whole has every param, at its usual value unless the phase changes it. */
static const tree *settings_at(arena *memory, const tree **whole,
                               const residua_program *program) {
  const trials *all = &program->trials;
  size_t params = program->parsed.param_count;
  tree_list settings = {0};
  tree_list values = {0};
  bool changed = false;
  for (size_t i = 0; i < params; i++) {
    const tree *name = program->parsed.params[i]->leaf;
    const tree *usual = tree_at(tree_at(program->params, i), 1);
    size_t which = phases[all->phase].pick(all->tried, i, params);
    const tree *value = which < VARIANTS ? variant(memory, usual, which)
                                         : program->settings[i].value;
    changed |= which < VARIANTS && !same_value(value, usual);
    if (value)
      tree_push(memory, &settings, NODE(memory, name, value));
    tree_push(memory, &values, NODE(memory, name, value ? value : usual));
  }
  *whole = tree_of_list(memory, &values);
  return changed ? tree_of_list(memory, &settings) : NULL;
}

static residua_status keep(trials *all, trial added) {
  trial *grown =
      arena_grow(&all->memory, all->found, all->count, sizeof *grown);
  if (!grown)
    return fail_memory();
  all->found = grown;
  all->found[all->count++] = added;
  return RESIDUA_OK;
}

/* `usual` with the params that the requirements have come to. */
static const tree *planned_params(arena *memory, const tree *early,
                                  const tree *usual) {
  tree_list values = {0};
  for (size_t i = 0; i < tree_count(usual); i++)
    tree_push(memory, &values,
              tree_at(i < tree_count(early) ? early : usual, i));
  return tree_of_list(memory, &values);
}

/* Only the requirements are loaded here, as they are quick. */
static residua_status propose(call *self, residua_program *program,
                              const tree *settings, const tree *whole) {
  const syntax *parsed = &program->parsed;
  trials *all = &program->trials;
  const tree *reply = NULL;
  TRY(file_open(self, &reply, parsed, parsed->requirements, settings));
  TRY(file_close(tree_size(tree_at(reply, 1))));
  const tree *planned = planned_params(&self->memory, tree_at(reply, 2), whole);
  if (self->memory.failed)
    return fail_memory();
  for (size_t i = 0; i < all->count; i++)
    if (same_value(all->found[i].planned, planned))
      return RESIDUA_OK;
  all->kept++;
  return keep(all, (trial){.settings = settings, .planned = planned});
}

/* A large file takes long to load, and so gets fewer trials. */
static bool phase_is_over(const residua_program *program) {
  const trials *all = &program->trials;
  const struct phase *now = &phases[all->phase];
  return program->parsed.param_count == 0 || all->tried >= now->most_tried ||
         all->kept >= now->most_kept ||
         all->kept >
             FEWEST_KEPT + TOKENS_IN_A_PHASE / program->parsed.token_count;
}

static residua_status try_next(call *self, residua_program *program) {
  trials *all = &program->trials;
  const tree *whole = NULL;
  const tree *settings = is_new_choice(all, program->parsed.param_count)
                             ? settings_at(&self->memory, &whole, program)
                             : NULL;
  residua_status status = RESIDUA_OK;
  if (settings && !self->memory.failed && !rules_out(&all->to_load, whole))
    status = propose(self, program, settings, whole);
  if (self->memory.failed || all->memory.failed)
    return fail_memory();
  if (status == RESIDUA_LIMIT)
    note_too_large(&all->to_load, whole);
  if (status != RESIDUA_UNMET && status != RESIDUA_BAD_INPUT &&
      status != RESIDUA_LIMIT)
    TRY(status);
  all->tried++;
  return call_poll(self);
}

static void limit_steps(call *self, uint64_t most) {
  uint64_t *steps = &self->context.limits[RESIDUA_LIMIT_STEPS];
  *steps = *steps < most ? *steps : most;
}

trial own_trial(const residua_program *program) {
  return (trial){.state = TRIAL_LOADED,
                 .session = program->session,
                 .planned = program->params,
                 .params = program->params};
}

static residua_status begin(call *self, residua_program *program) {
  trials *all = &program->trials;
  const syntax *parsed = &program->parsed;
  uint64_t usual = self->context.limits[RESIDUA_LIMIT_STEPS];
  const tree *reply = NULL;
  limit_steps(self, LOADING_STEPS / 2);
  residua_status status = file_open(self, &reply, parsed, parsed->program,
                                    program_settings(self, program));
  self->context.limits[RESIDUA_LIMIT_STEPS] = usual;
  if (status != RESIDUA_LIMIT) {
    TRY(status);
    TRY(file_close(tree_size(tree_at(reply, 1))));
  }
  all->steps = status == RESIDUA_LIMIT ? HEAVY_LOADING_STEPS : LOADING_STEPS;
  all->seen = arena_alloc(&all->memory, SEEN_SLOTS, sizeof *all->seen);
  return all->seen ? keep(all, own_trial(program)) : fail_memory();
}

static residua_status find_until(call *self, residua_program *program,
                                 size_t index) {
  trials *all = &program->trials;
  if (all->count == 0)
    TRY(begin(self, program));
  limit_steps(self, all->steps);
  while (all->count <= index && all->phase < sizeof phases / sizeof *phases) {
    if (!phase_is_over(program)) {
      TRY(try_next(self, program));
      continue;
    }
    all->phase++;
    all->tried = all->kept = 0;
  }
  return RESIDUA_OK;
}

static residua_status load(call *self, residua_program *program, size_t index) {
  const syntax *parsed = &program->parsed;
  trial *at = &program->trials.found[index];
  const tree *reply = NULL;
  if (at->state != TRIAL_UNTRIED)
    return RESIDUA_OK;
  limit_steps(self, program->trials.steps);
  residua_status status =
      file_open(self, &reply, parsed, parsed->program, at->settings);
  if (status == RESIDUA_OK) {
    at->state = TRIAL_LOADED;
    at->session = tree_size(tree_at(reply, 1));
    at->params = tree_at(reply, 2);
    return RESIDUA_OK;
  }
  if (status != RESIDUA_UNMET && status != RESIDUA_BAD_INPUT &&
      status != RESIDUA_LIMIT)
    return status;
  TRY(call_poll(self));
  at->state = status == RESIDUA_LIMIT ? TRIAL_TOO_LARGE : TRIAL_UNFIT;
  return RESIDUA_OK;
}

typedef residua_status trial_work(call *, residua_program *, size_t);

/* What the work allocates lasts as long as the trials. */
static residua_status lastingly(trial_work *work, call *self,
                                residua_program *program, size_t index) {
  uint64_t *steps = &self->context.limits[RESIDUA_LIMIT_STEPS];
  uint64_t usual = *steps;
  arena earlier = self->memory;
  self->memory = program->trials.replies;
  residua_status status = work(self, program, index);
  *steps = usual;
  program->trials.replies = self->memory;
  self->memory = earlier;
  return status;
}

residua_status trial_at(call *self, const trial **found,
                        residua_program *program, size_t index) {
  const trials *all = &program->trials;
  residua_status status = lastingly(find_until, self, program, index);
  *found = index < all->count ? &all->found[index] : NULL;
  return status;
}

residua_status trial_load(call *self, residua_program *program, size_t index) {
  return lastingly(load, self, program, index);
}

residua_status trials_close(trials *all) {
  residua_status status = RESIDUA_OK;
  /* The first session is the program's own. */
  for (size_t i = 1; i < all->count; i++)
    if (all->found[i].state == TRIAL_LOADED &&
        file_close(all->found[i].session) != RESIDUA_OK)
      status = RESIDUA_LIMIT;
  arena_free(&all->memory);
  arena_free(&all->replies);
  *all = (trials){0};
  return status;
}
