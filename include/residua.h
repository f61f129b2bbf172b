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
 *   residua_theorem() quotes. "Tested only." means that none does.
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

/* Why this thread's last failing call failed, in UTF-8, perhaps on several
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

/* Called about 50 times a second during long work, on the caller's thread and
 * stack, with the time that the call has taken. Return 0 to go on and anything
 * else to cancel. It must return, and cannot start other work in the library
 * (that gets RESIDUA_MISUSE). */
typedef int (*residua_progress)(void *user, double seconds);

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

/* ---- Text -------------------------------------------------------------- */

/* Turns a file as people save it (UTF-8, UTF-16, UTF-32 or Latin-1, with any
 * line ends, with typographic spaces and dashes) into plain UTF-8. The readers
 * below do this by themselves. Tested only. */
RESIDUA_CHECKED residua_status
residua_text_decode(const residua_context *context, char **text,
                    const char *bytes, size_t size);

/* Reads one integer: decimal or 0x hexadecimal, signed or not, perhaps wrapped
 * over lines as bc and gp print it. Never octal. Tested only. */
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
 * or RESIDUA_UNMET tells whether the params are admitted. Tested only. */
RESIDUA_CHECKED residua_status residua_admit(const residua_context *context,
                                             residua_program *program);

/* Evaluates the params, constants and requirements. The calls that need them
 * do this by themselves, once for each setting of the params. Tested only. */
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

/* Decides a claim, counted from 0, for every attacker.
 * Proved: distance_sound (nothing separates the games by more than the
 * distance) and distance_attained (the witness separates them by that much).
 * Their one hypothesis is that the kernel gave this result. */
RESIDUA_CHECKED residua_status residua_check(const residua_context *context,
                                             residua_result **result,
                                             residua_program *program,
                                             size_t index);

/* The easy call: parses `text` and decides all its claims at the default
 * params. Sets *holds to 1 if every claim holds, else to 0.
 * Proved: distance_sound, distance_attained, as for residua_check. */
RESIDUA_CHECKED residua_status residua_check_source(
    const residua_context *context, int *holds, const char *text);

/* Evaluates a game, written as in a claim: its distribution or, if it calls an
 * attacker, the least and the greatest chance that it returns 1.
 * Proved: eval_correct, whenever the kernel gives a result. */
RESIDUA_CHECKED residua_status residua_eval(const residua_context *context,
                                            residua_result **result,
                                            residua_program *program,
                                            const char *game);

/* The distribution of a game against the attacker that plays these moves.
 * Proved: replay_correct, whenever the kernel gives a result. */
RESIDUA_CHECKED residua_status residua_replay(const residua_context *context,
                                              residua_result **result,
                                              residua_program *program,
                                              const char *game,
                                              const residua_move *moves,
                                              size_t count);

/* ---- Results ----------------------------------------------------------- */

typedef enum residua_kind {
  RESIDUA_BY_ATTACKER = 0,  /* a verdict whose witness is a strategy */
  RESIDUA_BY_EVENT = 1,     /* a verdict whose witness is a set of outcomes */
  RESIDUA_DISTRIBUTION = 2, /* outcomes with their probabilities */
  RESIDUA_CHANCES = 3       /* a least and a greatest chance */
} residua_kind;

typedef enum residua_quantity {
  RESIDUA_DISTANCE = 0, /* of a verdict */
  RESIDUA_BOUND = 1,
  RESIDUA_LEFT = 2,  /* each side's probability of the witness's event, */
  RESIDUA_RIGHT = 3, /* which against an attacker is "returns 1" */
  RESIDUA_MIN = 4,   /* of RESIDUA_CHANCES */
  RESIDUA_MAX = 5
} residua_quantity;

/* Tested only. */
residua_status residua_result_free(residua_result *result);

/* What a result holds. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_kind(residua_kind *kind, const residua_result *result);

/* The kernel's verdict: 1 if the distance is within the bound, else 0.
 * Tested only. */
RESIDUA_CHECKED residua_status
residua_result_holds(int *holds, const residua_result *result);

/* A quantity in lowest terms, as a number and as text such as "13/25"; either
 * output may be NULL. Tested only. */
RESIDUA_CHECKED residua_status residua_result_fraction(
    mpq_t fraction, const char **text, const residua_result *result,
    residua_quantity quantity);

/* How many outcomes a distribution or an event has. Tested only. */
RESIDUA_CHECKED residua_status
residua_result_outcomes(size_t *count, const residua_result *result);

/* An outcome, counted from 0 in ascending order, and in a distribution its
 * probability, as a number and as text. Any output may be NULL; for an event
 * the last two must be. Tested only. */
RESIDUA_CHECKED residua_status residua_result_outcome(
    const char **value, mpq_t probability, const char **probability_text,
    const residua_result *result, size_t index);

/* The strategy that attains RESIDUA_DISTANCE, RESIDUA_MIN or RESIDUA_MAX. The
 * moves belong to the result. Tested only. */
RESIDUA_CHECKED residua_status residua_result_strategy(
    const residua_move **moves, size_t *count, const residua_result *result,
    residua_quantity quantity);

/* ---- Theorems ---------------------------------------------------------- */

/* How many theorems coq/Main.v states. Tested only. */
size_t residua_theorem_count(void);

/* A theorem, counted from 0: its name, its comment, and its statement as Coq
 * printed it when this kernel was extracted. Tested only. */
RESIDUA_CHECKED residua_status residua_theorem(const char **name,
                                               const char **comment,
                                               const char **statement,
                                               size_t index);

/* ---- Arithmetic -------------------------------------------------------- */

/* The Jacobi symbol (a/n): -1, 0 or 1.
 * Proved: jacobi_correct, for n odd and positive; any other n is refused. */
RESIDUA_CHECKED residua_status residua_jacobi(const residua_context *context,
                                              int *symbol, const mpz_t a,
                                              const mpz_t n);

#ifdef __cplusplus
}
#endif

#endif
