#include "load/store/rows.h"

#include <pthread.h>

#include "load/read/compound.h"
#include "load/read/names.h"

#define MOST_NAMED_LOSSES 20

/* What a record says about one column. */
typedef struct ColumnValue
{
	Span value;
	bool is_given;
} ColumnValue;

typedef struct RowMaker
{
	RecordBatch *batch;
	const Target *target;
	ColumnValue *slots; /* by column */
	bool *listed;		/* by column: is in the previous row's list */
	int listed_count;
	int *field_columns; /* by field, if the file has a ColumnMap */
	bool takes_fields;	/* the table has columns besides the special ones */
	Buffer properties;
} RowMaker;

/* Warns once for each name. */
static void
warn_of_loss(const Target *target, Span name)
{
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	static Span named[MOST_NAMED_LOSSES];
	static int count;
	static Arena arena;
	int i = 0;

	pthread_mutex_lock(&lock);
	while (i < count && !spans_equal(named[i], name))
		i++;
	if (i == count && count < MOST_NAMED_LOSSES)
	{
		named[count++] = (Span){span_copy(name, &arena), name.length};
		load_warn("the field \"%s\"%s is left out: %s has no column for it, and no jsonb column "
				  "\"properties\"",
				  named[i].chars, count == MOST_NAMED_LOSSES ? ", and perhaps others," : "",
				  target->name);
	}
	pthread_mutex_unlock(&lock);
}

/* As motif-dump writes them to a table. */
static bool
is_all_properties(DataField field)
{
	return span_is(field.name, "properties") && span_end(field.value)[-1] == '}' &&
		   (span_starts_with(field.value, "{\"") || span_is(field.value, "{}"));
}

static void
add_members(RowMaker *maker, Span members)
{
	if (members.length > 0)
		buffer_add_char(&maker->properties, maker->properties.length == 0 ? '{' : ',');
	buffer_add(&maker->properties, members);
}

static void
add_property(RowMaker *maker, DataField field)
{
	if (maker->target->properties_column < 0)
	{
		if (field.value.length > 0)
			warn_of_loss(maker->target, field.name);
		return;
	}
	if (maker->field_columns != NULL && field.value.length > 0 && is_all_properties(field))
	{
		add_members(maker, span_between(field.value.chars + 1, span_end(field.value) - 1));
		return;
	}
	buffer_add_char(&maker->properties, maker->properties.length == 0 ? '{' : ',');
	json_add_string(&maker->properties, field.name);
	buffer_add_char(&maker->properties, ':');
	json_add_string(&maker->properties, field.value);
}

static bool
fill_slot(RowMaker *maker, int column, Span value)
{
	if (column < 0 || maker->slots[column].is_given)
		return false;
	maker->slots[column] = (ColumnValue){value, true};
	return true;
}

static int
column_for(const RowMaker *maker, Span field, Arena *arena)
{
	return maker->takes_fields ? target_find_column(maker->target, column_name(field, arena)) : -1;
}

static void
place_fields(RowMaker *maker, const Compound *compound, Arena *arena)
{
	bool is_tabular = maker->field_columns != NULL;

	for (int i = 0; i < compound->field_count; i++)
	{
		DataField field = compound->fields[i];
		int column = is_tabular ? maker->field_columns[i] : column_for(maker, field.name, arena);
		bool is_stored = i == compound->structure_field ||
						 (i == compound->name_field && maker->target->name_column >= 0);

		/* An empty cell says nothing, while an empty data field is there. */
		if (!fill_slot(maker, column, field.value) && !is_stored &&
			(field.value.length > 0 || !is_tabular))
			add_property(maker, field);
	}
}

static void
place_compound(RowMaker *maker, const Compound *compound, Arena *arena)
{
	const Target *target = maker->target;
	DataField title = {span_of("title"), compound->name};

	memset(maker->slots, 0, sizeof(ColumnValue) * target->column_count);
	maker->properties.length = 0;
	fill_slot(maker, target->structure_column, compound->structure);
	if (compound->drawing.length > 0)
		fill_slot(maker, target->molfile_column, compound->drawing);
	place_fields(maker, compound, arena);
	if (compound->name.length > 0 && !fill_slot(maker, target->name_column, compound->name) &&
		compound->name_field < 0 &&
		!fill_slot(maker, column_for(maker, title.name, arena), title.value))
		add_property(maker, title);
	if (target->properties_column >= 0)
	{
		buffer_add(&maker->properties, span_of(maker->properties.length == 0 ? "{}" : "}"));
		fill_slot(maker, target->properties_column, buffer_span(&maker->properties));
	}
}

/* A column gets its default only if COPY does not list it.  Returns whether the list changed. */
static bool
list_columns(RowMaker *maker)
{
	bool changed = false;

	for (int i = 0; i < maker->target->column_count; i++)
	{
		bool listed = maker->slots[i].is_given || !maker->target->columns[i].has_default;

		changed |= listed != maker->listed[i];
		maker->listed_count += listed - maker->listed[i];
		maker->listed[i] = listed;
	}
	return changed;
}

static const ColumnList *
spell_list(const RowMaker *maker)
{
	Arena *arena = &maker->batch->arena;
	ColumnList *list = ARENA_ZEROS(arena, ColumnList, 1);
	Buffer sql = {0};

	list->names = ARENA_ARRAY(arena, const char *, maker->listed_count);
	for (int i = 0; i < maker->target->column_count; i++)
	{
		if (maker->listed[i])
		{
			buffer_add(&sql, span_of(sql.length > 0 ? ", " : ""));
			buffer_add(&sql, span_of(maker->target->columns[i].quoted));
			list->names[list->count++] = maker->target->columns[i].name;
		}
	}
	list->sql = span_copy(buffer_span(&sql), arena);
	buffer_free(&sql);
	return list;
}

static void
write_row(RowMaker *maker, int record)
{
	RecordBatch *batch = maker->batch;
	const Target *target = maker->target;
	BatchRow *row = &batch->rows[batch->row_count++];
	const ColumnList *columns = list_columns(maker) ? spell_list(maker) : row[-1].columns;

	*row = (BatchRow){record, batch->data.length, columns};
	copy_start_row(&batch->data, target->takes_binary, maker->listed_count);
	for (int i = 0; i < target->column_count; i++)
	{
		const Span *value = &maker->slots[i].value;

		if (maker->listed[i])
			copy_add_value(&batch->data, target->takes_binary, target->columns[i].form,
						   value->length > 0 || i == target->structure_column ? value : NULL);
	}
	copy_end_row(&batch->data, target->takes_binary);
}

static void
make_row(RowMaker *maker, int index, bool check)
{
	RecordBatch *batch = maker->batch;
	BatchRecord *record = &batch->records[index];
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Problem problem;
	Compound compound;

	if (compound_read(batch->origin, batch_record_text(batch, index), record->line, check, arena,
					  &problem, &compound))
	{
		place_compound(maker, &compound, arena);
		write_row(maker, index);
	}
	else if (problem.hint != NULL)
		record->reason = arena_printf(&batch->arena, "%s %s", problem.detail, problem.hint);
	else
		record->reason = span_copy(span_of(problem.detail), &batch->arena);
	arena_release(arena);
}

static RowMaker
start_maker(RecordBatch *batch, const Target *target)
{
	const ColumnMap *map = batch->origin->column_map;
	int special = 1 + (target->name_column >= 0) + (target->properties_column >= 0);
	RowMaker maker = {
		.batch = batch,
		.target = target,
		.slots = ARENA_ARRAY(&batch->arena, ColumnValue, target->column_count),
		.listed = ARENA_ZEROS(&batch->arena, bool, target->column_count),
		.takes_fields = target->column_count > special,
	};

	if (map != NULL)
	{
		maker.field_columns = ARENA_ARRAY(&batch->arena, int, map->field_count);
		for (int i = 0; i < map->field_count; i++)
			maker.field_columns[i] = target_find_column(target, map->names[i]);
	}
	return maker;
}

void
rows_make(RecordBatch *batch, const Target *target, int checked)
{
	RowMaker maker = start_maker(batch, target);

	/* Escaping a molfile's lines costs more than sending its SMILES. */
	batch->is_checked = checked == CHECK_ALL || target->needs_check ||
						(batch->origin->column_map == NULL && !target->takes_binary);
	batch->row_count = 0;
	batch->data.length = 0;
	for (int i = 0; i < batch->record_count; i++)
		make_row(&maker, i, batch->is_checked || i % CHECK_ALL < checked);
	batch->rows[batch->row_count] = (BatchRow){.start = batch->data.length};
	buffer_free(&maker.properties);
}
