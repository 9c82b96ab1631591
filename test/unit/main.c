#include "unit.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REPORTED_FAILURES 8
#define MAX_SUITES 64

typedef struct Suite
{
	const char *name;
	void (*run)(void);
} Suite;

static Suite suites[MAX_SUITES];
static int suite_count;
static int test_count;
static int failed_tests;
static int failures;

void
expect(bool condition, const char *format, ...)
{
	va_list arguments;

	if (condition || ++failures > REPORTED_FAILURES)
		return;
	va_start(arguments, format);
	printf("# ");
	vprintf(format, arguments);
	printf("\n");
	va_end(arguments);
}

void
run_test(const char *claim, void (*test)(Arena *arena))
{
	Arena arena;

	failures = 0;
	arena_init(&arena, NULL);
	test(&arena);
	arena_release(&arena);
	failed_tests += failures > 0;
	printf("%s %d - %s\n", failures > 0 ? "not ok" : "ok", ++test_count, claim);
	(void) fflush(stdout);
}

int
rounds(int usual)
{
	const char *factor = getenv("MOTIF_ROUNDS");

	return factor != NULL ? usual * (int) strtol(factor, NULL, 10) : usual;
}

void
register_suite(const char *name, void (*run)(void))
{
	if (suite_count == MAX_SUITES)
		abort();
	suites[suite_count++] = (Suite){name, run};
}

static void
run_suite_named(const char *name)
{
	for (int i = 0; i < suite_count; i++)
		if (strcmp(name, suites[i].name) == 0)
		{
			suites[i].run();
			return;
		}
	failed_tests++;
	printf("not ok %d - there is a suite named %s\n", ++test_count, name);
}

/* Runs the suites that the arguments name, or all. */
int
main(int argc, char **argv)
{
	for (int i = 0; argc == 1 && i < suite_count; i++)
		suites[i].run();
	for (int i = 1; i < argc; i++)
		run_suite_named(argv[i]);
	printf("1..%d\n", test_count);
	return failed_tests > 0 || test_count == 0;
}
