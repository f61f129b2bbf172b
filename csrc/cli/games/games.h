/* What the commands on .game files share. */
#ifndef CLI_GAMES_GAMES_H
#define CLI_GAMES_GAMES_H

#include "cli/listings/listing.h"

extern const command prove_command, check_command, eval_command, cost_command,
    export_command;

#define SET_OPTION                                                             \
  {                                                                            \
    .name = "--set", .value = "NAME=VALUE", .repeats = true,                   \
    .help = "override a param; 3,7,11 and 3..50 sweep"                         \
  }
#define EXPLAIN_OPTION                                                         \
  {                                                                            \
    .name = "--explain",                                                       \
    .help = "show the games of each hop, with the changes marked"              \
  }
#define JOBS_OPTION                                                            \
  {                                                                            \
    .name = "--jobs", .value = "N", .alias = "-j",                             \
    .help = "run N parameter sets at a time"                                   \
  }
#define SHARD_OPTION                                                           \
  {                                                                            \
    .name = "--shard", .value = "I/N",                                         \
    .help = "run only the Ith of N shares of the sweep, from 1"                \
  }

/* The file of the first argument, at one setting of its params. */
typedef struct game_run {
  const cli *cli;
  residua_program *program;
  const char *label; /* "p=7, q=11" in a sweep, and otherwise "" */
  const void *extra;
  const wording *file;    /* its text, or NULL */
  residua_program *spare; /* a copy whose params may be set, or NULL */
} game_run;

typedef int (*game_action)(const game_run *run);

/* ---- sweep.c */

int load_program(const cli *self, residua_program **program);

/* Acts once on a file that has claims and loads at its defaults. The run has a
 * spare program. */
int at_defaults(const cli *self, game_action act);

/* Acts on each parameter set that --set and --shard ask for, and returns the
 * highest status. */
int sweep(const cli *self, residua_program *program, game_action act,
          const void *extra);

/* Loads the file and sweeps. `vet`, unless NULL, first refuses what would be
 * wrong at every parameter set. */
int sweep_file(const cli *self, game_action vet, game_action act);

/* ---- results.c */

typedef int (*record_filler)(cJSON *record, const game_run *run,
                             const residua_result *result, const void *extra);

/* Prints an object with the file's name, the params and what `fill` adds. */
int print_record(const game_run *run, const residua_result *result,
                 record_filler fill, const void *extra);

/* `lead` and then "p=7, q=11", or nothing if the file has no params. */
int print_params(const game_run *run, const char *lead);

/* Heads the text of one parameter set of a sweep. */
void print_label(const game_run *run);

int add_fraction(cJSON *object, const char *key, const residua_result *result,
                 residua_quantity quantity);

/* Prints `text`, but only its start if it is long and on a terminal. */
void print_value(const char *text);

/* How many of `count` lines to print: few on a terminal. `print_omitted` then
 * owns up to the rest. */
size_t lines_to_show(size_t count, size_t on_terminal);
void print_omitted(size_t omitted, const char *what);

/* A bar of up to its full length, for a share of up to 1. */
void print_bar(double share);

/* "Name(1, 2)" for the arguments "[1, 2]". */
void print_call(const char *name, const char *arguments);

/* A strategy is also unfolded, if that is wanted, where version 1 of the
 * witnesses can hold it. */
typedef struct strategy {
  const residua_step *steps;
  size_t step_count;
  bool is_tree;
  const residua_move *moves;
  size_t move_count;
} strategy;

int read_strategy(strategy *read, const residua_result *result,
                  residua_quantity quantity, bool want_tree);
bool takes_turns(const residua_step *steps, size_t count);

int print_strategy(const residua_result *result, residua_quantity quantity);
int print_distribution(const residua_result *result);

/* A distribution if `weighted`, or else an event. */
int add_outcomes(cJSON *object, const char *key, const residua_result *result,
                 bool weighted);

/* ---- attack.c; both take the steps of a result */

void print_attack(const residua_step *steps, size_t count);
void print_run(const residua_step *steps, size_t count);

/* ---- chains.c */

typedef struct claim_walker {
  int (*claim)(const game_run *run, bool *as_expected, size_t index);
  int (*assumed)(const game_run *run, const residua_hop *hop);
  int (*theorem)(const game_run *run, bool *holds, size_t index,
                 bool hops_hold);
} claim_walker;

/* EXIT_NEGATIVE unless all is as expected and every theorem holds. */
int walk_claims(const game_run *run, const claim_walker *walker);

residua_assertion hop_claim(const residua_hop *hop);

/* The left and the right game, or those of a comparison. */
const char *game_name(const residua_assertion *claim, size_t index);

/* Refuses a file that claims nothing. */
int need_claims(const game_run *run);

/* A hop `by` an assumption, which is the filler's `extra`. */
int fill_assumed(cJSON *record, const game_run *run,
                 const residua_result *result, const void *extra);
int print_assumed(const game_run *run, const residua_hop *hop,
                  record_filler fill);

/* ---- verdicts.c */

/* The keys that say which claim it is, and those of the checker's verdict. */
void add_claim(cJSON *record, const residua_assertion *claim, size_t index);
int add_verdict(cJSON *record, const residua_result *result,
                const residua_assertion *claim);

/* "distance 1/2" or "excess 1/4" */
int print_figure(const residua_result *result);
int print_counterexample(const game_run *run, const residua_assertion *claim,
                         residua_result *result);

/* Whether the claim is `Pr[G] <= bound`. */
bool bounds_one_game(const residua_assertion *claim);

const char *standing_name(residua_standing standing);

/* Moves the run to its spare program, at the params that refute a claim, and
 * gives the verdict there unless a run faults. */
int go_to_refutation(game_run *run, residua_result **result,
                     const residua_attempt *attempt, size_t index);

/* Decides a claim and prints its verdict. */
int check_claim(const game_run *run, bool *as_expected, size_t index);

/* ---- conclusions.c */

/* Checks the reductions of a theorem whose other hops are decided, and prints
 * what it concludes or why it fails. */
int report_theorem(const game_run *run, bool *holds, size_t index,
                   bool hops_hold);

/* The same for all params, after attempts to prove the hops. */
int report_general_theorem(const game_run *run, bool *holds, size_t index,
                           bool hops_proved);

/* ---- warnings.c */

int note_warnings(const cli *self, residua_program *program);

/* The first starts a record's "warnings" with those of the file. */
int add_warnings(cJSON *record, const game_run *run);
void add_warning(cJSON *record, const char *text);

/* ---- witness.c */

/* Adds the witness that attains a quantity. */
int add_witness(cJSON *record, const char *key, const residua_result *result,
                residua_quantity quantity);

typedef struct witness {
  const char *file;
  const cJSON *record; /* what `check` wrote around it, or NULL */
  const cJSON *object;
  const cJSON *event, *strategy; /* one of them is NULL */
  residua_move *moves;           /* in version 1 */
  residua_step *steps;           /* in version 2 */
  size_t move_count;
} witness;

typedef struct witness_file {
  cJSON *records;
  witness *witnesses;
  size_t count;
} witness_file;

/* *file must be freed even after an error. */
int read_witnesses(const cli *self, witness_file *file, const char *name,
                   contents bytes);
void free_witnesses(witness_file *file);

/* As `report`, at the line of `part` unless that is NULL. */
int report_in_witness(const witness *which, const cJSON *part,
                      residua_status status);

/* residua_replay or residua_replay_steps, as the version needs. */
residua_status play_witness(const residua_context *context,
                            residua_result **result, residua_program *program,
                            const char *game, const witness *which);

/* The move that play_witness has just refused, or NULL. */
const cJSON *blamed_move(const witness *which);

/* The string under a key, or NULL; the object may be NULL too. */
const char *text_at(const cJSON *object, const char *key);

/* ---- replay.c */

int replay(const cli *self);

#endif
