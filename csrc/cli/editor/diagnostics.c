/* Errors, warnings and the status of each claim, as the worker finds them. */
#include "cli/editor/editor.h"
#include "cli/games/games.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { ERROR = 1, WARNING, INFORMATION, HINT };

/* The kernel waits this long, since more typing usually follows. */
enum { PAUSE_MICROSECONDS = 150000 };

/* The file's name in the library's messages. */
#define NAME "file"

typedef struct findings {
  const document *file;
  cJSON *list;
} findings;

void publish(const document *file, const cJSON *diagnostics) {
  cJSON *message = cJSON_CreateObject();
  cJSON_AddStringToObject(message, "method", "textDocument/publishDiagnostics");
  cJSON *params = cJSON_AddObjectToObject(message, "params");
  cJSON_AddStringToObject(params, "uri", file->uri);
  cJSON_AddNumberToObject(params, "version", file->version);
  cJSON_AddItemToObject(params, "diagnostics",
                        diagnostics ? cJSON_Duplicate(diagnostics, true)
                                    : cJSON_CreateArray());
  send_message(message);
}

static void add(const findings *found, size_t line_number, size_t column,
                int severity, const char *text) {
  cJSON *each = cJSON_CreateObject();
  cJSON_AddItemToArray(found->list, each);
  cJSON_AddItemToObject(each, "range",
                        range_at(found->file, line_number, column));
  cJSON_AddNumberToObject(each, "severity", severity);
  cJSON_AddStringToObject(each, "source", "residua");
  json_text(each, "message", text);
}

/* A message is "file:3:7: words", then an excerpt, which ends in a caret. */
static void add_failure(const findings *found, const char *message) {
  size_t numbers[2] = {0, 0};
  message +=
      strncmp(message, NAME ":", strlen(NAME ":")) ? 0 : strlen(NAME ":");
  for (size_t i = 0; i < 2 && *message >= '0' && *message <= '9'; i++) {
    char *end = NULL;
    numbers[i] = strtoul(message, &end, 10);
    message = end + (*end == ':');
  }
  char *text = allocated(strdup(message + strspn(message, " ")));
  for (size_t i = 0; i < 2 && numbers[1] && strchr(text, '\n'); i++)
    *strrchr(text, '\n') = '\0';
  add(found, numbers[0], numbers[1], ERROR, text);
  free(text);
}

/* Adds the failure, if it is one. */
static bool succeeds(const findings *found, residua_status status) {
  if (status != RESIDUA_OK)
    add_failure(found, residua_message());
  return status == RESIDUA_OK;
}

static void print_list(const char *first, const char *between,
                       residua_texts list) {
  for (size_t i = 0; i < list.count; i++)
    print("%s%s", i ? between : first, list.texts[i]);
}

static void print_standing(const game_run *run, const residua_attempt *attempt,
                           size_t index) {
  game_run at = *run;
  residua_result *verdict = NULL;
  print_list(" by ", ", ", attempt->steps);
  if (attempt->standing == RESIDUA_REFUTED &&
      go_to_refutation(&at, &verdict, attempt, index) == EXIT_DONE) {
    print(verdict ? ", " : ", a run faults");
    if (!verdict || print_figure(verdict) == EXIT_DONE)
      (void)print_params(&at, " at ");
  }
  if (!verdict)
    print_list("; needs ", "; needs ", attempt->needs);
  print_list("\nthe prover stopped at:\n  ", "\n  ", attempt->obstacle);
  residua_result_free(verdict);
}

static int claim_status(const game_run *run, bool *as_expected, size_t index) {
  const findings *found = run->extra;
  residua_assertion claim;
  const residua_attempt *attempt = NULL;
  LIBRARY(residua_describe_claim(&claim, run->program, index));
  *as_expected = false;
  if (succeeds(found, residua_prove(run->cli->context, &attempt, run->program,
                                    index))) {
    residua_standing standing = attempt->standing;
    *as_expected =
        standing == (claim.expected ? RESIDUA_PROVED : RESIDUA_REFUTED);
    capture caught;
    start_capture(&caught);
    print("%s", standing_name(standing));
    print_standing(run, attempt, index);
    print("\n%s %s %s", claim.left, claim.relation, claim.right);
    char *text = end_capture(&caught);
    add(found, claim.line, 0,
        *as_expected               ? HINT
        : standing == RESIDUA_OPEN ? WARNING
                                   : ERROR,
        text);
    free(text);
    if (attempt->fault)
      add_failure(found, attempt->fault);
  }
  publish(found->file, found->list);
  return output_status();
}

static int hop_status(const game_run *run, const residua_hop *hop) {
  add(run->extra, hop->line, 0, INFORMATION, "assumed");
  return EXIT_DONE;
}

static int theorem_status(const game_run *run, bool *holds, size_t index,
                          bool hops_proved) {
  const findings *found = run->extra;
  const residua_chain *chains = NULL;
  const residua_conclusion *made = NULL;
  size_t count = 0;
  LIBRARY(residua_chains(&chains, &count, run->program));
  if (!succeeds(found, residua_conclude(run->cli->context, &made, run->program,
                                        index)))
    return EXIT_DONE;
  for (size_t i = 0; i < made->reduction_count; i++)
    if (made->reductions[i].problem)
      add(found, made->reductions[i].line, 0, ERROR,
          made->reductions[i].problem);
  *holds = hops_proved && made->justified;
  char *text = NULL;
  gmp_asprintf(&text, *holds ? "proved for all params\n%s" : "not proved",
               made->sentence);
  add(found, chains[index].line, 0, *holds ? HINT : WARNING, allocated(text));
  free(text);
  return EXIT_DONE;
}

static bool parse(const findings *found, const cli *self,
                  residua_program **program) {
  const char *text = found->file->text;
  return succeeds(
      found, residua_parse(self->context, program, NAME, text, strlen(text)));
}

void diagnose(const cli *self, const document *file) {
  findings found = {file, cJSON_CreateArray()};
  game_run run = {.cli = self, .label = "", .extra = &found};
  const residua_warning *warnings = NULL;
  size_t count = 0;
  if (parse(&found, self, &run.program) &&
      succeeds(&found, residua_warnings(&warnings, &count, run.program))) {
    for (size_t i = 0; i < count; i++)
      add(&found, warnings[i].line, warnings[i].column, WARNING,
          warnings[i].message);
    publish(file, found.list);
    usleep(PAUSE_MICROSECONDS);
    if (parse(&found, self, &run.spare) &&
        succeeds(&found, residua_prepare(self->context, run.program)))
      (void)walk_claims(
          &run, &(claim_walker){claim_status, hop_status, theorem_status});
  }
  publish(file, found.list);
  residua_program_free(run.spare);
  residua_program_free(run.program);
  cJSON_Delete(found.list);
}
