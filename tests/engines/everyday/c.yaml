twenty factorial in a long: |
  #include <stdio.h>
  int main(void) {
    long product = 1;
    for (int i = 2; i <= 20; i++) product *= i;
    printf("%ld\n", product);
  }

printf formats: |
  #include <stdio.h>
  int main(void) {
    printf("%-5s|%05d|%#x|%+.2f|%e|%g|%*d|%.2s\n", "ab", 42, 255, 3.14159, 1500.0, 1e-5, 4, 7, "abc");
  }

truncated snprintf: |
  #include <stdio.h>
  int main(void) {
    char text[6];
    int n = snprintf(text, sizeof text, "%s %d", "hello", 42);
    printf("%d %s\n", n, text);
  }

scan a string: |
  #include <stdio.h>
  int main(void) {
    char name[16]; int age; double height;
    if (sscanf("Ada L,36,1.7", "%15[^,],%d,%lf", name, &age, &height) == 3) printf("%s %d %g\n", name, age, height);
  }

fixed width integers: |
  #include <stdio.h>
  #include <inttypes.h>
  int main(void) {
    uint64_t big = UINT64_MAX; uint8_t small = 250;
    small += 10;
    printf("%" PRIu64 " %d %d %d\n", big, small, -7 / 2, -7 % 2);
  }

parse numbers: |
  #include <stdio.h>
  #include <stdlib.h>
  #include <errno.h>
  int main(void) {
    char *end;
    long n = strtol("ffz", &end, 16);
    errno = 0; strtoll("99999999999999999999", NULL, 10);
    int overflow = errno == ERANGE;
    printf("%ld %s %d %g\n", n, end, overflow, strtod("1.5e3", NULL));
  }

search strings: |
  #include <stdio.h>
  #include <string.h>
  int main(void) {
    const char *s = "src/lib/a.txt";
    printf("%zu %s %s %zu %d\n", strlen(s), strrchr(s, '/'), strstr(s, "lib"), strcspn(s, "."), strcmp("a", "b") < 0);
  }

split into tokens: |
  #include <stdio.h>
  #include <string.h>
  int main(void) {
    char text[] = "a,b,,c d";
    for (char *t = strtok(text, ", "); t; t = strtok(NULL, ", ")) puts(t);
  }

move memory: |
  #include <stdio.h>
  #include <string.h>
  int main(void) {
    char text[16] = "abcdef";
    memmove(text + 2, text, 4); memset(text, '-', 2);
    puts(strcat(text, "!"));
  }

character classes: |
  #include <stdio.h>
  #include <ctype.h>
  int main(void) {
    for (const char *p = "a1 B!"; *p; p++) putchar(isalpha(*p) ? toupper(*p) : isdigit(*p) ? '#' : '.');
    putchar('\n');
  }

sort and search: |
  #include <stdio.h>
  #include <stdlib.h>
  static int compare(const void *a, const void *b) { int x = *(const int *)a, y = *(const int *)b; return (x > y) - (x < y); }
  int main(void) {
    int a[] = {5, 1, 9, 3}, key = 5;
    qsort(a, 4, sizeof *a, compare);
    printf("%d %td\n", a[0], (int *)bsearch(&key, a, 4, sizeof *a, compare) - a);
  }

grow an array: |
  #include <stdio.h>
  #include <stdlib.h>
  int main(void) {
    int *a = calloc(2, sizeof *a), *bigger = a ? realloc(a, 100000 * sizeof *a) : NULL;
    if (!bigger) return 1;
    bigger[99999] = 7;
    printf("%d %d\n", bigger[1], bigger[99999]);
    free(bigger);
  }

structs by value: |
  #include <stdio.h>
  struct point { int x, y; };
  static struct point flip(struct point p) { return (struct point){.x = p.y, .y = p.x}; }
  int main(void) {
    struct point p = flip((struct point){.y = 2});
    printf("%d %d\n", p.x, p.y);
  }

linked list: |
  #include <stdio.h>
  struct node { int value; struct node *next; };
  int main(void) {
    struct node c = {3, NULL}, b = {2, &c}, a = {1, &b};
    for (struct node *n = &a; n; n = n->next) printf("%d\n", n->value);
  }

unions and bit fields: |
  #include <stdio.h>
  #include <stdint.h>
  int main(void) {
    union { float f; uint32_t bits; } u = {1.0f};
    struct { unsigned low : 3; } flags = {7};
    flags.low++;
    printf("%08x %d\n", (unsigned)u.bits, flags.low);
  }

enum and switch: |
  #include <stdio.h>
  enum color { RED, GREEN = 5, BLUE };
  int main(void) {
    switch (BLUE) { case RED: puts("red"); break; case 6: puts("six"); default: puts("fell through"); }
  }

function pointers and static locals: |
  #include <stdio.h>
  static int next(void) { static int n; return ++n; }
  int main(void) {
    int (*call)(void) = next;
    for (int i = 0; i < 3; i++) printf("%d\n", call());
  }

variable arguments: |
  #include <stdio.h>
  #include <stdarg.h>
  static void say(const char *format, ...) { va_list args; va_start(args, format); vprintf(format, args); va_end(args); }
  int main(void) {
    say("%s %d %.1f\n", "a", 1, 2.5);
  }

macros and generic selection: |
  #include <stdio.h>
  #include <assert.h>
  #define SHOW(x) printf("%s is %s\n", #x, _Generic((x), int: "int", double: "double", default: "other"))
  static_assert(sizeof(char) == 1, "one byte");
  int main(void) {
    SHOW('a'); SHOW(1 + 2.0); SHOW(1.0f); puts(__func__);
  }

variable length arrays: |
  #include <stdio.h>
  int main(void) {
    int n = 3, grid[n][n];
    for (int i = 0; i < n * n; i++) grid[i / n][i % n] = i;
    printf("%d %zu\n", grid[2][1], sizeof grid / sizeof grid[0]);
  }

math functions: |
  #include <stdio.h>
  #include <math.h>
  int main(void) {
    printf("%.6f %.6f %.6f %g %g\n", sqrt(2), sin(1), log(10), pow(2, 10), hypot(3, 4));
    printf("%g %g %g %g\n", round(2.5), rint(2.5), floor(-1.5), fmod(7, 2.5));
  }

floating point limits: |
  #include <stdio.h>
  #include <math.h>
  #include <float.h>
  int main(void) {
    printf("%.17g %g %f %d %a\n", 0.1 + 0.2, DBL_EPSILON, INFINITY, isnan(NAN) != 0, 1.5);
  }

complex numbers: |
  #include <stdio.h>
  #include <complex.h>
  int main(void) {
    double complex z = (1 + 2 * I) * (3 - I);
    printf("%g %g %.4f\n", creal(z), cimag(z), cabs(z));
  }

write and read lines: |
  #include <stdio.h>
  int main(void) {
    FILE *f = fopen("a.txt", "w+"); char line[32];
    if (!f) return 1;
    fprintf(f, "one\ntwo\n"); rewind(f);
    while (fgets(line, sizeof line, f)) printf("> %s", line);
    fclose(f);
  }

binary temporary file: |
  #include <stdio.h>
  int main(void) {
    FILE *f = tmpfile(); int a[] = {10, 20, 30}, n;
    if (!f) return 1;
    fwrite(a, sizeof *a, 3, f); fseek(f, sizeof *a, SEEK_SET);
    if (fread(&n, sizeof n, 1, f) == 1) printf("%d %ld\n", n, ftell(f));
    fclose(f);
  }

rename remove and errno: |
  #include <stdio.h>
  #include <string.h>
  #include <errno.h>
  int main(void) {
    fclose(fopen("a", "w"));
    if (rename("a", "b") == 0 && remove("b") == 0 && !fopen("b", "r")) puts(strerror(errno));
  }

calendar time: |
  #include <stdio.h>
  #include <time.h>
  int main(void) {
    time_t t = 1700000000; char text[40];
    strftime(text, sizeof text, "%F %T %a", gmtime(&t));
    struct tm day = {.tm_year = 124, .tm_mon = 1, .tm_mday = 30, .tm_hour = 12};
    mktime(&day);
    printf("%s %d/%d\n", text, day.tm_mon + 1, day.tm_mday);
  }

wide characters: |
  #include <stdio.h>
  #include <stdlib.h>
  #include <locale.h>
  int main(void) {
    wchar_t wide[8];
    setlocale(LC_ALL, "C.UTF-8");
    size_t n = mbstowcs(wide, "aé€", 8);
    printf("%zu %x %ls\n", n, (unsigned)wide[2], wide);
  }

long jump: |
  #include <stdio.h>
  #include <setjmp.h>
  static jmp_buf back;
  static void fail(void) { longjmp(back, 1); }
  int main(void) {
    if (setjmp(back)) puts("recovered"); else fail();
  }

exit handlers: |
  #include <stdio.h>
  #include <stdlib.h>
  static void bye(void) { puts("bye"); }
  int main(void) {
    atexit(bye);
    printf("leaving, ");
    exit(EXIT_SUCCESS);
  }
