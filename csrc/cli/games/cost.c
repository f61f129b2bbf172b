/* residua cost */
#include "cli/games/games.h"

#include <string.h>

static const struct {
  const char *key, *label;
  bool named;
} rows[] = {
    [RESIDUA_OPERATIONS] = {"operations", "operations", false},
    [RESIDUA_SAMPLES] = {"samples", "samples", false},
    [RESIDUA_CALLS] = {"calls", "calls of ", true},
    [RESIDUA_READS] = {"constants", "reads of ", true},
    [RESIDUA_INFEASIBLE] = {"infeasible", "uses of ", true},
    [RESIDUA_PRIMITIVE_CALLS] = {"primitives", "calls of ", true},
    [RESIDUA_ORACLE_CALLS] = {"oracles", "calls of ", true},
    [RESIDUA_WORK] = {"work", "bit operations of work", false},
    [RESIDUA_ARGUMENT_BITS] = {"argument_bits",
                               "bits in each argument, for that work", false},
    [RESIDUA_SETUP_WORK] = {"setup_work", "bit operations behind its constants",
                            false}};

typedef struct costs {
  const residua_count *counts;
  size_t count;
  const residua_origin *origins;
  size_t origin_count;
  bool infeasible, unbounded, secret, library;
} costs;

static void fill_origins(cJSON *record, const costs *all) {
  cJSON *derives = cJSON_AddObjectToObject(record, "derives");
  cJSON *secrets = cJSON_AddObjectToObject(record, "secrets");
  cJSON *precomputed = cJSON_AddObjectToObject(record, "precomputed");
  for (size_t i = 0; i < all->origin_count; i++) {
    const residua_origin *each = &all->origins[i];
    cJSON *sources = cJSON_AddArrayToObject(derives, each->name);
    for (size_t j = 0; j < each->source_count; j++)
      cJSON_AddItemToArray(sources, cJSON_CreateString(each->sources[j]));
    if (each->secret)
      cJSON_AddStringToObject(secrets, each->name, each->secret);
    if (each->infeasible)
      cJSON_AddStringToObject(precomputed, each->name, each->infeasible);
  }
}

static int fill_costs(cJSON *record, const game_run *run,
                      const residua_result *result, const void *extra) {
  const costs *all = extra;
  (void)result;
  json_text(record, "proc", run->cli->arguments[1]);
  for (size_t what = 0; what < sizeof rows / sizeof *rows; what++) {
    bool named = rows[what].named;
    cJSON *object =
        named ? cJSON_AddObjectToObject(record, rows[what].key) : record;
    for (const residua_count *each = all->counts;
         each < all->counts + all->count; each++)
      if (each->what == what)
        cJSON_AddStringToObject(object, named ? each->name : rows[what].key,
                                each->most);
  }
  fill_origins(record, all);
  cJSON_AddBoolToObject(record, "feasible",
                        !all->infeasible && !all->unbounded);
  return EXIT_DONE;
}

static int print_remark(const game_run *run, const residua_count *count) {
  size_t params = 0;
  LIBRARY(residua_program_counts(&params, NULL, run->program));
  for (size_t i = 0; i < params && count->what == RESIDUA_READS; i++) {
    const char *name = NULL;
    LIBRARY(residua_param(run->cli->context, &name, NULL, run->program, i));
    print(strcmp(name, count->name) == 0 ? "  (a param)" : "");
  }
  print(count->what == RESIDUA_INFEASIBLE ? "  INFEASIBLE\n" : "\n");
  return EXIT_DONE;
}

static void print_origin(const residua_origin *origin) {
  if (origin->source_count)
    print("%s derives from", origin->name);
  for (size_t i = 0; i < origin->source_count; i++)
    print(" %s%s", origin->sources[i],
          i + 1 < origin->source_count ? "," : ".\n");
  if (origin->secret)
    print("It reads the SECRET %s.\n", origin->secret);
  if (origin->infeasible)
    print("It is INFEASIBLE: %s was computed with %s, and is not public.\n",
          origin->name, origin->infeasible);
}

static int print_costs(const game_run *run, const costs *all) {
  bool enumerates = false;
  print_label(run);
  print("One %s of %s makes at most:\n", all->library ? "run" : "call",
        run->cli->arguments[1]);
  for (const residua_count *each = all->counts; each < all->counts + all->count;
       each++) {
    print("%10s  %s%s", each->most, rows[each->what].label, each->name);
    STEP(print_remark(run, each));
    enumerates |= each->what == RESIDUA_INFEASIBLE;
  }
  for (size_t i = 0; i < all->origin_count; i++)
    print_origin(&all->origins[i]);
  if (enumerates)
    print("It is INFEASIBLE: it uses a function that factors or enumerates.\n");
  if (all->unbounded)
    print("It is UNBOUNDED: for some count above, no bound was found.\n");
  if (!all->infeasible && !all->unbounded)
    print("It uses nothing infeasible.\n");
  return EXIT_DONE;
}

static int report_costs(const game_run *run, const residua_result *result) {
  costs all = {0};
  LIBRARY(residua_result_all_counts(&all.counts, &all.count, result));
  LIBRARY(residua_result_origins(&all.origins, &all.origin_count, result));
  for (size_t i = 0; i < all.count; i++) {
    all.infeasible |= all.counts[i].what == RESIDUA_INFEASIBLE;
    all.library |= all.counts[i].what == RESIDUA_ORACLE_CALLS;
    all.unbounded |= strcmp(all.counts[i].most, "unbounded") == 0;
  }
  for (size_t i = 0; i < all.origin_count; i++) {
    all.infeasible |= all.origins[i].infeasible != NULL;
    all.secret |= all.origins[i].secret != NULL;
  }
  STEP(run->cli->json ? print_record(run, result, fill_costs, &all)
                      : print_costs(run, &all));
  return all.infeasible || all.unbounded || all.secret ? EXIT_NEGATIVE
                                                       : EXIT_DONE;
}

static int measure(const game_run *run) {
  residua_result *result = NULL;
  LIBRARY(residua_cost(run->cli->context, &result, run->program,
                       run->cli->arguments[1]));
  int status = report_costs(run, result);
  residua_result_free(result);
  return status;
}

static int find_proc(const game_run *run) {
  return report(residua_find_proc(run->cli->context, run->program,
                                  run->cli->arguments[1]));
}

static int run_cost(cli *self) { return sweep_file(self, find_proc, measure); }

const command cost_command = {
    .name = "cost",
    .synopsis = "FILE PROC [--set NAME=VALUE]...",
    .summary = "bound the work of a proc or a library, and list what it reads",
    .details =
        "PROC is such as P, 'P(_, Guess)' if P calls an argument, or a "
        "library\n"
        "with its arguments. The counts hold for all arguments, coins and\n"
        "attackers. The status is 1 if one is unbounded, or if the code may "
        "read\n"
        "a secret or use a function that factors or enumerates, such as "
        "is_qr.\n",
    .options = (const option[]){SET_OPTION, JOBS_OPTION, SHARD_OPTION, {0}},
    .least = 2,
    .most = 2,
    .run = run_cost,
};
