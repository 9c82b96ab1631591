/* A transform compiled for applying, and the ways to apply it.  The rules are RDKit's. */
#ifndef MOTIF_RECIPE_H
#define MOTIF_RECIPE_H

#include "chem/derive/edit.h"
#include "match/matcher.h"
#include "react/transform/transform_atom.h"

typedef enum CentreChange
{
	CENTRE_KEPT,
	CENTRE_INVERTED,
	CENTRE_LOST,
	CENTRE_MADE,
} CentreChange;

typedef struct ProductAtom
{
	int source;		 /* -1 for a new atom */
	int source_atom; /* in that reactant's pattern */
	int element;	 /* WILDCARD keeps the reactant's */
	bool aromatic;
	bool frees_hydrogens; /* they follow from its valence, whatever the reactant had */
	int charge;			  /* these three may be UNSTATED */
	int hydrogens;
	int isotope;
	CentreChange centre;
	bool gain_inverts; /* see gained_ligand_inverts() */
	Parity parity; /* of a centre that is made: its written neighbours, ascending, then the rest */
} ProductAtom;

typedef struct ProductBond
{
	BondKind kind;
	BondSet kept_kinds; /* a reactant's bond of one of these stays as it is */
	bool states_parity;
	Parity parity;
	int references[2]; /* the neighbours of the "from" and "to" atoms that it refers to */
} ProductBond;

/* A reactant that gives atoms to a product.  It is a source twice if one of them is used twice. */
typedef struct ProductSource
{
	int reactant;
	int *product_atoms; /* by the pattern's atom; -1 for one that the product lacks */
} ProductSource;

typedef struct ProductRecipe
{
	Graph graph;
	ProductAtom *atoms;
	ProductBond *bonds;
	ProductSource *sources;
	int source_count;
} ProductRecipe;

typedef struct ReactantRecipe
{
	const PatternPart *part;
	const SearchPlan *plan;
	Matcher *matcher;
} ReactantRecipe;

typedef struct Recipe
{
	ReactantRecipe *reactants;
	ProductRecipe *products;
	int reactant_count;
	int product_count;
} Recipe;

/* How many of an atom's neighbours have lower numbers than this one. */
static inline int
ascending_place(const Graph *graph, int atom, int neighbour)
{
	int place = 0;

	for_each_link (link, graph, atom)
		place += link->node < neighbour;
	return place;
}

static inline void
report_too_many_outcomes(void)
{
	host_refuse("transform has too many outcomes",
				"Its matches and products pass the limit of " SPELLED(MAX_MATCH_MEGABYTES) " MB.");
}

/* Lives in the arena.  NULL, with a report, if the text is no reaction SMARTS. */
extern Recipe *recipe_compile(const char *smarts, Arena *arena, Problem *problem);

/* Each match is the molecule's atom for each of the pattern's. */
typedef struct ReactantMatches
{
	int *atoms;
	int width;
	int count;
} ReactantMatches;

static inline const int *
reactant_match(const ReactantMatches *matches, int index)
{
	return matches->atoms + (size_t) index * matches->width;
}

/* recipe_outcomes.c: every way in which a molecule fits one reactant.  Stereo is not compared. */
extern ReactantMatches recipe_matches(const Recipe *recipe, int reactant, const Molecule *molecule,
									  Arena *arena);

/* The distinct outcomes all of whose products are valid; each has the recipe's number of them. */
typedef struct Outcomes
{
	Molecule *products;
	int count;
} Outcomes;

/* recipe_outcomes.c */
extern Outcomes recipe_outcomes(const Recipe *recipe, const Molecule *reactants, Arena *arena);

/* An unpacked reactant, and where its pattern lies in it. */
typedef struct MatchedReactant
{
	Draft draft;
	const int *match;
} MatchedReactant;

/* recipe_product.c: one product, ready for edit_pack(). */
extern Edit recipe_product(const Recipe *recipe, int product, const MatchedReactant *reactants,
						   Arena *arena);

/*
 * recipe_product.c: for a recipe with one reactant and one product, the molecule as changed at one
 * match.  Its other components stay, and its atoms have their own numbers in the edit.
 */
extern Edit recipe_rewrite(const Recipe *recipe, const Molecule *molecule, const int *match,
						   Arena *arena);

#endif
