/* The verdict on one claim, for people and as JSON. */
#include "cli/games/games.h"

#include <stdlib.h>
#include <string.h>

enum { OUTCOMES_ON_TERMINAL = 12 };

typedef struct verdict {
  const game_run *run;
  size_t index;
  residua_assertion claim;
  residua_result *result;
  residua_kind kind;
  int holds;
  char *warning;
} verdict;

static int add_chances(cJSON *found, const residua_result *result,
                       const residua_assertion *claim) {
  cJSON *chances = cJSON_AddObjectToObject(found, "chances");
  for (size_t i = 0; i < claim->game_count; i++) {
    const char *chance = NULL;
    LIBRARY(residua_result_chance(NULL, &chance, result, i));
    if (!text_at(chances, claim->games[i]))
      cJSON_AddStringToObject(chances, claim->games[i], chance);
  }
  return EXIT_DONE;
}

void add_claim(cJSON *record, const residua_assertion *claim, size_t index) {
  cJSON_AddNumberToObject(record, "claim", (double)index + 1);
  cJSON_AddNumberToObject(record, "line", (double)claim->line);
  cJSON_AddStringToObject(record, "left", claim->left);
  cJSON_AddStringToObject(record, "right", claim->right);
  if (claim->relation[0] != '~')
    cJSON_AddStringToObject(record, "relation", claim->relation);
}

int add_verdict(cJSON *record, const residua_result *result,
                const residua_assertion *claim) {
  bool compares = claim->relation[0] != '~';
  int holds = 0;
  LIBRARY(residua_result_holds(&holds, result));
  if (compares) {
    STEP(add_fraction(record, "excess", result, RESIDUA_EXCESS));
    cJSON_AddStringToObject(record, "bound", "0");
  } else {
    STEP(add_fraction(record, "distance", result, RESIDUA_DISTANCE));
    STEP(add_fraction(record, "bound", result, RESIDUA_BOUND));
  }
  cJSON_AddBoolToObject(record, "holds", holds);
  if (!claim->expected)
    cJSON_AddBoolToObject(record, "expected", false);
  STEP(add_witness(record, "witness", result,
                   compares ? RESIDUA_EXCESS : RESIDUA_DISTANCE));
  return compares ? add_chances(cJSON_GetObjectItem(record, "witness"), result,
                                claim)
                  : EXIT_DONE;
}

static int fill_verdict(cJSON *record, const game_run *run,
                        const residua_result *result, const void *extra) {
  const verdict *given = extra;
  (void)run;
  add_claim(record, &given->claim, given->index);
  if (given->warning)
    add_warning(record, given->warning);
  return add_verdict(record, result, &given->claim);
}

static int print_event(const residua_result *result) {
  size_t count = 0;
  LIBRARY(residua_result_outcomes(&count, result));
  size_t shown = lines_to_show(count, OUTCOMES_ON_TERMINAL);
  print(count ? "  where E holds:\n    " : "  where E holds:\n    (nothing)");
  for (size_t i = 0; i < shown; i++) {
    const char *value = NULL;
    LIBRARY(residua_result_outcome(&value, NULL, NULL, result, i));
    print(i ? ", " : "");
    print_value(value);
  }
  print("\n");
  print_omitted(count - shown, "values");
  return EXIT_DONE;
}

static int print_winning_run(const game_run *run, const char *game,
                             const residua_step *steps, size_t count) {
  residua_result *found = NULL;
  residua_status searched = residua_winning_run(
      run->cli->context, &found, run->program, game, steps, count);
  /* The verdict stands without its illustration. */
  if (searched == RESIDUA_LIMIT) {
    note("no run of %s is shown: the search for one reached a limit", game);
    return EXIT_DONE;
  }
  LIBRARY(searched);
  int status = report(residua_result_steps(&steps, &count, found, RESIDUA_MAX));
  if (status == EXIT_DONE && count > 0) {
    print("  one run in which %s returns 1:\n", game);
    print_run(steps, count);
  }
  residua_result_free(found);
  return status;
}

/* `winner` is the game whose run is shown, or NULL. */
static int print_attacker(const verdict *given, residua_quantity quantity,
                          const char *winner) {
  const residua_step *steps = NULL;
  size_t count = 0;
  LIBRARY(residua_result_steps(&steps, &count, given->result, quantity));
  if (count == 0 && given->kind == RESIDUA_COMPARED)
    return EXIT_DONE;
  if (winner && (output_is_terminal() || takes_turns(steps, count)))
    STEP(print_winning_run(given->run, winner, steps, count));
  print("  against this attacker:\n");
  return print_strategy(given->result, quantity);
}

static int print_separation(const verdict *given) {
  const char *sides[] = {given->claim.left, given->claim.right};
  mpq_t chances[2];
  mpq_inits(chances[0], chances[1], NULL);
  residua_status status = RESIDUA_OK;
  for (size_t i = 0; i < 2 && status == RESIDUA_OK; i++) {
    status = residua_result_fraction(chances[i], NULL, given->result,
                                     i ? RESIDUA_RIGHT : RESIDUA_LEFT);
    print("  Pr[%s returns %s] = %Qd\n", sides[i],
          given->kind == RESIDUA_BY_EVENT ? "a value in E" : "1", chances[i]);
  }
  const char *winner = sides[mpq_cmp(chances[0], chances[1]) < 0];
  mpq_clears(chances[0], chances[1], NULL);
  LIBRARY(status);
  return given->kind == RESIDUA_BY_EVENT
             ? print_event(given->result)
             : print_attacker(given, RESIDUA_DISTANCE, winner);
}

static int print_excess(const verdict *given) {
  const char *winner = NULL;
  for (size_t i = 0; i < given->claim.game_count; i++) {
    const char *chance = NULL;
    LIBRARY(residua_result_chance(NULL, &chance, given->result, i));
    print("  Pr[%s] = %s\n", given->claim.games[i], chance);
    if (!winner && chance[0] != '0' && given->claim.relation[0] == '<')
      winner = given->claim.games[i];
  }
  return print_attacker(given, RESIDUA_EXCESS, winner);
}

int print_counterexample(const game_run *run, const residua_assertion *claim,
                         residua_result *result) {
  verdict given = {.run = run, .claim = *claim, .result = result};
  LIBRARY(residua_result_kind(&given.kind, result));
  return given.kind == RESIDUA_COMPARED ? print_excess(&given)
                                        : print_separation(&given);
}

int print_figure(const residua_result *result) {
  const char *figure = NULL;
  const char *bound = NULL;
  residua_kind kind = RESIDUA_COMPARED;
  int holds = 0;
  LIBRARY(residua_result_kind(&kind, result));
  if (kind == RESIDUA_COMPARED) {
    LIBRARY(residua_result_fraction(NULL, &figure, result, RESIDUA_EXCESS));
    print("excess %s", figure);
    return EXIT_DONE;
  }
  LIBRARY(residua_result_holds(&holds, result));
  LIBRARY(residua_result_fraction(NULL, &figure, result, RESIDUA_DISTANCE));
  LIBRARY(residua_result_fraction(NULL, &bound, result, RESIDUA_BOUND));
  print("distance %s", figure);
  if (bound[0] != '0')
    print(" %s %s", holds ? "<=" : ">", bound);
  return EXIT_DONE;
}

static int print_verdict(const verdict *given) {
  const residua_assertion *claim = &given->claim;
  print("%s  %s %s %s  ",
        given->holds != claim->expected ? "FAILS"
        : given->holds                  ? "holds"
                                        : "refuted",
        claim->left, claim->relation, claim->right);
  STEP(print_figure(given->result));
  if (given->holds && claim->expected) {
    print("\n");
    return EXIT_DONE;
  }
  print("  (line %zu)\n", claim->line);
  if (given->holds) {
    print("  `refute` expects a counterexample, and there is none\n");
    return EXIT_DONE;
  }
  return print_counterexample(given->run, claim, given->result);
}

bool bounds_one_game(const residua_assertion *claim) {
  return claim->game_count == 1 && claim->relation[0] == '<' &&
         strncmp(claim->left, "Pr[", strlen("Pr[")) == 0 &&
         strlen(claim->left) == strlen("Pr[]") + strlen(claim->games[0]);
}

static int warn_of_bound(verdict *given) {
  mpq_t bound, excess;
  mpq_inits(bound, excess, NULL);
  residua_status status = RESIDUA_OK;
  if (given->kind != RESIDUA_COMPARED) {
    status = residua_result_fraction(bound, NULL, given->result, RESIDUA_BOUND);
  } else if (bounds_one_game(&given->claim)) {
    status = residua_result_chance(bound, NULL, given->result, 0);
    if (status == RESIDUA_OK)
      status =
          residua_result_fraction(excess, NULL, given->result, RESIDUA_EXCESS);
    mpq_sub(bound, bound, excess);
  }
  if (status == RESIDUA_OK && mpq_cmp_ui(bound, 1, 1) >= 0) {
    const char *label = given->run->label;
    gmp_asprintf(&given->warning,
                 "%s:%zu: warning: the bound is %Qd%s%s, and a bound of 1 or "
                 "more says nothing",
                 path_name(given->run->cli->arguments[0]), given->claim.line,
                 bound, *label ? " at " : "", label);
    note("%s", (char *)allocated(given->warning));
  }
  mpq_clears(bound, excess, NULL);
  return report(status);
}

static int show_verdict(verdict *given) {
  LIBRARY(residua_result_holds(&given->holds, given->result));
  LIBRARY(residua_result_kind(&given->kind, given->result));
  STEP(warn_of_bound(given));
  STEP(given->run->cli->json
           ? print_record(given->run, given->result, fill_verdict, given)
           : print_verdict(given));
  return flush_output();
}

int check_claim(const game_run *run, bool *as_expected, size_t index) {
  verdict given = {.run = run, .index = index};
  LIBRARY(residua_describe_claim(&given.claim, run->program, index));
  LIBRARY(residua_check(run->cli->context, &given.result, run->program, index));
  int status = show_verdict(&given);
  *as_expected = given.holds == given.claim.expected;
  residua_result_free(given.result);
  free(given.warning);
  return status;
}

const char *standing_name(residua_standing standing) {
  return standing == RESIDUA_PROVED    ? "proved"
         : standing == RESIDUA_REFUTED ? "refuted"
                                       : "open";
}

int go_to_refutation(game_run *run, residua_result **result,
                     const residua_attempt *attempt, size_t index) {
  const residua_context *context = run->cli->context;
  residua_program *proved = run->program;
  run->program = run->spare;
  for (size_t i = 0; i < attempt->params.count; i++) {
    const char *name = NULL;
    LIBRARY(residua_param(context, &name, NULL, run->program, i));
    LIBRARY(residua_set(context, run->program, name, attempt->params.texts[i]));
  }
  return attempt->fault ? EXIT_DONE
                        : report(residua_refutation(result, proved, index));
}
