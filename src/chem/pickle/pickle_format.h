/*
 * The layout of a pickle, as RDKit's MolPickler defines it.  Numbers are little-endian, a string is
 * a length of four bytes and its characters, and an index takes one byte in a small molecule and
 * four in a large one.
 *
 *   mark, 0, major, minor, patch, atom count, bond count   four bytes each; then a byte of flags
 *   TAG_ATOMS, each: element, flags, which fields follow, those fields, query, map, label, residue
 *   TAG_BONDS, each: two atoms, flags, order, direction, stereo, query, end points
 *   rings, substance groups, stereo groups                 each after its tag, if there are any
 *   conformers, and properties                             in blocks that start with their size
 *   TAG_END
 *
 * A reaction has a like header, the counts of its three sides, flags, and then the pickles of each
 * side's molecules between two tags.  Its tags take four bytes, and each closing tag is one more
 * than the one that opens.
 */
#ifndef MOTIF_PICKLE_FORMAT_H
#define MOTIF_PICKLE_FORMAT_H

#include "chem/pickle/pickle.h"

#define PICKLE_MARK 0xDEADBEEF
#define MOST_IN_SMALL_PICKLE 255
#define LONG_MAP 255
#define USUAL_HYBRIDIZATION HYBRID_SP3
#define PERMUTATION_KEY "_chiralPermutation"
#define END_POINTS_KEY "_MolFileBondEndPts"

static const char *const note_keys[NOTE_KIND_COUNT] = {"_motifSmiles", "_motifSmarts",
													   "_motifMolfile"};

typedef enum PickleTag
{
	TAG_ATOMS = 1,
	TAG_BONDS = 11,
	TAG_PROPERTIES = 18,
	TAG_END_PROPERTIES,
	TAG_RINGS,
	TAG_END = 22,
	TAG_CONFORMERS,
	TAG_MAP,
	TAG_QUERY,
	TAG_VALUE,
	TAG_NEGATED,
	TAG_CHILDREN,
	TAG_END_QUERY = 43,
	TAG_LABEL,
	TAG_RESIDUE,
	TAG_END_RESIDUE = 57,
	TAG_ATOM_PROPERTIES,
	TAG_BOND_PROPERTIES,
	TAG_SGROUPS = 61,
	TAG_STEREO_GROUPS,
	TAG_PRECISE_CONFORMERS = 64,
	TAG_TYPE_LABEL,
	TAG_SYMMETRIC_RINGS,
	TAG_FAST_RINGS,
	TAG_OTHER_RINGS,
	TAG_MONOMER = 72,
	TAG_END_MONOMER = 77,
} PickleTag;

enum
{
	REACTION_TAG_VERSION = 10000,
	REACTION_TAG_FIRST_SIDE,
	REACTION_TAG_END = 10007,
	REACTION_TAG_PROPERTIES,
	REACTION_TAG_MATCH_OPTIONS = 10010,
};

enum
{
	ATOM_HAS_RESIDUE = 1 << 1,
	ATOM_HAS_LABEL = 1 << 2,
	ATOM_HAS_MAP = 1 << 3,
	ATOM_HAS_QUERY = 1 << 4,
	ATOM_IMPLIES_NO_HYDROGENS = 1 << 5,
	ATOM_IS_AROMATIC = 1 << 6,
};

/* The fields of an atom.  Each takes a byte, but for the isotope. */
enum
{
	GIVES_CHARGE = 1 << 1,
	GIVES_CHIRALITY = 1 << 2,
	GIVES_HYBRIDIZATION = 1 << 3,
	GIVES_EXPLICIT_HYDROGENS = 1 << 4,
	GIVES_EXPLICIT_VALENCE = 1 << 5,
	GIVES_IMPLICIT_HYDROGENS = 1 << 6,
	GIVES_RADICALS = 1 << 7,
	GIVES_ISOTOPE = 1 << 8,
	KNOWN_ATOM_FIELDS = 2 * GIVES_ISOTOPE - GIVES_CHARGE,
};

enum
{
	BOND_HAS_END_POINTS = 1 << 0,
	BOND_HAS_STEREO = 1 << 1,
	BOND_HAS_DIRECTION = 1 << 2,
	BOND_HAS_ORDER = 1 << 3,
	BOND_HAS_QUERY = 1 << 4,
	BOND_IS_CONJUGATED = 1 << 5,
	BOND_IS_AROMATIC = 1 << 6,
};

/* The types of properties.  A list has a length of eight bytes. */
enum
{
	PICKLED_STRING,
	PICKLED_INT,
	PICKLED_UNSIGNED,
	PICKLED_STRINGS = 6,
	LAST_PICKLED_LIST = 11,
	PICKLED_CUSTOM = 0xFE,
};

#endif
