/* The progress line on a terminal, and Ctrl-C. */
#include "cli/shared/cli.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

#define QUIET_SECONDS 1.0
#define REDRAW_SECONDS 0.2

static volatile sig_atomic_t stop_requested;
static bool enabled, visible;
static double started, drawn;
static char activity[60];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* For work that does not come to a poll, such as one huge GMP operation. */
static void on_deadline(int number) {
  static const char message[] = "\nresidua: cancelled\n";
  (void)number;
  ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
  (void)written;
  _exit(EXIT_LIMIT);
}

static void on_interrupt(int number) {
  (void)number;
  if (!stop_requested)
    alarm(1);
  stop_requested = 1;
}

bool interrupted(void) { return stop_requested; }

void show_progress(void) {
  double time = enabled ? now() : 0;
  if (!enabled || time - started < QUIET_SECONDS ||
      time - drawn < REDRAW_SECONDS)
    return;
  char pass[48] = "";
  double share = 0;
  size_t line = 0;
  if (residua_progress_share(&share, &line))
    snprintf(pass, sizeof pass,
             line ? ", %d%% done at line %zu" : ", %d%% done",
             (int)(100 * share), line);
  fprintf(stderr, "\r%s%s, %.0f s\033[K", activity, pass, time - started);
  drawn = time;
  visible = true;
}

void hide_progress(void) {
  if (visible)
    fputs("\r\033[K", stderr);
  visible = false;
}

void silence_progress(void) { enabled = visible = false; }

static int on_progress(void *user, double seconds) {
  (void)user;
  (void)seconds;
  show_progress();
  return stop_requested;
}

int keep_going(void) {
  show_progress();
  return stop_requested ? complain(EXIT_LIMIT, "cancelled") : output_status();
}

void set_activity(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  gmp_vsnprintf(activity, sizeof activity, format, arguments);
  va_end(arguments);
}

int start_progress(cli *self) {
  /* A shell has a background job ignore Ctrl-C, and that must stay so. There is
   * no SA_RESTART, so that Ctrl-C also ends a wait for input. */
  struct sigaction inherited;
  sigaction(SIGINT, NULL, &inherited);
  if (inherited.sa_handler != SIG_IGN)
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_deadline}, NULL);
  enabled = isatty(STDERR_FILENO);
  started = now();
  set_activity("%s: working", self->command->name);
  return report(residua_set_progress(self->context, on_progress, NULL));
}
