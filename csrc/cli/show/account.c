#include "cli/show/account.h"

#include <stdlib.h>
#include <string.h>

/* A figure that only illustrates gets this share of the steps. */
enum { ILLUSTRATION_SHARE = 25 };

const char *entry_status(const entry *which) {
  return which->assumption ? "assumed"
                           : standing_name(which->attempt->standing);
}

static int capture_params(char **text, const game_run *run) {
  capture caught;
  start_capture(&caught);
  int status = print_params(run, "");
  *text = end_capture(&caught);
  return status;
}

/* A limit or a fault only costs the page an illustration. */
static int tolerate(residua_status status) {
  return status == RESIDUA_LIMIT || status == RESIDUA_BAD_INPUT
             ? EXIT_DONE
             : report(status);
}

/* The game that returns 1 most often against the attacker. */
static int find_winner(entry *which) {
  const residua_assertion *claim = &which->claim;
  bool compares = claim->relation[0] != '~';
  mpq_t chance, best;
  mpq_inits(chance, best, NULL);
  residua_status status = RESIDUA_OK;
  for (size_t i = 0; i < (compares ? claim->game_count : 2) && !status; i++) {
    status = compares
                 ? residua_result_chance(chance, NULL, which->verdict, i)
                 : residua_result_fraction(chance, NULL, which->verdict,
                                           i ? RESIDUA_RIGHT : RESIDUA_LEFT);
    if (mpq_cmp(chance, best) > 0) {
      mpq_set(best, chance);
      which->winner = game_name(claim, i);
    }
  }
  mpq_clears(chance, best, NULL);
  return report(status);
}

static int gather_attack(entry *which, const game_run *at) {
  const residua_step *steps = NULL;
  size_t count = 0;
  capture caught;
  LIBRARY(residua_result_steps(
      &steps, &count, which->verdict,
      which->claim.relation[0] == '~' ? RESIDUA_DISTANCE : RESIDUA_EXCESS));
  if (count == 0 && which->claim.relation[0] != '~')
    return EXIT_DONE;
  start_capture(&caught);
  print_attack(steps, count);
  which->attack = end_capture(&caught);
  STEP(find_winner(which));
  residua_result *won = NULL;
  if (which->winner)
    STEP(tolerate(residua_winning_run(at->cli->context, &won, at->program,
                                      which->winner, steps, count)));
  if (!won)
    return EXIT_DONE;
  int status = report(residua_result_steps(&steps, &count, won, RESIDUA_MAX));
  if (status == EXIT_DONE && count > 0) {
    start_capture(&caught);
    print_run(steps, count);
    which->run = end_capture(&caught);
  }
  residua_result_free(won);
  return status;
}

static int illustrate(entry *which, const game_run *at, bool refuted) {
  const residua_context *context = at->cli->context;
  if (!refuted)
    STEP(tolerate(
        residua_check(context, &which->verdict, at->program, which->index)));
  if (!which->verdict)
    return EXIT_DONE;
  capture caught;
  start_capture(&caught);
  int status = print_figure(which->verdict);
  which->figure = end_capture(&caught);
  STEP(status);
  residua_kind kind = RESIDUA_BY_EVENT;
  LIBRARY(residua_result_kind(&kind, which->verdict));
  for (size_t i = 0; i < 2 && kind == RESIDUA_BY_EVENT; i++)
    STEP(tolerate(residua_eval(context, &which->distributions[i], at->program,
                               game_name(&which->claim, i))));
  return refuted && kind != RESIDUA_BY_EVENT ? gather_attack(which, at)
                                             : EXIT_DONE;
}

static int gather_claim(entry *which, const game_run *run, bool with_figures) {
  residua_context *context = run->cli->context;
  set_activity("claim %zu", which->index + 1);
  STEP(keep_going());
  LIBRARY(residua_describe_claim(&which->claim, run->program, which->index));
  LIBRARY(residua_prove(context, &which->attempt, run->program, which->index));
  bool refuted = which->attempt->standing == RESIDUA_REFUTED;
  game_run at = *run;
  if (refuted)
    STEP(go_to_refutation(&at, &which->verdict, which->attempt, which->index));
  STEP(capture_params(&which->params, &at));
  if (!refuted && !with_figures)
    return EXIT_DONE;
  uint64_t steps = 0;
  LIBRARY(residua_get_limit(context, &steps, RESIDUA_LIMIT_STEPS));
  LIBRARY(residua_set_limit(context, RESIDUA_LIMIT_STEPS,
                            steps / ILLUSTRATION_SHARE + 1));
  int status = illustrate(which, &at, refuted);
  LIBRARY(residua_set_limit(context, RESIDUA_LIMIT_STEPS, steps));
  return status;
}

static entry *add_entry(account *made, entry added) {
  made->entries = with_room(made->entries, made->entry_count, sizeof added);
  made->entries[made->entry_count] = added;
  return &made->entries[made->entry_count++];
}

typedef struct gathering {
  account *made;
  const game_run *run;
  bool with_figures;
  size_t done; /* of the claims */
} gathering;

static int gather_until(gathering *state, size_t end,
                        const residua_chain *chain) {
  for (; state->done < end; state->done++)
    STEP(gather_claim(
        add_entry(state->made, (entry){.index = state->done, .chain = chain}),
        state->run, state->with_figures));
  return EXIT_DONE;
}

static int gather_theorem(gathering *state, const residua_chain *chain,
                          size_t index) {
  account *made = state->made;
  theorem *ending = &made->theorems[index];
  STEP(gather_until(state, chain->hops[0].claim, NULL));
  *ending = (theorem){.chain = chain, .first_entry = made->entry_count};
  LIBRARY(residua_conclude(state->run->cli->context, &ending->conclusion,
                           state->run->program, index));
  ending->proved = ending->conclusion->justified;
  for (size_t i = 0; i < chain->hop_count; i++) {
    const residua_hop *hop = &chain->hops[i];
    if (hop->assumption) {
      add_entry(made, (entry){.claim = hop_claim(hop),
                              .assumption = hop->assumption,
                              .chain = chain});
      continue;
    }
    STEP(gather_until(state, hop->claim + 1, chain));
    const residua_attempt *attempt =
        made->entries[made->entry_count - 1].attempt;
    ending->proved &= attempt && attempt->standing == RESIDUA_PROVED;
  }
  return EXIT_DONE;
}

static void find_comments(account *made) {
  const word *each = made->file->words;
  for (size_t i = 0; i < made->entry_count; i++) {
    entry *which = &made->entries[i];
    for (; each->kind != WORD_END && each->line <= which->claim.line; each++)
      if (each->kind == WORD_COMMENT && each->line == which->claim.line)
        which->comment = each;
  }
}

int gather_account(account *made, const game_run *run, bool with_figures) {
  const char *path = path_name(run->cli->arguments[0]);
  const residua_chain *chains = NULL;
  size_t count = 0;
  gathering state = {made, run, with_figures, 0};
  made->name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
  made->file = run->file;
  STEP(capture_params(&made->params, run));
  LIBRARY(residua_chains(&chains, &made->theorem_count, run->program));
  made->theorems = allocated(calloc(made->theorem_count + 1, sizeof(theorem)));
  for (size_t i = 0; i < made->theorem_count; i++)
    STEP(gather_theorem(&state, &chains[i], i));
  LIBRARY(residua_program_counts(NULL, &count, run->program));
  STEP(gather_until(&state, count, NULL));
  find_comments(made);
  return EXIT_DONE;
}

void free_account(account *which) {
  for (size_t i = 0; i < which->entry_count; i++) {
    entry *each = &which->entries[i];
    free(each->params);
    free(each->figure);
    free(each->attack);
    free(each->run);
    residua_result_free(each->verdict);
    residua_result_free(each->distributions[0]);
    residua_result_free(each->distributions[1]);
    for (size_t j = 0; j < each->point_count; j++) {
      free(each->points[j].label);
      free(each->points[j].texts[0]);
      free(each->points[j].texts[1]);
    }
    free(each->points);
  }
  free(which->entries);
  free(which->theorems);
  free(which->params);
}
