/* The types that a file's structures can have in a table. */
#ifndef MOTIF_LOAD_STRUCTURE_KIND_H
#define MOTIF_LOAD_STRUCTURE_KIND_H

#include "base/host.h"

typedef enum StructureKind
{
	KIND_UNKNOWN,
	KIND_MOLECULE,
	KIND_REACTION,
	KIND_TRANSFORM,
	KIND_PATTERN,
	KIND_NETWORK,
	KIND_COUNT,
} StructureKind;

typedef struct KindNames
{
	const char *type;
	const char *column;	 /* in a new table */
	const char *heading; /* in a file, as column_name() spells it */
	const char *plural;
} KindNames;

extern const KindNames kind_names[KIND_COUNT];

extern StructureKind kind_of_type(const char *type);

static inline bool
kind_has_arrow(StructureKind kind)
{
	return kind == KIND_REACTION || kind == KIND_TRANSFORM;
}

#endif
