/*
 * The bits that all matches share say little where a pattern has alternatives: "c[Cl,Br]" names no
 * element for its second atom.  So the pattern is signed again for each alternative, here as "cCl"
 * and as "cBr".  Bits common to all of them are required outright, and the rest become a choice.  A
 * recursive part that must match adds its own bits in the same way.
 *
 * Atoms and bonds are varied one at a time, so the work is a sum over them and not a product. Every
 * limit in this file drops a demand and never adds one, so no hit is lost.
 */
#include "screen/screen.h"

/* Past these, a screen asks for less than it could. */
#define MAX_ALTERNATIVES 48
#define MAX_RECURSIONS_IN_ALTERNATIVE 4
#define ATOM_BUDGET 3000 /* atoms signed, over all alternatives */

/* One way to satisfy an atom's expression. */
typedef struct Alternative
{
	Profile profile;
	int recursion_count;
	int recursions[MAX_RECURSIONS_IN_ALTERNATIVE]; /* parts that must match here */
} Alternative;

typedef struct Alternatives
{
	int count;
	Alternative *items;
} Alternatives;

typedef struct ScreenBuilder
{
	const Pattern *pattern;
	const PatternProfile *profile;
	int signature_words;
	Arena *arena;	/* for the screen */
	Arena *scratch; /* for all else */
	int budget;
} ScreenBuilder;

/* A screen that is being put together. */
typedef struct Demand
{
	uint64_t words[MAX_SIGNATURE_WORDS];
	Disjunction *choices;
	int choice_count;
	int choice_capacity;
} Demand;

static void demand_part(ScreenBuilder *builder, int part, const Profile *first_atom,
						Demand *demand);

static Alternative
conjoin(Alternative a, const Alternative *b)
{
	profile_intersect(&a.profile, &b->profile);
	for (int i = 0; i < b->recursion_count && a.recursion_count < MAX_RECURSIONS_IN_ALTERNATIVE;
		 i++)
		a.recursions[a.recursion_count++] = b->recursions[i];
	return a;
}

static Alternatives
combine_alternatives(ScreenBuilder *builder, Alternatives a, Alternatives b, bool both)
{
	int count = both ? a.count * b.count : a.count + b.count;
	Alternatives result = {count, ARENA_ARRAY(builder->scratch, Alternative, count)};

	if (!both)
	{
		memcpy(result.items, a.items, sizeof(Alternative) * a.count);
		memcpy(result.items + a.count, b.items, sizeof(Alternative) * b.count);
		return result;
	}
	for (int i = 0; i < a.count; i++)
	{
		for (int j = 0; j < b.count; j++)
			result.items[i * b.count + j] = conjoin(a.items[i], &b.items[j]);
	}
	return result;
}

/* The disjunctive normal form, or where that is too long, the expression's bounds as one term. */
static Alternatives
list_alternatives(ScreenBuilder *builder, int number)
{
	const AtomExpr *expr = &builder->pattern->exprs.items[number];
	Alternative *bounds;

	host_check_stack();
	if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
	{
		Alternatives a = list_alternatives(builder, expr->left);
		Alternatives b = list_alternatives(builder, expr->right);

		if ((expr->kind == EXPR_AND ? a.count * b.count : a.count + b.count) <= MAX_ALTERNATIVES)
			return combine_alternatives(builder, a, b, expr->kind == EXPR_AND);
	}
	bounds = ARENA_ARRAY(builder->scratch, Alternative, 1);
	*bounds = (Alternative){builder->profile->exprs[number],
							expr->kind == EXPR_RECURSIVE && !expr->negated,
							{expr->left}};
	return (Alternatives){1, bounds};
}

/* An atom such as [!#6] is one of a few usual elements, or else an exotic one. */
static Alternatives
split_by_element(ScreenBuilder *builder, const Alternative *whole)
{
	static const int usual[] = {HYDROGEN, NITROGEN, OXYGEN,	 FLUORINE, PHOSPHORUS,
								SULFUR,	  CHLORINE, BROMINE, IODINE};
	Alternatives result = {0, ARENA_ARRAY(builder->scratch, Alternative, COUNT_OF(usual) + 1)};
	Alternative rest = *whole;

	for (int i = 0; i < COUNT_OF(usual); i++)
	{
		Alternative one = *whole;

		for (int aromatic = 0; aromatic < 2; aromatic++)
		{
			one.profile.elements[aromatic][0] &= bit_at(usual[i]);
			one.profile.elements[aromatic][1] = 0;
			rest.profile.elements[aromatic][0] &= ~bit_at(usual[i]);
		}
		if (profile_element(&one.profile) != WILDCARD)
			result.items[result.count++] = one;
	}
	if (result.count == 0 || profile_allows(&rest.profile, false) ||
		profile_allows(&rest.profile, true))
		result.items[result.count++] = rest;
	return result;
}

static bool
is_unnamed_heteroatom(const Profile *profile)
{
	return !bits_have(profile->elements[false], CARBON) &&
		   !bits_have(profile->elements[true], CARBON) && profile_element(profile) == WILDCARD;
}

static PartProfile
copy_profile(ScreenBuilder *builder, const PatternPart *part, const PartProfile *profile)
{
	PartProfile copy = {ARENA_ARRAY(builder->scratch, Profile, part->graph.node_count),
						ARENA_ARRAY(builder->scratch, BondSet, part->graph.edge_count)};

	memcpy(copy.atoms, profile->atoms, sizeof(Profile) * part->graph.node_count);
	memcpy(copy.bonds, profile->bonds, sizeof(BondSet) * part->graph.edge_count);
	return copy;
}

static PartProfile
narrow_atom(ScreenBuilder *builder, const PatternPart *part, const PartProfile *wide, int atom,
			const Profile *bounds)
{
	PartProfile narrow = copy_profile(builder, part, wide);

	profile_intersect(&narrow.atoms[atom], bounds);
	profile_propagate(part, &narrow);
	return narrow;
}

static void
demand_bits(ScreenBuilder *builder, const PatternPart *part, const PartProfile *profile,
			Demand *demand)
{
	host_check_cancel();
	builder->budget -= part->graph.node_count;
	add_part_signature(part, profile, builder->scratch, demand->words, builder->signature_words);
}

static void
demand_recursions(ScreenBuilder *builder, const Alternative *alternative, const Profile *atom,
				  Demand *demand)
{
	for (int i = 0; i < alternative->recursion_count && builder->budget > 0; i++)
		demand_part(builder, alternative->recursions[i], atom, demand);
}

/* Leaves out the bits in "known". */
static Screen
finish_screen(ScreenBuilder *builder, const Demand *demand, const uint64_t *known)
{
	Screen screen = {.choice_count = demand->choice_count, .choices = demand->choices};
	ScreenWord words[MAX_SIGNATURE_WORDS];

	for (int i = 0; i < builder->signature_words; i++)
	{
		uint64_t bits = demand->words[i] & ~(known != NULL ? known[i] : 0);

		if (bits != 0)
			words[screen.word_count++] = (ScreenWord){bits, i};
	}
	screen.words = ARENA_ARRAY(builder->arena, ScreenWord, screen.word_count);
	memcpy(screen.words, words, sizeof(ScreenWord) * screen.word_count);
	return screen;
}

static void
demand_one_of(ScreenBuilder *builder, const Demand *options, int count, Demand *demand)
{
	Disjunction choice = {count, ARENA_ARRAY(builder->arena, Screen, count)};

	for (int word = 0; word < builder->signature_words; word++)
	{
		uint64_t common = UINT64_MAX;

		for (int i = 0; i < count; i++)
			common &= options[i].words[word];
		demand->words[word] |= common;
	}
	for (int i = 0; i < count; i++)
	{
		choice.options[i] = finish_screen(builder, &options[i], demand->words);
		if (choice.options[i].word_count + choice.options[i].choice_count == 0)
			return;
	}
	*ARENA_PUSH(builder->arena, demand->choices, demand->choice_count, demand->choice_capacity) =
		choice;
}

/* Whether each alternative has a recursion with as many atoms as the part. */
static bool
all_restate(const ScreenBuilder *builder, const PatternPart *part, Alternatives alternatives)
{
	for (const Alternative *item = alternatives.items;
		 item < alternatives.items + alternatives.count; item++)
	{
		if (item->recursion_count == 0 ||
			builder->pattern->parts[item->recursions[0]].graph.node_count < part->graph.node_count)
			return false;
	}
	return true;
}

/* Returns whether the atom's recursions restate the part, as a list of tautomers does. */
static bool
demand_atom(ScreenBuilder *builder, const PatternPart *part, const PartProfile *profile, int atom,
			Demand *demand)
{
	Alternatives alternatives = list_alternatives(builder, part->atoms[atom].expr);
	Demand *options;
	bool restates;

	if (alternatives.count == 1 && is_unnamed_heteroatom(&alternatives.items->profile))
		alternatives = split_by_element(builder, alternatives.items);
	if (alternatives.count == 1)
		demand_recursions(builder, alternatives.items, &profile->atoms[atom], demand);
	if (alternatives.count == 1 || alternatives.count * part->graph.node_count > builder->budget)
		return false;
	restates = part->graph.edge_count > 0 && all_restate(builder, part, alternatives);
	options = ARENA_ZEROS(builder->scratch, Demand, alternatives.count);
	for (int i = 0; i < alternatives.count; i++)
	{
		const Alternative *alternative = &alternatives.items[i];
		PartProfile narrow = narrow_atom(builder, part, profile, atom, &alternative->profile);

		if (memcmp(&narrow.atoms[atom], &profile->atoms[atom], sizeof(Profile)) != 0)
			demand_bits(builder, part, &narrow, &options[i]);
		demand_recursions(builder, alternative, &narrow.atoms[atom], &options[i]);
	}
	demand_one_of(builder, options, alternatives.count, demand);
	return restates;
}

static void
demand_bond(ScreenBuilder *builder, const PatternPart *part, const PartProfile *profile, int bond,
			Demand *demand)
{
	static const BondSet classes[] = {BONDS_OF_KIND(BOND_SINGLE),	BONDS_OF_KIND(BOND_DOUBLE),
									  BONDS_OF_KIND(BOND_TRIPLE),	BONDS_OF_KIND(BOND_QUADRUPLE),
									  BONDS_OF_KIND(BOND_AROMATIC), COORDINATION_BONDS};
	Demand *options;
	int count = 0;

	/* The signature has views of its own for "single or aromatic". */
	if (bond_set_order(profile->bonds[bond]) != BOND_NONE || profile->bonds[bond] == 0)
		return;
	options = ARENA_ZEROS(builder->scratch, Demand, COUNT_OF(classes));
	for (int i = 0; i < COUNT_OF(classes); i++)
	{
		PartProfile narrow;

		if ((profile->bonds[bond] & classes[i]) == 0)
			continue;
		narrow = copy_profile(builder, part, profile);
		narrow.bonds[bond] &= classes[i];
		profile_propagate(part, &narrow);
		demand_bits(builder, part, &narrow, &options[count++]);
	}
	demand_one_of(builder, options, count, demand);
}

static void
demand_part(ScreenBuilder *builder, int number, const Profile *first_atom, Demand *demand)
{
	const PatternPart *part = &builder->pattern->parts[number];
	PartProfile profile = builder->profile->parts[number];
	bool is_restated = false; /* then varying its bonds would add little */

	if (first_atom != NULL)
		profile = narrow_atom(builder, part, &profile, 0, first_atom);
	demand_bits(builder, part, &profile, demand);
	for (int i = 0; i < part->graph.node_count + part->graph.edge_count && builder->budget > 0; i++)
	{
		Arena mark = *builder->scratch;

		if (i < part->graph.node_count)
			is_restated |= demand_atom(builder, part, &profile, i, demand);
		else if (!is_restated)
			demand_bond(builder, part, &profile, i - part->graph.node_count, demand);
		arena_rewind(builder->scratch, &mark);
	}
}

Screen
screen_for_pattern(const Pattern *pattern, const PatternProfile *profile, int signature_words,
				   Arena *arena)
{
	StackArena stack;
	ScreenBuilder builder = {pattern,	 profile, signature_words, arena, arena_on_stack(&stack),
							 ATOM_BUDGET};
	Demand demand = {0};

	demand_part(&builder, pattern->part_count - 1, NULL, &demand);
	arena_release(builder.scratch);
	return finish_screen(&builder, &demand, NULL);
}

Screen
screen_for_bits(const uint8_t *bits, int word_count, Arena *arena)
{
	Screen screen = {.words = ARENA_ARRAY(arena, ScreenWord, word_count)};

	for (int i = 0; i < word_count; i++)
	{
		if (load_word(bits + 8 * i) != 0)
			screen.words[screen.word_count++] = (ScreenWord){load_word(bits + 8 * i), i};
	}
	return screen;
}

static void
unite_screen_bits(const Screen *screen, uint64_t *words)
{
	for (int i = 0; i < screen->word_count; i++)
		words[screen->words[i].index] |= screen->words[i].bits;
	for (int i = 0; i < screen->choice_count; i++)
	{
		for (int option = 0; option < screen->choices[i].option_count; option++)
			unite_screen_bits(&screen->choices[i].options[option], words);
	}
}

int
screen_bit_count(const Screen *screen)
{
	uint64_t words[MAX_SIGNATURE_WORDS] = {0};
	int count = 0;

	unite_screen_bits(screen, words);
	for (int i = 0; i < MAX_SIGNATURE_WORDS; i++)
		count += count_bits(words[i]);
	return count;
}

bool
screen_passes(const Screen *screen, const uint8_t *signature)
{
	for (const ScreenWord *word = screen->words; word < screen->words + screen->word_count; word++)
	{
		if ((word->bits & ~load_word(signature + (size_t) 8 * word->index)) != 0)
			return false;
	}
	for (const Disjunction *choice = screen->choices;
		 choice < screen->choices + screen->choice_count; choice++)
	{
		int option = 0;

		while (option < choice->option_count && !screen_passes(&choice->options[option], signature))
			option++;
		if (option == choice->option_count)
			return false;
	}
	return true;
}
