/* What the readers of network files share: characters, and problems that name their line. */
#ifndef MOTIF_READING_H
#define MOTIF_READING_H

#include "net/builder.h"

#define NETWORK_MAX_NESTING 100

/* A reader's input, which ends in a terminator, and its place there. */
typedef struct TextCursor
{
	const char *start;
	const char *at;
	const char *end;
	Problem *problem;
	uint32_t ticks;
} TextCursor;

/* Skips a byte order mark. */
extern TextCursor source_of(const char *text, Problem *problem);

/* Counts from 1. */
extern int source_line(const TextCursor *source, const char *place);

/* Reports `Line 3, near "...": cause.` and returns false. */
extern bool source_problem(const TextCursor *source, const char *place, ProblemKind kind,
						   const char *format, ...) __attribute__((format(printf, 4, 5), cold));

#define source_error(source, place, ...) source_problem(source, place, PROBLEM_INVALID, __VA_ARGS__)

static inline bool
is_line_end(char c)
{
	return c == '\n' || c == '\r' || c == '\0';
}

/* Not isalpha(), which follows the locale. */
/* The list ends in NULL. */
extern bool span_is_among(Span span, const char *const *words);

/* Whether it is a number such as 12, -0.5, 0,5 or 1e-8, and whether such a number is zero. */
extern bool span_is_real(Span span);
extern bool real_is_zero(Span real);

/* The value of up to nine digits, or -1 for anything else. */
extern int span_number(Span span);

/* The start of a string as ASCII, for a message: the encoding is not known here. */
typedef struct Excerpt
{
	char chars[41];
} Excerpt;

extern Excerpt excerpt_of(Span span);
extern Excerpt long_excerpt_of(Span span);

#endif
