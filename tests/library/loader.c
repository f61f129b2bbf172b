/* Loads each library that the arguments name, in turn, and uses all so far.
 * "close" unloads the last one. */
#include "host.h"

#include <dlfcn.h>
#include <string.h>

static void use(void *library) {
  int (*check)(void *, int *, const char *) = NULL;
  int (*neighbour)(int) = NULL;
  *(void **)&check = dlsym(library, "residua_check_source");
  *(void **)&neighbour = dlsym(library, "neighbour_length");
  int holds = 0;
  if (check)
    EXPECT(check(NULL, &holds, TRUE_CLAIM) == 0 && holds);
  else
    EXPECT(neighbour && neighbour(500000) == 500000);
}

int main(int count, char **words) {
  void *loaded[8] = {0};
  int open = 0;
  for (int i = 1; i < count && open < 8; i++) {
    if (strcmp(words[i], "close") == 0)
      EXPECT(open > 0 && dlclose(loaded[--open]) == 0);
    else
      EXPECT((loaded[open++] = dlopen(words[i], RTLD_NOW | RTLD_GLOBAL)));
    for (int j = 0; j < open; j++)
      use(loaded[j]);
  }
  return 0;
}
