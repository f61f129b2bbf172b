/* product.game as a plain loop. Prints the wins and the seconds taken. */
#include <stdio.h>
#include <time.h>

int main(void) {
  /* Read at every use, so that the compiler visits every path. */
  static volatile int n = 173;
  long wins = 0;
  clock_t started = clock();
  for (int x = 0; x < n; x++)
    for (int y = 0; y < n; y++)
      for (int z = 0; z < n; z++)
        wins += x * y % n == z;
  printf("%ld %f\n", wins, (double)(clock() - started) / CLOCKS_PER_SEC);
  return 0;
}
