/* residua prove */
#include "cli/games/games.h"

#include <stdlib.h>
#include <string.h>

typedef struct outcome {
  size_t index;
  residua_assertion claim;
  const residua_attempt *attempt;
  game_run at; /* a copy of the file, at the params that refute the claim */
  residua_result *verdict; /* of the checker there, or NULL */
} outcome;

/* ---- JSON */

static void add_texts(cJSON *object, const char *key, residua_texts list) {
  cJSON *array = cJSON_AddArrayToObject(object, key);
  for (size_t i = 0; i < list.count; i++)
    cJSON_AddItemToArray(array, cJSON_CreateString(list.texts[i]));
}

static void add_open(cJSON *record, const outcome *given) {
  const residua_attempt *attempt = given->attempt;
  add_texts(record, "obstacle", attempt->obstacle);
  cJSON *games = cJSON_AddArrayToObject(record, "games");
  for (size_t i = 0; i < attempt->games.count; i++) {
    cJSON *game = cJSON_CreateObject();
    cJSON_AddItemToArray(games, game);
    cJSON_AddStringToObject(game, "game", game_name(&given->claim, i));
    cJSON_AddStringToObject(game, "simplified", attempt->games.texts[i]);
  }
  cJSON_AddBoolToObject(record, "out_of_steps", attempt->out_of_steps);
  cJSON_AddNumberToObject(record, "settings_held",
                          (double)attempt->settings_held);
}

static int fill_outcome(cJSON *record, const game_run *run,
                        const residua_result *result, const void *extra) {
  const outcome *given = extra;
  const residua_attempt *attempt = given->attempt;
  (void)run;
  add_claim(record, &given->claim, given->index);
  cJSON_AddStringToObject(record, "status", standing_name(attempt->standing));
  if (!result && !given->claim.expected)
    cJSON_AddBoolToObject(record, "expected", false);
  if (attempt->standing == RESIDUA_PROVED)
    add_texts(record, "steps", attempt->steps);
  else
    add_texts(record, "needs", attempt->needs);
  if (attempt->standing == RESIDUA_OPEN)
    add_open(record, given);
  if (attempt->fault)
    json_text(record, "fault", attempt->fault);
  return result ? add_verdict(record, result, &given->claim) : EXIT_DONE;
}

static int fill_hop(cJSON *record, const game_run *run,
                    const residua_result *result, const void *extra) {
  cJSON_AddNullToObject(record, "claim");
  cJSON_AddStringToObject(record, "status", "assumed");
  return fill_assumed(record, run, result, extra);
}

/* ---- Text */

static void print_indented(const char *text, const char *indent) {
  while (*text) {
    int size = (int)strcspn(text, "\n");
    print("%s%.*s\n", indent, size, text);
    text += size + (text[size] != '\0');
  }
}

static void print_needs(const residua_attempt *attempt) {
  for (size_t i = 0; i < attempt->needs.count; i++)
    print("  needs %s\n", attempt->needs.texts[i]);
}

static void print_proved(const outcome *given) {
  residua_texts steps = given->attempt->steps;
  print(steps.count ? "by " : "by simplifying");
  for (size_t i = 0; i < steps.count; i++)
    print("%s%s", i ? ", " : "", steps.texts[i]);
  if (!given->claim.expected)
    print(
        "  (line %zu)\n  `refute` expects a counterexample, and there is none",
        given->claim.line);
  print("\n");
}

static int print_refuted(const outcome *given) {
  if (given->verdict)
    STEP(print_figure(given->verdict));
  else
    print("a run faults");
  STEP(print_params(&given->at, " at "));
  print("  (line %zu)\n", given->claim.line);
  if (given->verdict)
    return print_counterexample(&given->at, &given->claim, given->verdict);
  print_indented(given->attempt->fault, "  ");
  print_needs(given->attempt);
  return EXIT_DONE;
}

static void print_open(const outcome *given) {
  const residua_attempt *attempt = given->attempt;
  print("(line %zu)\n", given->claim.line);
  print_needs(attempt);
  print("  the prover stopped at:\n");
  for (size_t i = 0; i < attempt->obstacle.count; i++)
    print("    %s\n", attempt->obstacle.texts[i]);
  for (size_t i = 0; i < attempt->games.count; i++) {
    print("  %s, simplified:\n", game_name(&given->claim, i));
    print_indented(attempt->games.texts[i], "    ");
  }
  if (attempt->out_of_steps)
    print(
        "  the prover may have run out of steps; --max-steps gives it more\n");
  print("  the checker found no counterexample; the claim held at %zu "
        "setting%s of the params\n",
        attempt->settings_held, attempt->settings_held == 1 ? "" : "s");
}

static int print_outcome(const outcome *given) {
  const residua_assertion *claim = &given->claim;
  residua_standing standing = given->attempt->standing;
  print("%-7s  %s %s %s  ", standing_name(standing), claim->left,
        claim->relation, claim->right);
  if (standing == RESIDUA_REFUTED)
    return print_refuted(given);
  if (standing == RESIDUA_PROVED)
    print_proved(given);
  else
    print_open(given);
  return EXIT_DONE;
}

/* ---- The command */

static int prove_claim(const game_run *run, bool *as_expected, size_t index) {
  const residua_context *context = run->cli->context;
  outcome given = {.index = index, .at = *run};
  LIBRARY(residua_describe_claim(&given.claim, run->program, index));
  LIBRARY(residua_prove(context, &given.attempt, run->program, index));
  residua_standing standing = given.attempt->standing;
  *as_expected =
      standing == (given.claim.expected ? RESIDUA_PROVED : RESIDUA_REFUTED);
  if (standing == RESIDUA_REFUTED)
    STEP(go_to_refutation(&given.at, &given.verdict, given.attempt, index));
  int status = run->cli->json ? print_record(&given.at, given.verdict,
                                             fill_outcome, &given)
                              : print_outcome(&given);
  residua_result_free(given.verdict);
  STEP(status);
  return flush_output();
}

static int note_assumed(const game_run *run, const residua_hop *hop) {
  return print_assumed(run, hop, fill_hop);
}

static int prove_claims(const game_run *run) {
  return walk_claims(
      run, &(claim_walker){prove_claim, note_assumed, report_general_theorem});
}

static int run_prove(cli *self) { return at_defaults(self, prove_claims); }

const command prove_command = {
    .name = "prove",
    .synopsis = "FILE [--explain]",
    .summary = "prove each claim of a .game file, for all params",
    .details =
        "Gives each claim one status:\n"
        "  proved   for all params, bodies of primitives and attackers\n"
        "  refuted  at some small params, which are shown with the attacker\n"
        "  open     neither; shows the simplified games and where they differ\n"
        "  assumed  a hop `by` an assumption\n"
        "The exit status is 0 if each claim is proved or assumed and each\n"
        "`refute` is refuted. The file must load at its defaults.\n",
    .options = (const option[]){EXPLAIN_OPTION, {0}},
    .least = 1,
    .most = 1,
    .run = run_prove,
};
