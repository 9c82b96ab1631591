#include "load/structure_kind.h"

#include <string.h>

const KindNames kind_names[KIND_COUNT] = {
	[KIND_MOLECULE] = {"molgraph", "mol", "smiles", "molecules"},
	[KIND_REACTION] = {"molreaction", "reaction", "reaction_smiles", "reactions"},
	[KIND_TRANSFORM] = {"moltransform", "transform", "reaction_smarts", "transforms"},
	[KIND_PATTERN] = {"molpattern", "pattern", "smarts", "patterns"},
	[KIND_NETWORK] = {"netgraph", "graph", NULL, "networks"},
};

StructureKind
kind_of_type(const char *type)
{
	for (int kind = KIND_MOLECULE; kind < KIND_COUNT; kind++)
	{
		if (strcmp(kind_names[kind].type, type) == 0)
			return (StructureKind) kind;
	}
	return KIND_UNKNOWN;
}
