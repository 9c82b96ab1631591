/* The SQL-callable functions of an indexed type.  See pg/index/indexed_type.h. */
#ifndef MOTIF_DEFINE_INDEXED_TYPE_H
#define MOTIF_DEFINE_INDEXED_TYPE_H

#include "pg/index/gist/support.h"
#include "pg/ordering.h"

#define DEFINE_INDEXED_TYPE(name, type)                                                            \
	DEFINE_SQL_FUNCTION(name##_row_type, PointerGetDatum(type))                                    \
	DEFINE_SQL_FUNCTION(name##_gist_compress, gist_compress(fcinfo, type))                         \
	DEFINE_SQL_FUNCTION(name##_gist_consistent, gist_consistent(fcinfo, type))                     \
	extern int no_such_variable

/* For a type that also has the distance strategies. */
#define DEFINE_INDEXED_DISTANCE(name, type)                                                        \
	DEFINE_SQL_FUNCTION(name##_gist_distance, gist_distance(fcinfo, type))                         \
	extern int no_such_variable

#endif
