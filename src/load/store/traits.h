/* What a table and its partitions do with a row, besides storing it. */
#ifndef MOTIF_LOAD_TRAITS_H
#define MOTIF_LOAD_TRAITS_H

#include "load/connection.h"

typedef struct TableTraits
{
	bool runs_other_code;	   /* a trigger, a view or a foreign table */
	bool may_drop_rows;		   /* a BEFORE trigger or a foreign table */
	bool inserts_as_it_copies; /* it is a table, and has no rules, which COPY would ignore */
	bool has_row_security;	   /* for this role, which COPY then refuses */
	bool has_identity;		   /* whose numbers a refused COPY would use up */
	bool can_be_locked;		   /* which takes a right to the whole table */
} TableTraits;

/* Takes the table's quoted name, and needs pg_catalog first on the search path. */
extern TableTraits traits_read(PGconn *connection, const char *table);

#endif
