/* Hands libFuzzer's inputs to the target that MOTIF_FUZZ_TARGET names, and is the core's host. */
#include "../fuzz.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/queue.h>

#include "base/helper_message.h"

/* The server's default max_stack_depth, with room for the sanitizers' larger frames. */
#define MAX_STACK_BYTES (6 << 20)

typedef struct Allocation
{
	LIST_ENTRY(Allocation) links;
} Allocation;

static FuzzFunction target;
static LIST_HEAD(, Allocation) allocations;
static LIST_HEAD(, Allocation) lasting_allocations;
static jmp_buf refusal;
static const char *stack_base;

void
register_fuzz_target(const char *name, FuzzFunction run)
{
	const char *wanted = getenv("MOTIF_FUZZ_TARGET");

	if (wanted != NULL && strcmp(name, wanted) == 0)
		target = run;
}

void
fuzz_expect(bool condition, const char *format, ...)
{
	va_list arguments;

	if (condition)
		return;
	va_start(arguments, format);
	(void) fputs("FINDING: ", stderr);
	(void) vfprintf(stderr, format, arguments);
	(void) fputs("\n", stderr);
	va_end(arguments);
	abort();
}

void *
host_alloc(void *owner, size_t size)
{
	Allocation *allocation = malloc(sizeof(Allocation) + size);

	if (allocation == NULL)
		abort();
	if (owner == HOST_LASTING)
		LIST_INSERT_HEAD(&lasting_allocations, allocation, links);
	else
		LIST_INSERT_HEAD(&allocations, allocation, links);
	return allocation + 1;
}

void
host_free(void *memory)
{
	Allocation *allocation = (Allocation *) memory - 1;

	LIST_REMOVE(allocation, links);
	free(allocation);
}

void
host_check_cancel(void)
{
}

void
host_check_stack(void)
{
	if (stack_base - (const char *) __builtin_frame_address(0) > MAX_STACK_BYTES)
		longjmp(refusal, 1);
}

void
host_report_progress(const char *task, int percent)
{
}

/* A refusal at a limit is a right answer. */
void
host_refuse(const char *message, const char *detail)
{
	longjmp(refusal, 1);
}

void
host_out_of_memory(const char *who)
{
	abort();
}

/* What runs in the helper program cannot harm a backend, so it is not tried. */
bool
host_ask_helper(const HelperMessage *request, HelperMessage *reply, Arena *arena)
{
	*reply = (HelperMessage){0};
	return false;
}

/* Like a memory context, this frees whatever the input left behind. */
static void
free_allocations(void)
{
	for (Allocation *allocation = LIST_FIRST(&allocations), *next; allocation; allocation = next)
	{
		next = LIST_NEXT(allocation, links);
		free(allocation);
	}
	LIST_INIT(&allocations);
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	Span input = {(const char *) data, size};
	Arena arena;

	if (target == NULL)
	{
		(void) fputs("MOTIF_FUZZ_TARGET names no target.\n", stderr);
		_Exit(2);
	}
	stack_base = __builtin_frame_address(0);
	arena_init(&arena, NULL);
	if (setjmp(refusal) == 0)
		target((Span){span_copy(input, &arena), size}, &arena);
	free_allocations();
	return 0;
}
