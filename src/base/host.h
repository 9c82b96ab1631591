/*
 * What the core needs from the program around it.  The server implements these in pg/host.c; tests
 * link their own.  Any of them may leave by longjmp, so the core holds nothing but host memory.
 */
#ifndef MOTIF_HOST_H
#define MOTIF_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LIKELY(condition) __builtin_expect((condition) != 0, 1)
#define UNLIKELY(condition) __builtin_expect((condition) != 0, 0)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define MIN_OF(a, b) ((a) < (b) ? (a) : (b))
#define MAX_OF(a, b) ((a) > (b) ? (a) : (b))
#define COUNT_OF(array) ((int) (sizeof(array) / sizeof((array)[0])))

/* A limit as text, for the message that names it. */
#define STRING_OF(token) #token
#define SPELLED(macro) STRING_OF(macro)

/* The owner of memory that lasts as long as the process. */
#define HOST_LASTING ((void *) 1)

/* Never returns NULL.  "owner" is the host's own handle; NULL stands for its current one. */
extern void *host_alloc(void *owner, size_t size);
extern void host_free(void *memory);

/* Called from every loop that can run long. */
extern void host_check_cancel(void);

/* Called from every recursion whose depth follows the input. */
extern void host_check_stack(void);

/* Told each new whole percentage of a long task; see progress.h. */
extern void host_report_progress(const char *task, int percent);

/* Ends work that has run into a limit far from its caller.  "detail" is a sentence that names it.
 */
extern void host_refuse(const char *message, const char *detail) __attribute__((noreturn, cold));

/* Ends work for which a library, or the helper program, cannot get memory. */
extern void host_out_of_memory(const char *who) __attribute__((noreturn, cold));

/*
 * Has the helper program run a task of chem/helper/tasks.h, in a way that can be cancelled.  The
 * reply's parts lie in the arena.  False if the task fails.
 */
struct Arena;
struct HelperMessage;
extern bool host_ask_helper(const struct HelperMessage *request, struct HelperMessage *reply,
							struct Arena *arena);

/* For loops too tight to call the host on each turn. */
static inline void
host_tick(uint32_t *ticks)
{
	if (UNLIKELY((++*ticks & 1023) == 0))
		host_check_cancel();
}

#endif
