#include "unit.h"

#include "chem/perceive/kekulize.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/stereo.h"

static bool
have_same_bytes(const Molecule *a, const Molecule *b)
{
	return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

static void
output_reloads(Arena *arena)
{
	Random random = {3};

	for (int round = 0; round < rounds(30000); round++, arena_release(arena))
	{
		const char *input = mutated(sample_smiles, sample_smiles_count, &random, arena);
		Molecule molecule;
		Molecule again;
		Problem problem;
		const char *output;

		if (!molecule_from_smiles(input, arena, &problem, &molecule))
		{
			expect(strstr(problem.detail, "character") != NULL, "%s: %s", input, problem.detail);
			continue;
		}
		output = molecule_to_smiles(&molecule, arena);
		expect(molecule_from_smiles(output, arena, &problem, &again) &&
				   have_same_bytes(&molecule, &again),
			   "%s printed as %s", input, output);
	}
}

static int *
random_order(int count, Random *random, Arena *arena)
{
	int *order = ARENA_ZEROS(arena, int, count);

	for (int i = 0; i < count; i++)
	{
		int j = random_below(random, i + 1);

		order[i] = order[j];
		order[j] = i;
	}
	return order;
}

/* Perceives a Kekulé draft again, with its atoms and bonds in another order. */
static Molecule
perceive_shuffled(const Draft *draft, Random *random, Arena *arena)
{
	int atom_count = draft->graph.node_count;
	int bond_count = draft->graph.edge_count;
	const int *atoms = random_order(atom_count, random, arena);
	const int *bonds = random_order(bond_count, random, arena);
	Problem problem;
	OutputOrder layout;
	Draft copy = {.arena = arena,
				  .problem = &problem,
				  .graph = {atom_count, bond_count, ARENA_ARRAY(arena, Edge, bond_count)},
				  .atoms = ARENA_ARRAY(arena, Atom, atom_count),
				  .bonds = ARENA_ARRAY(arena, Bond, bond_count)};

	for (int i = 0; i < atom_count; i++)
	{
		copy.atoms[atoms[i]] = draft->atoms[i];
		copy.atoms[atoms[i]].parity = centre_parity_under(draft, i, atoms);
		copy.atoms[atoms[i]].smallest_ring = 0;
	}
	for (int i = 0; i < bond_count; i++)
	{
		Edge edge = draft->graph.edges[i];

		copy.graph.edges[bonds[i]] = (Edge){atoms[edge.from], atoms[edge.to]};
		copy.bonds[bonds[i]] = (Bond){draft->bonds[i].kind, bond_parity_under(draft, i, atoms)};
	}
	graph_link(&copy.graph, arena);
	if (!draft_perceive(&copy, &layout))
		return molecule_of("", arena);
	return molecule_pack(&copy, &layout);
}

static void
expect_order_free(const Molecule *molecule, int shuffles, Random *random, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);

	restore_kekule_form(&draft);
	while (shuffles-- > 0)
	{
		Molecule other = perceive_shuffled(&draft, random, arena);

		if (!have_same_bytes(molecule, &other))
			expect(false, "%s became %s", molecule_to_smiles(molecule, arena),
				   molecule_to_smiles(&other, arena));
	}
}

static void
atom_order_does_not_matter(Arena *arena)
{
	Random random = {4};

	for (int round = 0; round < rounds(5000); round++, arena_release(arena))
	{
		Molecule molecule = random_molecule(&random, arena);

		expect_order_free(&molecule, 3, &random, arena);
	}
}

/* A cage in which every carbon has three neighbours, so that refinement tells none apart. */
static Molecule
random_cage(Random *random, Arena *arena)
{
	int count = 2 * (3 + random_below(random, 10));
	bool marked = random_below(random, 2);
	Problem problem;
	OutputOrder layout;
	Draft draft = {.arena = arena,
				   .problem = &problem,
				   .graph = {count, 0, ARENA_ARRAY(arena, Edge, 3 * count / 2)},
				   .atoms = ARENA_ARRAY(arena, Atom, count),
				   .bonds = ARENA_ARRAY(arena, Bond, 3 * count / 2)};

	/* A ring through all atoms, and chords that pair them off. */
	while (draft.graph.edge_count < 3 * count / 2)
	{
		const int *ends = random_order(count, random, arena);

		draft.graph.edge_count = 0;
		for (int i = 0; i < count; i++)
		{
			int apart = (ends[i] - ends[i ^ 1] + count) % count;

			draft.graph.edges[draft.graph.edge_count++] = (Edge){i, (i + 1) % count};
			if (i % 2 == 0 && apart != 1 && apart != count - 1)
				draft.graph.edges[draft.graph.edge_count++] = (Edge){ends[i], ends[i + 1]};
		}
	}
	for (int i = 0; i < count; i++)
		draft.atoms[i] = (Atom){.element = CARBON, .parity = marked ? random_below(random, 3) : 0};
	for (int i = 0; i < draft.graph.edge_count; i++)
		draft.bonds[i] = (Bond){.kind = BOND_SINGLE};
	graph_link(&draft.graph, arena);
	expect(draft_perceive(&draft, &layout), "a cage was refused");
	return molecule_pack(&draft, &layout);
}

static void
regular_graphs_are_canonical(Arena *arena)
{
	Random random = {5};

	for (int round = 0; round < rounds(400); round++, arena_release(arena))
	{
		Molecule cage = random_cage(&random, arena);

		expect_order_free(&cage, 4, &random, arena);
	}
}

UNIT_SUITE(canonical)
{
	run_test("what is accepted prints and reloads to the same bytes", output_reloads);
	run_test("the order of atoms and bonds does not change the bytes", atom_order_does_not_matter);
	run_test("nor does it in regular cages, with or without stereo", regular_graphs_are_canonical);
}
