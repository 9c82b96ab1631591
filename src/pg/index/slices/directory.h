/* The list of segments. */
#ifndef MOTIF_SLICES_DIRECTORY_H
#define MOTIF_SLICES_DIRECTORY_H

#include "pg/index/slices/pages.h"

typedef struct Directory
{
	int count;
	DirectoryEntry *entries;
} Directory;

/* Needs the metapage locked. */
extern Directory read_directory(Relation index, const Meta *meta);

#endif
