#include "load/write/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "load/buffer.h"

#define OUTPUT_BUFFER_BYTES (128 << 10)

static gzFile file;
static const char *name;
static const char *final_path;
static const char *volatile partial_path; /* NULL for a pipe or a device */

static void __attribute__((noreturn)) fail_to_write(void)
{
	load_fail("could not write %s: %s", name, strerror(errno));
}

static mode_t
mode_of_new_file(void)
{
	mode_t mask = umask(0);

	umask(mask);
	return 0666 & ~mask;
}

/* A file that is there keeps its permissions, and a link to it stays a link. */
static int
open_beside(const char *path, const struct stat *existing, Arena *arena)
{
	char *resolved = arena_alloc(arena, PATH_MAX);
	char *partial;
	int descriptor;

	if (existing != NULL && (access(path, W_OK) != 0 || realpath(path, resolved) == NULL))
		fail_to_write();
	final_path = existing != NULL ? resolved : path;
	partial = arena_printf(arena, "%s.XXXXXX", final_path);
	descriptor = mkstemp(partial);
	if (descriptor < 0)
		fail_to_write();
	partial_path = partial;
	if (fchmod(descriptor, existing != NULL ? existing->st_mode & 0777 : mode_of_new_file()) != 0)
		fail_to_write();
	return descriptor;
}

void
output_open(const char *path, bool is_gzipped, Arena *arena)
{
	struct stat existing;
	int descriptor;

	name = path != NULL ? path : "standard output";
	if (path == NULL)
		descriptor = STDOUT_FILENO;
	else if (stat(path, &existing) != 0)
		descriptor = open_beside(path, NULL, arena);
	else if (S_ISREG(existing.st_mode) && !span_starts_with(span_of(path), "/dev/"))
		descriptor = open_beside(path, &existing, arena);
	else
		descriptor = open(path, O_WRONLY | O_APPEND);
	if (descriptor < 0 || (file = gzdopen(descriptor, is_gzipped ? "w" : "wT")) == NULL)
		fail_to_write();
	gzbuffer(file, OUTPUT_BUFFER_BYTES);
}

void
output_write(Span text)
{
	if (text.length > 0 && gzfwrite(text.chars, 1, text.length, file) != (size_t) text.length)
		fail_to_write();
}

void
output_finish(void)
{
	if (gzclose(file) != Z_OK || (partial_path != NULL && rename(partial_path, final_path) != 0))
		fail_to_write();
	partial_path = NULL;
}

void
output_discard(void)
{
	if (partial_path != NULL)
		unlink(partial_path);
}
