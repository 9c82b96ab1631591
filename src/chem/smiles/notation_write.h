/* The chains, branches and ring closures of a stored molecule, for SMILES and SMARTS alike. */
#ifndef MOTIF_NOTATION_WRITE_H
#define MOTIF_NOTATION_WRITE_H

#include "base/text_buffer.h"
#include "chem/smiles/bond_directions.h"

typedef struct NotationWriter
{
	const Draft *draft; /* from molecule_unpack() */
	int closure_count;
	BondDirections directions;
	void (*write_atom)(struct NotationWriter *writer, int atom);
	void (*write_bond)(struct NotationWriter *writer, int bond);
	TextBuffer text;
	bool has_zero_bonds; /* which the block must name */
	int *marks;			 /* by atom, for arrangements; NULL if there are none */
	int *bond_numbers;	 /* in the order of the text, as CXSMILES counts them */
} NotationWriter;

extern void notation_write(NotationWriter *writer);

static inline bool
has_chirality_mark(const NotationWriter *writer, int atom)
{
	return writer->draft->atoms[atom].parity != PARITY_NONE ||
		   (writer->marks != NULL && writer->marks[atom] != PARITY_NONE);
}

/* Writes an atom's mark, if it has one.  "shows_hydrogen" says that an "H" follows. */
extern void write_chirality(NotationWriter *writer, int atom, bool shows_hydrogen);

extern void write_charge(TextBuffer *text, int charge);
extern void write_map_and_close(TextBuffer *text, int map);

/* The symbol of a bond from its "from" atom, whatever its direction. */
extern const char *bond_symbol(BondKind kind);

static inline char
direction_symbol(int direction)
{
	return direction > 0 ? '/' : '\\';
}

#endif
