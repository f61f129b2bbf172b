/* Residua: exact verdicts on game hops and number theory, from a kernel that
 * is proved in Coq. This header is the manual; it compiles as C99 and C++.
 *
 * Conventions
 * - Arguments go context, outputs, inputs. A NULL context means the defaults.
 * - A call that can fail returns a status, and residua_message() says why.
 *   Outputs are meaningful only after RESIDUA_OK.
 * - mpz_t and mpq_t outputs must be initialised by the caller.
 * - A `const char *` output belongs to the handle that it came from. A
 *   `char *` output is yours: release it with residua_free().
 * - Any thread may call, with any handle. The kernel starts on first use and
 *   runs one call at a time, on a stack of its own.
 * - The library never prints, exits or installs a signal handler.
 * - "Proved:" names the theorems of coq/Main.v that cover a call, which
 *   residua_theorem() quotes. "Tested only." means that none does. The C code
 *   around the kernel is always tested only.
 */
#ifndef RESIDUA_H
#define RESIDUA_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif

#define RESIDUA_VERSION "0.1.0"

#ifdef __GNUC__
#define RESIDUA_CHECKED __attribute__((warn_unused_result))
#else
#define RESIDUA_CHECKED
#endif

/* ---- Statuses ---------------------------------------------------------- */

/* A negative verdict, such as a claim that fails, is RESIDUA_OK. */
typedef enum residua_status {
  RESIDUA_OK = 0,
  RESIDUA_UNMET = 1,     /* a `require` is false for these parameters */
  RESIDUA_BAD_INPUT = 2, /* bad syntax, or an error that a run can reach */
  RESIDUA_LIMIT = 3,     /* a limit was reached, or memory ran out */
  RESIDUA_INTERNAL = 4,  /* the engines disagree, or a fault of the library */
  RESIDUA_CANCELLED = 5, /* the progress callback asked to stop */
  RESIDUA_MISUSE = 6     /* a null, freed or wrong handle; a bad index */
} residua_status;

/* The version of the library that is loaded. Tested only. */
const char *residua_version(void);

/* Why this thread's last failing call failed, perhaps on several
 * lines. It lasts until the thread's next call. Tested only. */
const char *residua_message(void);

/* Releases a `char *` output, or nothing if it is NULL. Tested only. */
void residua_free(void *memory);

/* ---- Contexts: limits and progress ------------------------------------- */

typedef struct residua_context residua_context;

/* docs/limits.md gives the defaults. */
typedef enum residua_limit {
  RESIDUA_LIMIT_SOURCE = 0,  /* bytes of a text */
  RESIDUA_LIMIT_NESTING = 1, /* levels of brackets, operators and blocks */
  RESIDUA_LIMIT_BITS = 2,    /* bits of an integer */
  RESIDUA_LIMIT_SIZE = 3,    /* members and machine words of a value */
  RESIDUA_LIMIT_DEPTH = 4,   /* levels of a value; attacker calls on a path */
  RESIDUA_LIMIT_STATES = 5,  /* states in one table */
  RESIDUA_LIMIT_STEPS = 6,   /* steps of work in one call */
  RESIDUA_LIMIT_MEMORY = 7   /* bytes of the kernel's heap */
} residua_limit;

/* Called about 50 times a second during long work or a wait for another
 * thread's, on the caller's thread and stack, with the time that the call has
 * taken. Return 0 to go on and anything else to cancel. It must return, and
 * cannot start other work in the library (that gets RESIDUA_MISUSE). */
typedef int (*residua_progress)(void *user, double seconds);

/* For a progress callback: how far the checker has come in its outermost pass
 * over a draw, a loop or an attacker's answers. A claim takes one or more such
 * passes. Gives the share of its members that are done, from 0 to 1, and its
 * line in the file or 0; either pointer may be NULL. Returns 0, and gives
 * nothing, if no share is known. Tested only. */
int residua_progress_share(double *share, size_t *line);

/* Makes a context with the default limits. Tested only. */
RESIDUA_CHECKED residua_status residua_context_new(residua_context **context);

/* Like every residua_*_free, it accepts NULL and refuses a handle that is not
 * live. Tested only. */
residua_status residua_context_free(residua_context *context);

/* Sets a limit, from 1 up, for the calls that start later. Tested only. */
RESIDUA_CHECKED residua_status residua_set_limit(residua_context *context,
                                                 residua_limit limit,
                                                 uint64_t value);

/* Reads a limit. Tested only. */
RESIDUA_CHECKED residua_status residua_get_limit(const residua_context *context,
                                                 uint64_t *value,
                                                 residua_limit limit);

/* Sets the callback, or removes it if `progress` is NULL. Tested only. */
RESIDUA_CHECKED residua_status residua_set_progress(residua_context *context,
                                                    residua_progress progress,
                                                    void *user);

/* Told of input that was accepted on a guess, such as an integer joined from
 * lines that end in no backslash. The text lasts until the callback returns. It
 * cannot start other work in the library. */
typedef void (*residua_notice)(void *user, const char *text);

/* Sets the callback, or removes it if `notice` is NULL. Tested only. */
RESIDUA_CHECKED residua_status residua_set_notice(residua_context *context,
                                                  residua_notice notice,
                                                  void *user);

/* ---- Text -------------------------------------------------------------- */

/* Turns a file as people save it (UTF-8, UTF-16, UTF-32 or Latin-1, with any
 * line ends, with typographic spaces and dashes) into plain UTF-8. The readers
 * below do this by themselves. Tested only. */
RESIDUA_CHECKED residua_status
residua_text_decode(const residua_context *context, char **text,
                    const char *bytes, size_t size);

/* Reads one character of UTF-8 and returns its size. If there is none, it
 * returns 0 and *character is the first byte, or 0. Tested only. */
size_t residua_text_character(uint32_t *character, const char *bytes,
                              size_t size);

/* Copies `text` so that it is safe on a terminal: a control character other
 * than a tab or a line end becomes \x1B or \u009B, and a byte that is not UTF-8
 * \xFF. Like snprintf, it writes at most `capacity` bytes and returns the whole
 * length. Messages are already so. Tested only. */
size_t residua_text_escape(char *shown, size_t capacity, const char *text);

/* For a "did you mean": how many slips of the keyboard lie between `typed` and
 * `word`, or SIZE_MAX if too many do. Tested only. */
size_t residua_text_slips(const char *typed, const char *word);

/* Reads one integer: decimal, 0x hexadecimal or 0b binary, perhaps wrapped over
 * lines as bc and gp print it; hexadecimal as OpenSSL and the RFCs print it; or
 * a formula such as 2^255 - 19. Never octal. What could be several integers is
 * refused. docs/command-line.md has the rules. Tested only. */
RESIDUA_CHECKED residua_status
residua_integer_parse(const residua_context *context, mpz_t integer,
                      const char *bytes, size_t size);

/* ---- Programs: parsed .game files -------------------------------------- */

typedef struct residua_program residua_program;

/* Parses a .game file; `name` stands for it in messages. Tested only. */
RESIDUA_CHECKED residua_status residua_parse(const residua_context *context,
                                             residua_program **program,
                                             const char *name,
                                             const char *bytes, size_t size);

/* Results outlive their program. Tested only. */
residua_status residua_program_free(residua_program *program);

/* Overrides a param with a value, or an expression without names: "7",
 * "[0, 1]", "2^61 - 1". NULL restores the default. Tested only. */
RESIDUA_CHECKED residua_status residua_set(const residua_context *context,
                                           residua_program *program,
                                           const char *name, const char *value);

/* Overrides a param with an integer. Tested only. */
RESIDUA_CHECKED residua_status
residua_set_integer(const residua_context *context, residua_program *program,
                    const char *name, const mpz_t value);

/* Evaluates the file as far as its last `require`, and no further: RESIDUA_OK
 * or RESIDUA_UNMET tells whether the params are admitted.
 * Proved: open_correct, for that part of the file. */
RESIDUA_CHECKED residua_status residua_admit(const residua_context *context,
                                             residua_program *program);

/* Evaluates the params, constants and requirements. The calls that need them
 * do this by themselves, once for each setting of the params.
 * Proved: open_correct, open_budget_suffices, with no hypothesis. */
RESIDUA_CHECKED residua_status residua_prepare(const residua_context *context,
                                               residua_program *program);

/* How many params and claims the file has; either output may be NULL.
 * Tested only. */
RESIDUA_CHECKED residua_status residua_program_counts(size_t *params,
                                                      size_t *claims,
                                                      residua_program *program);

/* The name and the value of a param, counted from 0. The value lasts until a
 * param is next set. Either output may be NULL. Tested only. */
RESIDUA_CHECKED residua_status residua_param(const residua_context *context,
                                             const char **name,
                                             const char **value,
                                             residua_program *program,
                                             size_t index);

/* The two sides of a claim, counted from 0, such as "G" and "H(P)", and its
 * line. Tested only. */
RESIDUA_CHECKED residua_status residua_claim(const char **left,
                                             const char **right, size_t *line,
                                             residua_program *program,
                                             size_t index);

/* All that the file says of a claim, a computed hop or a comparison. */
typedef struct residua_assertion {
  const char *left, *right;
  const char *relation;     /* "~", "<=", ">=" or "==" */
  const char *const *games; /* of a comparison: those of its Pr[...] */
  size_t game_count;
  size_t line;
  int expected;      /* 0 for a `refute`, else 1 */
  const char *bound; /* what follows `within`, or NULL */
} residua_assertion;

/* Describes a claim, counted from 0. Tested only. */
RESIDUA_CHECKED residua_status residua_describe_claim(
    residua_assertion *assertion, residua_program *program, size_t index);

/* One hop of a `theorem`. Unless it is assumed, it is also a claim. */
typedef struct residua_hop {
  const char *left, *right;
  const char *assumption; /* what follows `by`, or NULL */
  size_t claim; /* its index, or for an assumed hop that of the next claim */
  size_t line;
} residua_hop;

/* A `theorem` of a .game file. */
typedef struct residua_chain {
  const char *name;
  size_t line;
  const residua_hop *hops;
  size_t hop_count;
} residua_chain;

/* The file's theorems, which belong to the program. Tested only. */
RESIDUA_CHECKED residua_status residua_chains(const residua_chain **chains,
                                              size_t *count,
                                              residua_program *program);

/* Something legal that is probably a slip, such as a variable that nothing
 * reads. */
typedef struct residua_warning {
  size_t line, column;
  const char *message;
} residua_warning;

/* The warnings about the text, from top to bottom. They belong to the program.
 * Tested only. */
RESIDUA_CHECKED residua_status residua_warnings(
    const residua_warning **warnings, size_t *count, residua_program *program);

/* The name of a built-in function, counted from 0, or NULL after the last.
 * Unless it is NULL, *needs gets what the function takes, in words. Both texts
 * are static. Tested only. */
const char *residua_builtin(const char **needs, size_t index);

/* These two tell whether residua_eval would accept `game`, and residua_cost
 * `proc`, without evaluating anything. Tested only. */
RESIDUA_CHECKED residua_status residua_find_game(const residua_context *context,
                                                 residua_program *program,
                                                 const char *game);

/* Tested only. */
RESIDUA_CHECKED residua_status residua_find_proc(const residua_context *context,
                                                 residua_program *program,
                                                 const char *proc);

/* ---- Checking and evaluating ------------------------------------------- */

typedef struct residua_result residua_result;

/* One move of an attacker: on this call, give this answer. A strategy is an
 * array of moves in which each move is followed by those that may come after
 * it, one level deeper. A call that is not listed gets the first member of the
 * attacker's list. */
typedef struct residua_move {
  size_t depth;          /* how many calls came before this one */
  const char *attacker;  /* "Guess" */
  const char *arguments; /* as one list: "[2, [0, 1]]" */
  const char *answer;    /* "1" */
} residua_move;

/* A strategy can also be written with its equal parts shared: as steps that are
 * grouped in nodes. The attacker starts in node 0 and takes the step of its
 * node that matches what it is shown. If none does, it answers with the first
 * member of its list from then on. Steps go by ascending node.
 *
 * An attacker with oracles takes turns. The first shows it `arguments` and
 * `domains`, and each later one a `result`. What does not apply is NULL. */
typedef struct residua_step {
  size_t node;
  const char *attacker;   /* "Forge"; against a library, "Adversary" */
  const char *oracles;    /* "Tag, Verify", in the order of their names */
  const char *arguments;  /* as one list */
  const char *domains;    /* for each oracle, the domain of each argument */
  const char *result;     /* of the oracle that it called last */
  const char *calls_left; /* for each oracle: "[2, 0]" */
  const char *among;      /* its choices, where nothing else tells two apart */
  const char *call;       /* the oracle that it calls, or NULL if it answers */
  const char *answer;     /* the answer, or the arguments of `call` as a list */
  size_t next;            /* a later node, or 0 for none */
} residua_step;

/* Decides a claim, counted from 0, for every attacker.
 * Proved: distance_sound (nothing separates the games by more than the
 * distance), distance_attained (the witness separates them by that much) and
 * verdict_correct, whenever the kernel gives a result; fault_reached, whenever
 * it reports an error of a run; budget_suffices (high limits avoid
 * RESIDUA_LIMIT). */
RESIDUA_CHECKED residua_status residua_check(const residua_context *context,
                                             residua_result **result,
                                             residua_program *program,
                                             size_t index);

/* The easy call: parses `text` and decides all its claims at the default
 * params. Sets *holds to 1 if every claim holds and every `refute` is false,
 * else to 0.
 * Proved: verdict_correct, as for residua_check. */
RESIDUA_CHECKED residua_status residua_check_source(
    const residua_context *context, int *holds, const char *text);

/* Evaluates a game, written as in a claim: its distribution or, if it calls an
 * attacker, the least and the greatest chance that it returns 1.
 * Proved: eval_correct, fault_reached, budget_suffices, as for residua_check.
 */
RESIDUA_CHECKED residua_status residua_eval(const residua_context *context,
                                            residua_result **result,
                                            residua_program *program,
                                            const char *game);

/* The distribution of a game against the attacker that plays these moves. A
 * message about one of them starts with "move N: ", counted from 1.
 * Proved: replay_correct, fault_reached, as for residua_check. */
RESIDUA_CHECKED residua_status residua_replay(const residua_context *context,
                                              residua_result **result,
                                              residua_program *program,
                                              const char *game,
                                              const residua_move *moves,
                                              size_t count);

/* The same for steps. A message about one starts with "move N: " too.
 * Proved: replay_correct, fault_reached, as for residua_check. */
RESIDUA_CHECKED residua_status
residua_replay_steps(const residua_context *context, residua_result **result,
                     residua_program *program, const char *game,
                     const residua_step *steps, size_t count);

/* One run in which the game returns 1 against these steps: a RESIDUA_RUN.
 * Tested only. */
RESIDUA_CHECKED residua_status
residua_winning_run(const residua_context *context, residua_result **result,
                    residua_program *program, const char *game,
                    const residua_step *steps, size_t count);

typedef enum residua_standing {
  RESIDUA_PROVED = 0,
  RESIDUA_REFUTED = 1,
  RESIDUA_OPEN = 2 /* neither */
} residua_standing;

typedef struct residua_texts {
  const char *const *texts;
  size_t count;
} residua_texts;

/* What residua_prove found. A part that does not apply is empty, NULL or 0. */
typedef struct residua_attempt {
  residua_standing standing;
  /* Proved: the names of the steps, such as "Fact I" and "xor mask". */
  residua_texts steps;
  /* Refuted: a value for each param. With them set, residua_check fails with
   * `fault`, or else finds the claim false, as residua_refutation tells. */
  residua_texts params;
  const char *fault;
  /* Not proved: premises that the prover lacked, such as "n >= 0 (line 7)". */
  residua_texts needs;
  /* Open: lines that say where the prover stopped; and, if it could read them,
   * the text of each game as far as it was simplified. */
  residua_texts obstacle, games;
  int out_of_steps;     /* 1 if a higher RESIDUA_LIMIT_STEPS may help */
  size_t settings_held; /* at how many the checker found the claim true */
} residua_attempt;

/* Tries to prove a claim, counted from 0, for all params under which the file
 * loads, all bodies of its primitives and all attackers; or else to refute it
 * at small params. The file must load at the params that are set. A `refute` is
 * tried as the claim that it denies, and a hop `by` an assumption is no claim.
 * The attempt belongs to the program, until a param is set.
 * Proved: prove_sound for RESIDUA_PROVED; verdict_correct and fault_reached for
 * RESIDUA_REFUTED. */
RESIDUA_CHECKED residua_status residua_prove(const residua_context *context,
                                             const residua_attempt **attempt,
                                             residua_program *program,
                                             size_t index);

/* The verdict, with the attacker, by which residua_prove has refuted a claim
 * without a fault. Release it with residua_result_free.
 * Proved: verdict_correct. */
RESIDUA_CHECKED residua_status residua_refutation(residua_result **result,
                                                  residua_program *program,
                                                  size_t index);

/* A hop by an assumption. */
typedef struct residua_reduction {
  const char *assumption;
  const char *name; /* such as "Through(_)"; NULL if the hop has no reduction */
  const char *work; /* a bound in bit operations, in decimal, or NULL */
  const char *problem; /* why the hop is refused, or NULL */
  size_t line;
} residua_reduction;

typedef struct residua_conclusion {
  int justified;        /* 1 if no hop by an assumption is refused */
  const char *sentence; /* what follows once the other hops hold, or NULL */
  const residua_reduction *reductions;
  size_t reduction_count;
} residua_conclusion;

/* Checks the hops by an assumption of a theorem of residua_chains, counted from
 * 0. It computes no claim: the other hops are for residua_check or
 * residua_prove. The conclusion belongs to the program, until a param is set.
 * Proved: reductions_sound, theorem_follows. */
RESIDUA_CHECKED residua_status residua_conclude(
    const residua_context *context, const residua_conclusion **conclusion,
    residua_program *program, size_t index);

/* Bounds on what one call of a proc does, over all its arguments, coins and
 * attackers, or on one run of a library against any attacker. `proc` is such as
 * "P", "P(_, Guess)" where P calls an argument, or "Through(PrfReal)".
 * docs/cost.md gives the model.
 * Proved: cost_sound, call_cost_sound, library_cost_sound, setup_cost_sound,
 * whenever the kernel gives a result. */
RESIDUA_CHECKED residua_status residua_cost(const residua_context *context,
                                            residua_result **result,
                                            residua_program *program,
                                            const char *proc);

/* A Coq file with the games as terms and each claim as a theorem or as its
 * refutation, which coqc confirms by running the checker itself. If `with_tree`
 * is not 0, the file also proves that those terms are what the kernel decodes
 * from the parser's output. Tested only: coqc is the judge. */
RESIDUA_CHECKED residua_status residua_export(const residua_context *context,
                                              char **text,
                                              residua_program *program,
                                              int with_tree);

/* As residua_export, but each claim is stated for all params. One that
 * residua_prove proves is a theorem; an open one is a goal in the toolbox's
 * notation, with a theorem that the goal gives the claim, or a comment that
 * says why it has no such form. Tested only: coqc is the judge. */
RESIDUA_CHECKED residua_status
residua_export_general(const residua_context *context, char **text,
                       residua_program *program, int with_tree);

/* ---- Results ----------------------------------------------------------- */

typedef enum residua_kind {
  RESIDUA_BY_ATTACKER = 0,  /* a verdict whose witness is a strategy */
  RESIDUA_BY_EVENT = 1,     /* a verdict whose witness is a set of outcomes */
  RESIDUA_DISTRIBUTION = 2, /* outcomes with their probabilities */
  RESIDUA_CHANCES = 3,      /* a least and a greatest chance */
  RESIDUA_COSTS = 4,        /* the counts of residua_cost */
  RESIDUA_COMPARED = 5,     /* a verdict on a comparison, with a strategy */
  RESIDUA_RUN = 6           /* the steps of one run, if `holds` says so */
} residua_kind;

typedef enum residua_quantity {
  RESIDUA_DISTANCE = 0, /* of a verdict */
  RESIDUA_BOUND = 1,
  RESIDUA_LEFT = 2,  /* each side's probability of the witness's event, */
  RESIDUA_RIGHT = 3, /* which against an attacker is "returns 1" */
  RESIDUA_MIN = 4,   /* of RESIDUA_CHANCES */
  RESIDUA_MAX = 5,
  RESIDUA_EXCESS = 6 /* of RESIDUA_COMPARED */
} residua_quantity;

typedef enum residua_counted {
  RESIDUA_OPERATIONS = 0,
  RESIDUA_SAMPLES = 1,
  RESIDUA_CALLS = 2, /* of the named attacker */
  RESIDUA_READS = 3, /* of the named param or constant */
  RESIDUA_INFEASIBLE =
      4, /* uses of the named function, which factors or enumerates */
  /* Only residua_result_all_counts has the rest. */
  RESIDUA_PRIMITIVE_CALLS = 5,
  RESIDUA_ORACLE_CALLS = 6,  /* of the oracle, named as "Library.Oracle" */
  RESIDUA_WORK = 7,          /* bit operations */
  RESIDUA_ARGUMENT_BITS = 8, /* the size of a proc's arguments, for that work */
  RESIDUA_SETUP_WORK = 9 /* bit operations behind constants and answer lists */
} residua_counted;

typedef struct residua_count {
  residua_counted what;
  const char *name; /* "" for operations and samples */
  const char *most; /* decimal digits, or "unbounded" */
} residua_count;

/* What a constant that is read, or the answer list of an attacker that is
 * called, was computed from. */
typedef struct residua_origin {
  const char *name;
  const char *const *sources; /* constants and infeasible functions */
  size_t source_count;
  /* A secret and an infeasible function that it gives away, or NULL. A public
   * constant gives nothing away. */
  const char *secret, *infeasible;
} residua_origin;

/* Tested only. */
residua_status residua_result_free(residua_result *result);

/* What a result holds. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_kind(residua_kind *kind, const residua_result *result);

/* The kernel's verdict: 1 if the distance is within the bound, or the excess at
 * most 0; else 0. A `refute` does not change it. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_holds(int *holds, const residua_result *result);

/* A quantity in lowest terms, as a number and as text such as "13/25"; either
 * output may be NULL. Tested only. */
RESIDUA_CHECKED residua_status residua_result_fraction(
    mpq_t fraction, const char **text, const residua_result *result,
    residua_quantity quantity);

/* Of RESIDUA_COMPARED: the chance that a game, counted as in residua_assertion,
 * returns 1 against the strategy. Either output may be NULL. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_chance(mpq_t chance, const char **text,
                      const residua_result *result, size_t index);

/* How many outcomes a distribution or an event has. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_outcomes(size_t *count, const residua_result *result);

/* An outcome, counted from 0 in ascending order, and in a distribution its
 * probability, as a number and as text. Any output may be NULL; for an event
 * the last two must be. Tested only. */
RESIDUA_CHECKED residua_status residua_result_outcome(
    const char **value, mpq_t probability, const char **probability_text,
    const residua_result *result, size_t index);

/* The strategy that attains RESIDUA_DISTANCE, RESIDUA_EXCESS, RESIDUA_MIN or
 * RESIDUA_MAX, as a tree; RESIDUA_LIMIT if that has over 20 million moves. The
 * turns of an attacker with oracles are as in coq/Language/Turns.v. The moves
 * belong to the result. Tested only. */
RESIDUA_CHECKED residua_status residua_result_strategy(
    const residua_move **moves, size_t *count, const residua_result *result,
    residua_quantity quantity);

/* The same strategy as steps, which may be far fewer. For a RESIDUA_RUN, ask
 * for RESIDUA_MAX: its steps come in the order in which they were taken.
 * Tested only. */
RESIDUA_CHECKED residua_status
residua_result_steps(const residua_step **steps, size_t *count,
                     const residua_result *result, residua_quantity quantity);

/* The counts of residua_cost, ordered by `what`. Reads and infeasible functions
 * are listed only if there are any. They belong to the result. Tested only. */
RESIDUA_CHECKED residua_status residua_result_counts(
    const residua_count **counts, size_t *count, const residua_result *result);

/* The same, followed by the counts from RESIDUA_PRIMITIVE_CALLS on. Tested
 * only. */
RESIDUA_CHECKED residua_status residua_result_all_counts(
    const residua_count **counts, size_t *count, const residua_result *result);

/* The origins that residua_cost found. They belong to the result. Tested only.
 */
RESIDUA_CHECKED residua_status
residua_result_origins(const residua_origin **origins, size_t *count,
                       const residua_result *result);

/* ---- Theorems ---------------------------------------------------------- */

/* How many theorems coq/Main.v states. Tested only. */
size_t residua_theorem_count(void);

/* A theorem, counted from 0: its name, its comment, and its statement as Coq
 * printed it when this kernel was extracted. Tested only. */
RESIDUA_CHECKED residua_status residua_theorem(const char **name,
                                               const char **comment,
                                               const char **statement,
                                               size_t index);

/* ---- Arithmetic: engines and randomness -------------------------------- */

/* Nothing from here on is constant-time. "Proved:" speaks of the kernel, so of
 * RESIDUA_KERNEL and RESIDUA_BOTH; the GMP engine is only tested. An output
 * may be the same mpz_t as an input. */

typedef enum residua_engine {
  RESIDUA_KERNEL = 0, /* the proved kernel: the default */
  RESIDUA_GMP = 1,    /* independent C code */
  RESIDUA_BOTH =
      2 /* the two; RESIDUA_INTERNAL, with the input, if they differ */
} residua_engine;

/* Tested only. */
RESIDUA_CHECKED residua_status residua_set_engine(residua_context *context,
                                                  residua_engine engine);

/* The most threads that the GMP engine uses for BBS with a private key; 0, the
 * default, is one for each processor. Tested only. */
RESIDUA_CHECKED residua_status residua_set_threads(residua_context *context,
                                                   unsigned threads);

/* Fills `bytes` and returns 0, or returns anything else on failure. */
typedef int (*residua_random)(void *user, unsigned char *bytes, size_t size);

/* Replaces the source of keys, seeds and coins; NULL restores the system's.
 * Tested only. */
RESIDUA_CHECKED residua_status residua_set_random(residua_context *context,
                                                  residua_random random,
                                                  void *user);

/* A repeatable source for tests, NOT secure; `user` points to a uint64_t seed,
 * which it advances. Tested only. */
int residua_seeded_random(void *user, unsigned char *bytes, size_t size);

/* ---- Primes ------------------------------------------------------------ */

/* A call that needs primes refuses a composite, and sets its `basis`, which may
 * be NULL, to RESIDUA_PRIME if they are proved or to RESIDUA_PROBABLE_PRIME if
 * the result rests on one that is merely probable. It tests them as
 * residua_prime does, each time: in a loop, prefer residua_jacobi or a key. */
typedef enum residua_primality {
  RESIDUA_NOT_PRIME = 0,      /* below 2 */
  RESIDUA_COMPOSITE = 1,      /* the engine accepted a witness */
  RESIDUA_PROBABLE_PRIME = 2, /* passes the Baillie-PSW test; no proof */
  RESIDUA_PRIME = 3           /* the engine accepted a certificate */
} residua_primality;

/* Looks for a certificate with a small bounded effort, which below 2^64 is
 * always enough. `certificate` may be NULL; otherwise it gets the text of the
 * certificate, or NULL if there is none.
 * Proved: certificate_sound, witness_sound, which have no hypothesis. Nothing
 * is proved of RESIDUA_PROBABLE_PRIME. */
RESIDUA_CHECKED residua_status residua_prime(const residua_context *context,
                                             residua_primality *primality,
                                             char **certificate, const mpz_t n);

/* RESIDUA_OK if the text, in Residua's format or from PARI's primecert(n, 1),
 * proves n prime; else RESIDUA_BAD_INPUT. `name` stands for it in messages.
 * `certificate`, which may be NULL, gets it in Residua's format.
 * Proved: certificate_sound, which has no hypothesis. */
RESIDUA_CHECKED residua_status residua_check_certificate(
    const residua_context *context, char **certificate, const mpz_t n,
    const char *name, const char *bytes, size_t size);

/* ---- Symbols, powers and roots ----------------------------------------- */

/* The Jacobi symbol (a/n): -1, 0 or 1.
 * Proved: jacobi_correct, for n odd and positive; any other n is refused. */
RESIDUA_CHECKED residua_status residua_jacobi(const residua_context *context,
                                              int *symbol, const mpz_t a,
                                              const mpz_t n);

/* The Legendre symbol (a/p).
 * Proved: legendre_correct, for an odd prime p (see `basis`). */
RESIDUA_CHECKED residua_status residua_legendre(const residua_context *context,
                                                int *symbol,
                                                residua_primality *basis,
                                                const mpz_t a, const mpz_t p);

/* The Kronecker symbol (a/n).
 * Proved: kronecker_correct, for all integers. */
RESIDUA_CHECKED residua_status residua_kronecker(const residua_context *context,
                                                 int *symbol, const mpz_t a,
                                                 const mpz_t n);

/* a^e mod n, from 0 to n - 1.
 * Proved: power_correct, for e >= 0; n must be positive. */
RESIDUA_CHECKED residua_status residua_powmod(const residua_context *context,
                                              mpz_t power, const mpz_t a,
                                              const mpz_t e, const mpz_t n);

/* The inverse of a modulo n; *exists is 0 if they share a factor.
 * Proved: inverse_correct, for n positive. */
RESIDUA_CHECKED residua_status residua_invmod(const residua_context *context,
                                              mpz_t inverse, int *exists,
                                              const mpz_t a, const mpz_t n);

/* Whether a is the square of a unit modulo p * q, or modulo p if q is NULL.
 * Proved: residuosity_correct, for primes p and q (see `basis`). */
RESIDUA_CHECKED residua_status residua_is_residue(
    const residua_context *context, int *is_residue, residua_primality *basis,
    const mpz_t a, const mpz_t p, const mpz_t q);

/* Every square root of a modulo p * q, or modulo p if q is NULL, ascending:
 * *count is 0, 1, 2 or 4.
 * Proved: prime_roots_correct, product_roots_correct, for distinct primes p
 * and q (see `basis`), 2 included. */
RESIDUA_CHECKED residua_status residua_sqrt(const residua_context *context,
                                            mpz_t roots[4], size_t *count,
                                            residua_primality *basis,
                                            const mpz_t a, const mpz_t p,
                                            const mpz_t q);

/* The square root of a that lies in QRn, for n = p * q; *exists is 0 if a is
 * not in QRn.
 * Proved: principal_root_correct, blum_pair_correct, for distinct primes p and
 * q (see `basis`) that are 3 modulo 4. */
RESIDUA_CHECKED residua_status residua_principal_root(
    const residua_context *context, mpz_t root, int *exists,
    residua_primality *basis, const mpz_t a, const mpz_t p, const mpz_t q);

/* ---- Arithmetic without GMP's types ------------------------------------ */

/* The calls above on text. `operation` is one of the first words below, and
 * *result is what the command of that name prints, without the newline; it is
 * empty if there is no inverse or no root.
 *   jacobi A N     legendre A P     kronecker A N     powmod A E N
 *   invmod A N     residue A P [Q]  sqrt A P [Q]      principal-root A P Q
 *   prime N
 * Tested only. */
RESIDUA_CHECKED residua_status residua_compute(
    const residua_context *context, char **result, residua_primality *basis,
    const char *operation, const char *const *arguments, size_t count);

/* An integer, read as by residua_integer_parse, that can be passed wherever an
 * mpz_t is wanted. Tested only. */
RESIDUA_CHECKED residua_status residua_integer_new(
    const residua_context *context, mpz_ptr *integer, const char *text);

/* Releases what residua_integer_new made. Tested only. */
residua_status residua_integer_free(mpz_ptr integer);

/* Any integer in decimal. Tested only. */
RESIDUA_CHECKED residua_status residua_integer_text(char **text,
                                                    const mpz_t integer);

/* ---- Keys -------------------------------------------------------------- */

/* A public key is n and y. A private key also has the primes p and q. */
typedef struct residua_key residua_key;

/* A private key whose modulus is a Blum integer of exactly this many bits, from
 * 16 to 16384, with a certificate for each prime; y is n - 1.
 * Proved: certificate_sound, gm_key_correct, with no hypothesis: the key is
 * checked like any other. The search for it is only tested. */
RESIDUA_CHECKED residua_status residua_key_generate(
    const residua_context *context, residua_key **key, size_t bits);

/* A private key from two distinct odd primes and a y that modulo p * q lies in
 * QNRn(+1); if y is NULL, the call finds one.
 * Proved: gm_key_correct, for primes p and q (see residua_key_describe). */
RESIDUA_CHECKED residua_status
residua_key_from_primes(const residua_context *context, residua_key **key,
                        const mpz_t p, const mpz_t q, const mpz_t y);

/* A public key. Without the primes, all that can be checked is that y lies in
 * Z*n(+1) and is not a perfect square.
 * Proved: jacobi_one_correct, for n odd. */
RESIDUA_CHECKED residua_status
residua_key_from_public(const residua_context *context, residua_key **key,
                        const mpz_t n, const mpz_t y);

/* Reads a key file, and checks the key and its certificates. `name` stands for
 * the file in messages.
 * Proved: certificate_sound, gm_key_correct, jacobi_one_correct, as above. */
RESIDUA_CHECKED residua_status residua_key_parse(const residua_context *context,
                                                 residua_key **key,
                                                 const char *name,
                                                 const char *bytes,
                                                 size_t size);

/* The text of the private key's file if `secret` is not 0, or else of the
 * public key's. Tested only. */
RESIDUA_CHECKED residua_status residua_key_serialize(char **text,
                                                     const residua_key *key,
                                                     int secret);

/* The numbers of a key; any output may be NULL, and for a public key p and q
 * must be. Tested only. */
RESIDUA_CHECKED residua_status residua_key_numbers(mpz_t n, mpz_t y, mpz_t p,
                                                   mpz_t q,
                                                   const residua_key *key);

/* Whether a key is private, and what its primes rest on (RESIDUA_PRIME for a
 * public key, where no result rests on them). Either output may be NULL.
 * Tested only. */
RESIDUA_CHECKED residua_status residua_key_describe(int *is_private,
                                                    residua_primality *basis,
                                                    const residua_key *key);

/* Tested only. */
residua_status residua_key_free(residua_key *key);

/* ---- Blum-Blum-Shub ---------------------------------------------------- */

typedef struct residua_bbs residua_bbs;

/* Flags for output that is right, but not covered by bbs_reduction. */
typedef enum residua_bbs_warning {
  RESIDUA_BBS_STUCK = 1,    /* the state is 1, and stays so */
  RESIDUA_BBS_NOT_BLUM = 2, /* the modulus is evidently no Blum integer */
  RESIDUA_BBS_WIDE = 4      /* more than one bit a step */
} residua_bbs_warning;

/* A generator modulo an odd n >= 3. Its first state is seed^2, and each state
 * gives its low `per_step` bits, the highest first. The seed must be a unit; if
 * it is NULL, a random one is drawn.
 * Proved: bbs_start_correct, for n positive. */
RESIDUA_CHECKED residua_status residua_bbs_new(const residua_context *context,
                                               residua_bbs **generator,
                                               const mpz_t n, const mpz_t seed,
                                               size_t per_step);

/* The same with a key's modulus. With a private key, skipping is a jump.
 * Proved: bbs_start_correct, blum_pair_correct, for the key's primes. */
RESIDUA_CHECKED residua_status
residua_bbs_from_key(const residua_context *context, residua_bbs **generator,
                     const residua_key *key, const mpz_t seed, size_t per_step);

/* The next `bits` bits, in (bits + 7) / 8 bytes: the first is the highest bit
 * of the first byte, and zeros fill the last. After a failure, the generator is
 * where it was.
 * Proved: bbs_stream_correct, bbs_block_correct, for n positive. */
RESIDUA_CHECKED residua_status residua_bbs_read(const residua_context *context,
                                                unsigned char *bytes,
                                                residua_bbs *generator,
                                                size_t bits);

/* Drops the next `bits` bits.
 * Proved: bbs_jump_correct, for a private key's primes; bbs_block_correct. */
RESIDUA_CHECKED residua_status residua_bbs_skip(const residua_context *context,
                                                residua_bbs *generator,
                                                const mpz_t bits);

/* The warnings so far, or-ed together. Tested only. */
RESIDUA_CHECKED residua_status
residua_bbs_warnings(unsigned *warnings, const residua_bbs *generator);

/* Tested only. */
residua_status residua_bbs_free(residua_bbs *generator);

/* ---- Goldwasser-Micali ------------------------------------------------- */

/* The scheme is malleable: anyone can flip a bit of a message unnoticed. */

/* Encrypts one bit, 0 or 1, with a coin that is a unit modulo n, or with a
 * random one if `coin` is NULL.
 * Proved: gm_encrypt_correct, for n positive. */
RESIDUA_CHECKED residua_status
residua_gm_encrypt(const residua_context *context, mpz_t ciphertext,
                   const residua_key *key, int bit, const mpz_t coin);

/* Decrypts one bit. A number outside Z*n(+1) is refused.
 * Proved: gm_decrypt_correct, for the key's primes. */
RESIDUA_CHECKED residua_status
residua_gm_decrypt(const residua_context *context, int *bit,
                   const residua_key *key, const mpz_t ciphertext);

/* A ciphertext of the xor of two bits. A number outside Z*n(+1) is refused.
 * Proved: gm_xor_correct, for n odd; gm_homomorphic, for the key's primes. */
RESIDUA_CHECKED residua_status residua_gm_xor(const residua_context *context,
                                              mpz_t ciphertext,
                                              const residua_key *key,
                                              const mpz_t a, const mpz_t b);

/* `read` fills at most *size bytes and sets *size to how many, which is 0 only
 * at the end. Both callbacks return 0, or an errno value on failure, which ends
 * the call with RESIDUA_BAD_INPUT. `name` stands for the stream in messages. */
typedef struct residua_reader {
  const char *name;
  int (*read)(void *user, void *bytes, size_t *size);
  void *user;
} residua_reader;

typedef struct residua_writer {
  const char *name;
  int (*write)(void *user, const void *bytes, size_t size);
  void *user;
} residua_writer;

/* The next three calls stream in constant memory, and set *bytes, if it is not
 * NULL, to the length of the message. What was written before a failure must be
 * thrown away. docs/formats.md gives the format of a ciphertext. */

/* Proved: gm_encrypt_correct, for each bit. The format is only tested. */
RESIDUA_CHECKED residua_status residua_gm_encrypt_stream(
    const residua_context *context, const residua_writer *ciphertext,
    uint64_t *bytes, const residua_key *key, const residua_reader *message);

/* A ciphertext that is truncated, damaged or for another key is refused.
 * Proved: gm_decrypt_correct, for each bit. The format is only tested. */
RESIDUA_CHECKED residua_status residua_gm_decrypt_stream(
    const residua_context *context, const residua_writer *message,
    uint64_t *bytes, const residua_key *key, const residua_reader *ciphertext);

/* The two messages must have one length.
 * Proved: gm_xor_correct, gm_homomorphic, for each bit. */
RESIDUA_CHECKED residua_status residua_gm_xor_stream(
    const residua_context *context, const residua_writer *ciphertext,
    uint64_t *bytes, const residua_key *key, const residua_reader *a,
    const residua_reader *b);

/* The easy calls, in memory. A NUL that *size does not count ends the message.
 * Proved: gm_encrypt_correct, as for the stream. */
RESIDUA_CHECKED residua_status residua_gm_encrypt_message(
    const residua_context *context, char **ciphertext, const residua_key *key,
    const void *message, size_t size);

/* Proved: gm_decrypt_correct, as for the stream. */
RESIDUA_CHECKED residua_status residua_gm_decrypt_message(
    const residua_context *context, char **message, size_t *size,
    const residua_key *key, const char *ciphertext, size_t ciphertext_size);

/* ---- Facts I to VIII --------------------------------------------------- */

#define RESIDUA_FACT_COUNT 8

typedef enum residua_fact_verdict {
  RESIDUA_FACT_HOLDS = 0,
  RESIDUA_FACT_FAILS = 1,
  RESIDUA_FACT_MEANINGLESS = 2 /* it speaks of principal roots, which n lacks */
} residua_fact_verdict;

typedef struct residua_fact {
  const char *numeral;   /* "VII"; static, like the statement */
  const char *statement; /* in words */
  residua_fact_verdict verdict;
  /* Unless the Fact holds: a residue that has the wrong number of square roots
   * in the set that the Fact speaks of, those roots, and the same in words. */
  uint64_t residue;
  uint64_t roots[4];
  size_t root_count;
  char counterexample[200];
} residua_fact;

/* Checks the Facts of section 4 of Nowak's paper by enumeration, for n = p * q.
 * Anything but two distinct odd primes is refused; n counts against
 * RESIDUA_LIMIT_STATES.
 * Proved: facts_correct, for n odd. */
RESIDUA_CHECKED residua_status residua_facts(
    const residua_context *context, residua_fact facts[RESIDUA_FACT_COUNT],
    const mpz_t p, const mpz_t q);

/* ---- Validation -------------------------------------------------------- */

#define RESIDUA_FUNCTION_COUNT 20

typedef struct residua_comparisons {
  const char *function; /* static */
  uint64_t exhaustive;  /* inputs with small moduli */
  uint64_t sampled;     /* random and boundary inputs, up to 4096 bits */
} residua_comparisons;

/* Compares every arithmetic function of the kernel with the GMP engine's,
 * whatever the context's engine. The samples depend on the seed alone, and
 * there are `rounds` of them for each size. At the first difference the status
 * is RESIDUA_INTERNAL, and the message has the input. Tested only. */
RESIDUA_CHECKED residua_status
residua_validate(const residua_context *context,
                 residua_comparisons counts[RESIDUA_FUNCTION_COUNT],
                 uint64_t seed, unsigned rounds);

#ifdef __cplusplus
}
#endif

#endif
