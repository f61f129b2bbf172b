/* The kernel outlives the thread that started it. And a child, forked during
 * another thread's call, can call after new threads took that thread's place.
 */
#include "host.h"

#include <pthread.h>
#include <residua.h>
#include <semaphore.h>
#include <sys/wait.h>
#include <unistd.h>

static sem_t inside, forked;

static void *check(void *unused) {
  int holds = 0;
  EXPECT(residua_check_source(NULL, &holds, TRUE_CLAIM) == RESIDUA_OK && holds);
  return unused;
}

static int wait_for_fork(void *user, double seconds) {
  (void)user;
  (void)seconds;
  sem_post(&inside);
  sem_wait(&forked);
  return 1;
}

static void *check_at_length(void *unused) {
  int holds = 0;
  residua_context *context = NULL;
  EXPECT(residua_context_new(&context) == RESIDUA_OK);
  EXPECT(residua_set_progress(context, wait_for_fork, NULL) == RESIDUA_OK);
  EXPECT(residua_check_source(context, &holds, LONG_CLAIM) ==
         RESIDUA_CANCELLED);
  EXPECT(residua_context_free(context) == RESIDUA_OK);
  return unused;
}

static void *idle(void *unused) { return unused; }

static pthread_t start(void *(*body)(void *)) {
  pthread_t thread;
  EXPECT(pthread_create(&thread, NULL, body, NULL) == 0);
  return thread;
}

int main(void) {
  sem_init(&inside, 0, 0);
  sem_init(&forked, 0, 0);
  pthread_join(start(check), NULL);
  check(NULL);

  pthread_t busy = start(check_at_length);
  sem_wait(&inside);
  pid_t child = fork();
  if (child == 0) {
    pthread_join(start(idle), NULL);
    check(NULL);
    pthread_join(start(check), NULL);
    _exit(0);
  }
  sem_post(&forked);
  pthread_join(busy, NULL);
  int status = 1;
  EXPECT(waitpid(child, &status, 0) == child && status == 0);
  return 0;
}
