/* Linked into every program: where this C library differs from glibc in common use. */
#include <getopt.h>
#include <stddef.h>

/* glibc's getopt finds options after operands too; here only getopt_long does. */
int permuting_getopt(int argc, char *const argv[], const char *options) {
    return getopt_long(argc, argv, options, NULL, NULL);
}
