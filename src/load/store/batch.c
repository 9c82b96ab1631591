#include "load/store/batch.h"

static RecordBatch *
batch_create(const Origin *origin)
{
	RecordBatch *batch = host_alloc(NULL, sizeof(RecordBatch));

	memset(batch, 0, offsetof(RecordBatch, records));
	batch->origin = origin;
	return batch;
}

RecordBatch *
batch_read(RecordSource *source)
{
	RecordBatch *batch = NULL;
	Span record;

	while (source_next(source, &record))
	{
		if (batch == NULL)
			batch = batch_create(source->origin);
		batch->records[batch->record_count++] =
			(BatchRecord){batch->text.length, record.length, source->input.line, NULL};
		buffer_add(&batch->text, record);
		buffer_add_char(&batch->text, '\0');
		if (batch->record_count == BATCH_RECORDS || batch->text.length >= BATCH_BYTES)
			break;
	}
	return batch;
}

void
batch_free(RecordBatch *batch)
{
	arena_release(&batch->arena);
	buffer_free(&batch->text);
	buffer_free(&batch->data);
	host_free(batch);
}
