/*
 * Normalising, by the method of RDKit's Normalizer: the first transform that gives a valid molecule
 * is applied, again and again, until none does.  Matches are tried in the order of the stored
 * atoms, so the spelling of the input does not matter.
 */
#include "standardize/normalize.h"

#include "react/transform/recipe.h"
#include "standardize/step.h"

#define DONOR "N,P,As,Sb,O,S,Se,Te"
#define IMINIUM_OR_OXONIUM "N!$(*~[N,O,P,S;-1]),O;+1H0"

/*
 * The transforms of Matt Swain's MolVS, as RDKit has corrected them.  They go back to the InChI
 * technical manual and Francis Atkinson's standardiser.  Those for N-oxides, azides and diazo
 * groups are left out, as every reader has applied them.
 */
static const char *const transform_texts[] = {
	/* Nitro groups and their heavier analogues, sulfones, sulfoxides and phosphates. */
	"[N,P,As,Sb;X3:1](=[O,S,Se,Te:2])=[O,S,Se,Te:3]>>[*+1:1](-[*-1:2])=[*:3]",
	"[S+2:1]([O-:2])[O-:3]>>[S+0:1](=[O+0:2])=[O+0:3]",
	"[S+0;X3;$(S([!O])[!O]):1]=[O:2]>>[S+1:1]-[O-:2]",
	"[O,S,Se,Te;-1:1][P+;D4:2][O,S,Se,Te;-1:3]>>[*+0:1]=[P+0:2]-[*-1:3]",

	/* A positive charge between two nitrogens goes to one with a hydrogen. */
	"[C,S&!$([S+]-[O-]);X3+1:1]([NX3:2])[NX3!H0:3]>>[*+0:1](-[N:2])=[N+:3]",
	"[P;X4+1:1]([NX3:2])[NX3!H0:3]>>[*+0:1](-[N:2])=[N+:3]",

	/* A diazonium next to a hydrazine. */
	("[CX4:1][NX3H:2]-[NX3H:3][CX4:4][NX2+:5]#[NX1:6]"
	 ">>[C:1]-[NH0:2]=[NH+:3]-[C:4]-[N+0:5]=[NH:6]"),

	/* Opposite charges two bonds apart, then four. */
	"[" DONOR ";-1:1]-[A+0:2]=[" DONOR ";+1:3]>>[*+0:1]=[*:2]-[*+0:3]",
	"[n,o,p,s;-1:1]:[a:2]=[N,O,P,S;+1:3]>>[*+0:1]:[*:2]-[*+0:3]",
	"[N,O,P,S;-1:1]-[a+0:2]:[n,o,p,s;+1:3]>>[*+0:1]=[*:2]:[*+0:3]",
	"[" DONOR ";-1:1]-[A+0:2]=[A:3]-[A:4]=[" DONOR ";+1:5]>>[*+0:1]=[*:2]-[*:3]=[*:4]-[*+0:5]",
	"[n,o,p,s;-1:1]:[a:2]:[a:3]:[c:4]=[N,O,P,S;+1:5]>>[*+0:1]:[*:2]:[*:3]:[c:4]-[*+0:5]",
	"[N,O,P,S;-1:1]-[c:2]:[a:3]:[a:4]:[n,o,p,s;+1:5]>>[*+0:1]=[c:2]:[*:3]:[*:4]:[*+0:5]",

	/* A conjugated cation's charge goes to the end with a hydrogen, where it can be neutralised. */
	"[N,O!$(*N);+0!H0:1]-[A:2]=[" IMINIUM_OR_OXONIUM ":3]>>[*+1:1]=[*:2]-[*+0:3]",
	"[n;+0!H0:1]:[c:2]=[" IMINIUM_OR_OXONIUM ":3]>>[*+1:1]:[*:2]-[*+0:3]",
	("[N,O!$(*N);+0!H0:1]-[A:2]=[A:3]-[A:4]=[" IMINIUM_OR_OXONIUM ":5]"
	 ">>[*+1:1]=[*:2]-[*:3]=[*:4]-[*+0:5]"),
	("[n;+0!H0:1]:[a:2]:[a:3]:[c:4]=[" IMINIUM_OR_OXONIUM ":5]"
	 ">>[n+1:1]:[*:2]:[*:3]:[*:4]-[*+0:5]"),

	/* Hypohalites and nitriles. */
	"[F,Cl,Br,I,At;-1:1]=[O:2]>>[*+0:1]-[O-:2]",
	"[N,P,As,Sb;-1:1]=[C+;v3:2]>>[*+0:1]#[C+0:2]",
};

#define TRANSFORM_COUNT COUNT_OF(transform_texts)

/* Compiled at first use, and kept for the life of the process. */
static const Recipe *const *
compiled_transforms(void)
{
	static const Recipe *recipes[TRANSFORM_COUNT];
	static Arena arena;
	Problem problem;

	if (LIKELY(recipes[TRANSFORM_COUNT - 1] != NULL))
		return recipes;

	/* An error or a cancel may have ended an earlier try. */
	arena_release(&arena);
	arena_init(&arena, HOST_LASTING);
	for (int i = 0; i < TRANSFORM_COUNT; i++)
	{
		recipes[i] = recipe_compile(transform_texts[i], &arena, &problem);
		if (recipes[i] == NULL)
			host_refuse("a built-in transform is not valid", transform_texts[i]);
	}
	return recipes;
}

/* Unlike a reaction, this leaves atoms their map numbers, and the hydrogens it does not state. */
static Molecule
rewrite(const Recipe *recipe, const Molecule *molecule, const int *match, Arena *arena)
{
	const ProductRecipe *product = recipe->products;
	Edit edit = recipe_rewrite(recipe, molecule, match, arena);

	for (int i = 0; i < product->graph.node_count; i++)
	{
		int number = match[product->atoms[i].source_atom];
		Atom *atom = &edit.draft.atoms[number];

		atom->map = molecule_fact(molecule, number, FACT_MAP);
		atom->hydrogens_fixed = true;
		if (product->atoms[i].hydrogens == UNSTATED)
			atom->hydrogens = (int16_t) molecule_fact(molecule, number, FACT_HYDROGENS);
	}
	return step_try_pack(&edit, molecule);
}

static Molecule
apply_transform(const Recipe *recipe, const Molecule *molecule, Arena *arena)
{
	ReactantMatches matches = recipe_matches(recipe, 0, molecule, arena);

	for (int i = 0; i < matches.count; i++)
	{
		Arena mark = *arena;
		Molecule product = rewrite(recipe, molecule, reactant_match(&matches, i), arena);

		if (step_changed(molecule, &product))
			return product;
		arena_rewind(arena, &mark);
		host_check_cancel();
	}
	return *molecule;
}

static Molecule
apply_first_transform(const Molecule *molecule, const void *options, Arena *arena)
{
	const Recipe *const *recipes = compiled_transforms();
	Molecule product = *molecule;

	for (int i = 0; i < TRANSFORM_COUNT && !step_changed(molecule, &product); i++)
		product = apply_transform(recipes[i], molecule, arena);
	return product;
}

Molecule
molecule_normalize(const Molecule *molecule, Arena *arena)
{
	return step_repeat(apply_first_transform, molecule, NULL, arena);
}
