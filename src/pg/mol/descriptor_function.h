/* Makes a SQL function of one descriptor. */
#ifndef MOTIF_DESCRIPTOR_FUNCTION_H
#define MOTIF_DESCRIPTOR_FUNCTION_H

#include "pg/mol/mol_value.h"

#include "chem/describe/description.h"

/* "result" is an expression for the Datum, in which "description" stands for the argument. */
#define DEFINE_DESCRIPTOR(name, result)                                                            \
	PG_FUNCTION_INFO_V1(name);                                                                     \
	Datum name(PG_FUNCTION_ARGS)                                                                   \
	{                                                                                              \
		Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));                                     \
		StackArena stack;                                                                          \
		Description started = description_start(&molecule, arena_on_stack(&stack));                \
		Description *description = &started;                                                       \
		Datum datum = (result);                                                                    \
                                                                                                   \
		arena_release(&stack.arena);                                                               \
		return datum;                                                                              \
	}                                                                                              \
	extern int no_such_variable

#endif
