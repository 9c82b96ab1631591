#include "load/store/rejects.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#define REASONS_SHOWN 5

static void __attribute__((noreturn)) fail_to_write(const Rejects *rejects)
{
	load_fail("could not write the rejects file %s: %s", rejects->path, strerror(errno));
}

static void
write_out(Rejects *rejects, Span text)
{
	if (rejects->file == NULL || fwrite(text.chars, 1, text.length, rejects->file) != text.length ||
		fflush(rejects->file) != 0)
		fail_to_write(rejects);
}

static void
write_header(Rejects *rejects)
{
	write_out(rejects, span_of("file,line,reason,record\n"));
}

static void
refuse_to_replace_input(const Options *options)
{
	struct stat output;
	struct stat input;

	if (stat(options->rejects_path, &output) != 0 || !S_ISREG(output.st_mode))
		return;
	for (int i = 0; i < options->path_count; i++)
	{
		const char *path = options->paths[i];

		if ((strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(path, &input)) == 0 &&
			input.st_dev == output.st_dev && input.st_ino == output.st_ino)
			load_fail("the rejects file %s is also to be read", options->rejects_path);
	}
}

void
rejects_open(Rejects *rejects, const Options *options, const char *stem)
{
	*rejects = (Rejects){.path = options->rejects_path, .stem = stem, .most = options->max_rejects};
	pthread_mutex_init(&rejects->lock, NULL);
	if (rejects->path == NULL)
		return;
	refuse_to_replace_input(options);
	rejects->file = fopen(rejects->path, "w");
	write_header(rejects);
}

static void
open_unused_name(Rejects *rejects)
{
	char *stem = span_copy(span_of(rejects->stem), &rejects->arena);
	int number = 1;

	for (char *slash = stem; (slash = strchr(slash, '/')) != NULL;)
		*slash = '_';
	rejects->path = arena_printf(&rejects->arena, "%s.rejects.csv", stem);
	while ((rejects->file = fopen(rejects->path, "wx")) == NULL && errno == EEXIST)
		rejects->path = arena_printf(&rejects->arena, "%s.rejects.%d.csv", stem, ++number);
	write_header(rejects);
}

/*
 * A spreadsheet would run the cell, and may trim it first.  A cell that starts with the apostrophe
 * gets one too, so that removing one always gives the original.
 */
static bool
needs_apostrophe(Span cell)
{
	Span trimmed = span_trim(cell);

	return trimmed.length > 0 && (strchr("=+-@'", trimmed.chars[0]) != NULL || *cell.chars == '\t');
}

static void
add_cell(Buffer *row, Span cell, char end)
{
	buffer_add(row, span_of(needs_apostrophe(cell) ? "\"'" : "\""));
	for (size_t i = 0; i < cell.length; i++)
	{
		if (cell.chars[i] == '\0')
			buffer_add(row, span_of("\\0"));
		else if (cell.chars[i] == '"')
			buffer_add(row, span_of("\"\""));
		else
			buffer_add_char(row, cell.chars[i]);
	}
	buffer_add_char(row, '"');
	buffer_add_char(row, end);
}

static void
add_record(Rejects *rejects, const RecordBatch *batch, int index)
{
	const BatchRecord *record = &batch->records[index];
	Span text = batch_record_text(batch, index);
	Span reason = span_of(record->reason);
	Buffer row = {0};
	char line[24];

	/* A reason that quotes the record may have been cut short within a character. */
	reason.length = utf8_valid_length(reason);
	text.length -= text.chars[text.length - 1] == '\n';
	(void) snprintf(line, sizeof(line), "%lld,", (long long) record->line);
	add_cell(&row, span_of(batch->origin->name), ',');
	buffer_add(&row, span_of(line));
	add_cell(&row, reason, ',');
	add_cell(&row, text, '\n');
	if (rejects->file == NULL)
		open_unused_name(rejects);
	write_out(rejects, buffer_span(&row));
	buffer_free(&row);

	if (++rejects->count <= REASONS_SHOWN)
		load_warn("%s, line %lld: rejected: %s", batch->origin->name, (long long) record->line,
				  record->reason);
	if (rejects->most >= 0 && rejects->count > rejects->most)
		load_fail("more than %d records are rejected; the first are in %s", rejects->most,
				  rejects->path);
}

void
rejects_add(Rejects *rejects, const RecordBatch *batch)
{
	pthread_mutex_lock(&rejects->lock);
	for (int i = 0; i < batch->record_count; i++)
	{
		if (batch->records[i].reason != NULL)
			add_record(rejects, batch, i);
	}
	pthread_mutex_unlock(&rejects->lock);
}

void
rejects_close(Rejects *rejects)
{
	if (rejects->file != NULL && fclose(rejects->file) != 0)
		fail_to_write(rejects);
	rejects->file = NULL;
}
