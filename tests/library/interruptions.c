/* A handler of the host's runs during a call, and has stack enough there. */
#include "host.h"

#include <residua.h>
#include <signal.h>
#include <sys/time.h>

enum { HANDLER_BYTES = 128 << 10, WANTED = 200 };
static volatile sig_atomic_t handled;

static void handler(int number) {
  volatile char frame[HANDLER_BYTES];
  for (size_t i = 0; i < sizeof frame; i += sizeof(long))
    frame[i] = (char)number;
  handled++;
}

static int stop_when_handled(void *user, double seconds) {
  (void)user;
  (void)seconds;
  return handled >= WANTED;
}

int main(void) {
  sigaction(SIGALRM,
            &(struct sigaction){.sa_handler = handler, .sa_flags = SA_RESTART},
            NULL);
  struct timeval period = {.tv_usec = 1000};
  setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);

  int holds = 0;
  residua_context *context = NULL;
  EXPECT(residua_context_new(&context) == RESIDUA_OK);
  EXPECT(residua_set_progress(context, stop_when_handled, NULL) == RESIDUA_OK);
  EXPECT(residua_check_source(context, &holds, LONG_CLAIM) ==
         RESIDUA_CANCELLED);
  EXPECT(residua_check_source(NULL, &holds, TRUE_CLAIM) == RESIDUA_OK && holds);
  return residua_context_free(context);
}
