/* The indexed types that those of motif_rdkit build on. */
#ifndef MOTIF_NATIVE_INDEXED_TYPES_H
#define MOTIF_NATIVE_INDEXED_TYPES_H

#include "pg/index/indexed_type.h"

extern const IndexedType indexed_molgraph;
extern const IndexedType indexed_countprint;
extern const IndexedType indexed_molreaction;

#endif
