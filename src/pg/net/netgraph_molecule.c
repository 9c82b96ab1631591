/* molgraph::netgraph */
#include "pg/net/netgraph_value.h"

#include "chem/element.h"
#include "pg/mol/mol_value.h"

PG_FUNCTION_INFO_V1(netgraph_from_molgraph);

static const char *const bond_labels[BOND_KIND_MASK + 1] = {
	[BOND_SINGLE] = "single",		[BOND_DOUBLE] = "double",	  [BOND_TRIPLE] = "triple",
	[BOND_QUADRUPLE] = "quadruple", [BOND_AROMATIC] = "aromatic", [BOND_DONATES] = "dative",
	[BOND_ACCEPTS] = "dative",		[BOND_ZERO] = "zero-order",
};

Datum
netgraph_from_molgraph(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	NetworkBuilder builder;
	uint8_t *bonds;
	Graph graph = molecule_graph(&molecule, arena_on_stack(&stack), &bonds);
	Datum result;

	builder_init(&builder, false, &stack.arena);
	for (int atom = 0; atom < molecule.atom_count; atom++)
	{
		int element = molecule_fact(&molecule, atom, FACT_ELEMENT);

		/* Without a label, "*" still matches any atom. */
		builder_numbered_node(&builder, atom + 1);
		if (element != WILDCARD)
			builder.node_labels[atom] = builder_label(&builder, span_of(elements[element].symbol));
	}
	for (int i = 0; i < graph.edge_count; i++)
		builder_edge(&builder, graph.edges[i].from, graph.edges[i].to,
					 builder_label(&builder, span_of(bond_labels[bonds[i] & BOND_KIND_MASK])));
	result = netgraph_from_builder(&builder);
	arena_release(&stack.arena);
	return result;
}
