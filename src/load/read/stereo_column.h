/* Many tables give each molecule twice, with its stereo and without. */
#ifndef MOTIF_LOAD_STEREO_COLUMN_H
#define MOTIF_LOAD_STEREO_COLUMN_H

#include "load/read/leading_rows.h"

/*
 * Of the columns that hold the same molecules as this one, the one with most stereo.  If the
 * sample cannot tell, the headings decide.  "header" is a row of the sample, or -1.
 */
extern int column_with_stereo(const LeadingRows *sample, int header, int column, Arena *arena);

#endif
