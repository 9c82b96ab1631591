/*
 * The stored molecule, read in place at any alignment.  docs/formats.md describes the bytes.
 *
 * Each fact about the atoms is a bit field in a column of one byte an atom, so that the matcher
 * tests all atoms with a vector compare.  A value that does not fit has the field's highest code,
 * and stands in a record instead.
 */
#ifndef MOTIF_MOLECULE_H
#define MOTIF_MOLECULE_H

#include "base/bits.h"
#include "chem/draft.h"
#include "chem/summary.h"

#define MOLECULE_FORMAT 1

/* Offsets. */
#define MOLECULE_VERSION_AT 0
#define MOLECULE_FLAGS_AT 1
#define MOLECULE_RING_COUNT_AT 2
#define MOLECULE_SUMMARY_AT 4
#define MOLECULE_STRUCTURE_AT (MOLECULE_SUMMARY_AT + SUMMARY_BYTES)
#define MOLECULE_COLUMNS_AT (MOLECULE_STRUCTURE_AT + 8)

/* Flags. */
#define MOLECULE_HAS_HYDROGEN_ATOMS 1

/* A bond byte. */
#define BOND_KIND_MASK 7
#define BOND_IN_RING 8
#define BOND_CODE_MASK (BOND_KIND_MASK | BOND_IN_RING)
#define BOND_PARITY_SHIFT 4

/* A record is an atom (two bytes), a Fact (one) and a value (four). */
#define RECORD_BYTES 7
#define ANNEX_ATOM UINT16_MAX /* that of the records which hold an Annex */

typedef enum AtomColumn
{
	COLUMN_TYPE, /* these two are part of the structure */
	COLUMN_STATE,
	COLUMN_SHAPE, /* these are derived from it */
	COLUMN_BONDING,
	COLUMN_RING,
	COLUMN_COUNT,
	COLUMN_NONE = COLUMN_COUNT,
} AtomColumn;

typedef enum Fact
{
	/* Those that records may hold.  Their numbers are stored. */
	FACT_HYDROGENS, /* not counting hydrogen atoms: the SMARTS "h" */
	FACT_CHARGE,
	FACT_ISOTOPE,
	FACT_MAP,
	FACT_STEREO_GROUP,
	FACT_ANNEX,
	FACT_DEGREE = 8,
	FIRST_DERIVED_FACT = FACT_DEGREE,
	FACT_CONNECTIONS,
	FACT_RING_COUNT,
	FACT_VALENCE,
	FACT_RING_BONDS,
	FACT_SMALLEST_RING,

	/* Those that always fit their field. */
	FACT_ELEMENT,
	FACT_AROMATIC,
	FACT_TYPE, /* the element, plus AROMATIC_TYPE */
	FACT_PARITY,
	FACT_HYBRIDIZATION,

	/* Those that are counted over an atom's neighbours when a pattern asks. */
	FACT_TOTAL_HYDROGENS,
	FIRST_NEIGHBOUR_FACT = FACT_TOTAL_HYDROGENS,
	FACT_HEAVY_DEGREE,
	FACT_HETERO_NEIGHBOURS,
	FACT_ALIPHATIC_HETERO_NEIGHBOURS,
	FACT_COUNT,
} Fact;

#define AROMATIC_TYPE 128

typedef struct Field
{
	uint8_t column;
	uint8_t shift;
	uint8_t mask;
	uint8_t bias;	/* added to a value to give its code */
	bool overflows; /* the code "mask" points to a record */
} Field;

/* A fact without a column is 0 unless a record says otherwise. */
static const Field fact_fields[FIRST_NEIGHBOUR_FACT] = {
	[FACT_ELEMENT] = {COLUMN_TYPE, 0, 127, 0, false},
	[FACT_AROMATIC] = {COLUMN_TYPE, 7, 1, 0, false},
	[FACT_TYPE] = {COLUMN_TYPE, 0, 255, 0, false},
	[FACT_HYDROGENS] = {COLUMN_STATE, 0, 7, 0, true},
	[FACT_CHARGE] = {COLUMN_STATE, 3, 7, 3, true},
	[FACT_PARITY] = {COLUMN_STATE, 6, 3, 0, false},
	[FACT_DEGREE] = {COLUMN_SHAPE, 0, 7, 0, true},
	[FACT_CONNECTIONS] = {COLUMN_SHAPE, 3, 7, 0, true},
	[FACT_RING_COUNT] = {COLUMN_SHAPE, 6, 3, 0, true},
	[FACT_VALENCE] = {COLUMN_BONDING, 0, 7, 0, true},
	[FACT_RING_BONDS] = {COLUMN_BONDING, 3, 7, 0, true},
	[FACT_SMALLEST_RING] = {COLUMN_RING, 0, 31, 0, true},
	[FACT_HYBRIDIZATION] = {COLUMN_RING, 5, 7, 0, false},
	[FACT_ISOTOPE] = {COLUMN_NONE, 0, 0, 0, true},
	[FACT_MAP] = {COLUMN_NONE, 0, 0, 0, true},
	[FACT_STEREO_GROUP] = {COLUMN_NONE, 0, 0, 0, true},
};

typedef struct Records
{
	const uint8_t *bytes; /* sorted by atom, then by fact */
	int count;
} Records;

typedef struct Molecule
{
	const uint8_t *bytes;
	int size;
	int atom_count;
	int closure_count;
	int number_bytes; /* of an atom number */
	const uint8_t *columns[COLUMN_COUNT];
	const uint8_t *parent_bonds; /* from each atom's parent in the SMILES to the atom */
	const uint8_t *parents;		 /* an atom without a parent has its own number */
	const uint8_t *closures;	 /* the earlier atom, the later atom, the bond from the earlier */
	Records records[2];			 /* of the structure; of derived facts */
} Molecule;

static inline int
atom_number_bytes(int atom_count)
{
	return atom_count <= 256 ? 1 : 2;
}

static inline int
molecule_atom_count(const uint8_t *bytes)
{
	return load_u16(bytes + MOLECULE_STRUCTURE_AT);
}

static inline void
molecule_view(const uint8_t *bytes, int size, Molecule *molecule)
{
	size_t atoms = molecule_atom_count(bytes);
	size_t closures = load_u16(bytes + MOLECULE_STRUCTURE_AT + 2);
	size_t records = load_u32(bytes + MOLECULE_STRUCTURE_AT + 4);
	size_t width = atom_number_bytes((int) atoms);
	const uint8_t *next = bytes + MOLECULE_COLUMNS_AT;

	molecule->bytes = bytes;
	molecule->size = size;
	molecule->atom_count = (int) atoms;
	molecule->closure_count = (int) closures;
	molecule->number_bytes = (int) width;
	molecule->columns[COLUMN_TYPE] = next;
	molecule->columns[COLUMN_STATE] = next += atoms;
	molecule->parent_bonds = next += atoms;
	molecule->parents = next += atoms;
	molecule->closures = next += atoms * width;
	molecule->records[0] = (Records){next += closures * (2 * width + 1), (int) records};
	molecule->columns[COLUMN_SHAPE] = next += records * RECORD_BYTES;
	molecule->columns[COLUMN_BONDING] = next += atoms;
	molecule->columns[COLUMN_RING] = next += atoms;
	next += atoms;
	molecule->records[1] = (Records){next, (int) ((unsigned) (bytes + size - next) / RECORD_BYTES)};
}

/* The span that "=" compares.  Equal molecules have equal spans. */
static inline const uint8_t *
molecule_structure(const Molecule *molecule, int *size)
{
	const uint8_t *start = molecule->bytes + MOLECULE_STRUCTURE_AT;

	*size = (int) (molecule->columns[COLUMN_SHAPE] - start);
	return start;
}

static inline const Records *
molecule_records(const Molecule *molecule, Fact fact)
{
	return &molecule->records[fact >= FIRST_DERIVED_FACT];
}

/* The first of the records at or after an atom and a fact; one past the last if there is none. */
extern const uint8_t *records_seek(const Records *records, int atom, Fact fact);

extern int molecule_recorded_fact(const Molecule *molecule, int atom, Fact fact);

/* Any fact before FIRST_NEIGHBOUR_FACT. */
static inline int
molecule_fact(const Molecule *molecule, int atom, Fact fact)
{
	Field field = fact_fields[fact];
	int code;

	if (field.column == COLUMN_NONE)
		return molecule->records[0].count == 0 ? 0 : molecule_recorded_fact(molecule, atom, fact);
	code = molecule->columns[field.column][atom] >> field.shift & field.mask;
	if (UNLIKELY(field.overflows && code == field.mask))
		return molecule_recorded_fact(molecule, atom, fact);
	return code - field.bias;
}

/* Whether it has arrangements or structural groups. */
static inline bool
molecule_has_annex(const Molecule *molecule)
{
	return molecule->records[0].count > 0 &&
		   load_u16(molecule->columns[COLUMN_SHAPE] - RECORD_BYTES) == ANNEX_ATOM;
}

/* Sets only those of a draft, in its arena.  The molecule must have some. */
extern void molecule_unpack_annex(const Molecule *molecule, Draft *draft);

/* Fills the edges and their bond bytes: each atom's bond from its parent, then the closures. */
extern Graph molecule_graph(const Molecule *molecule, Arena *arena, uint8_t **bond_bytes);

/* The draft has the stored atom order and the edges of molecule_graph(), but no ring list. */
extern Draft molecule_unpack(const Molecule *molecule, Arena *arena);

static inline int
molecule_component_count(const Molecule *molecule, const Draft *unpacked)
{
	return molecule->atom_count + molecule->closure_count - unpacked->graph.edge_count;
}

extern int molecule_compare(const Molecule *a, const Molecule *b);

#endif
