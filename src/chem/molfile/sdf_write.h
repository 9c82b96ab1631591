/* SD records out. */
#ifndef MOTIF_SDF_WRITE_H
#define MOTIF_SDF_WRITE_H

#include "chem/molfile/sdf.h"

/*
 * The record's title takes the place of its molfile's.  NULL, with a report, if the title or a
 * field would not read back as it is.
 */
extern char *sdf_write_record(const SdfRecord *record, Arena *arena, Problem *problem);

#endif
