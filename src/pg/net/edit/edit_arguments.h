/* The arguments that the editing functions share: a network, and a forbidden set. */
#ifndef MOTIF_EDIT_ARGUMENTS_H
#define MOTIF_EDIT_ARGUMENTS_H

#include "pg/net/netgraph_value.h"

#include "edit/forbidden/forbidden.h"
#include "pg/net/ignored_arguments.h"

/* What a function keeps in fn_extra. */
typedef struct EditCache
{
	ToastCache network;
	MemoryContext set_context;
	struct varlena *set_source; /* the argument that "set" was compiled from, or NULL */
	ForbiddenSet set;
	IgnoredArguments ignored;
} EditCache;

typedef enum SetForm
{
	SET_AS_CLASS,
	SET_AS_GRAPHS,
} SetForm;

extern EditCache *edit_cache(FunctionCallInfo fcinfo);

/* The first argument, which must be undirected. */
extern Network undirected_argument(FunctionCallInfo fcinfo);

/* The second.  It is compiled once for as long as it stays the same. */
extern const ForbiddenSet *forbidden_argument(FunctionCallInfo fcinfo, SetForm form);

/* An undirected network without its names, labels and self-loops. */
extern Graph simple_graph(const Network *network, Arena *arena);

/* The number of a name in a list that ends with NULL.  The error for any other lists them. */
extern int choose_name(Datum name, const char *what, const char *(*name_at)(int index));

/* The forbidden graphs of the class that a text names. */
extern Graph *named_class(Datum name, int *count, Arena *arena);

#endif
