#include "runtime/versions.h"

#include <caml/version.h>
#include <signal.h>
#include <stddef.h>

bool ocaml_uses_thread_storage(void) { return OCAML_VERSION_MAJOR >= 5; }

#if OCAML_VERSION_MAJOR < 5

char *ocaml_settings(void) { return NULL; }
void ocaml_enter(bool started) { (void)started; }
void ocaml_leave(void) {}

#else

/* What OCaml's own threads call to join a domain. */
void caml_init_domain_self(int domain);

static sigset_t host_mask;

/* One domain, or the runtime reserves minor heaps for 128. */
char *ocaml_settings(void) {
  static char settings[] = "d=1";
  return settings;
}

/* OCaml 5 runs on stacks of its own, with no room for a handler of the host's.
 * So signals wait for the next poll, except those of faults, which cannot. */
void ocaml_enter(bool started) {
  static const int faults[] = {SIGSEGV, SIGBUS,  SIGFPE,
                               SIGILL,  SIGTRAP, SIGSYS};
  sigset_t held;
  sigfillset(&held);
  for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
    sigdelset(&held, faults[i]);
  pthread_sigmask(SIG_BLOCK, &held, &host_mask);
  if (started)
    caml_init_domain_self(0);
}

void ocaml_leave(void) { pthread_sigmask(SIG_SETMASK, &host_mask, NULL); }

#endif
