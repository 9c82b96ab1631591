/*
 * The cartridge's types, over motif's stored forms.
 *
 * A mol is a molgraph, a qmol a molpattern and a bfp a fingerprint.  An sfp is a countprint of the
 * external scheme.  A reaction is a molreaction, or a moltransform if it was given as SMARTS.
 *
 * A mol may have a text attached, in records that follow those of its derived facts.  They lie
 * outside the structure and name no atom, so motif's own functions pass over them.
 */
#ifndef MOTIF_RDKIT_CARTRIDGE_VALUES_H
#define MOTIF_RDKIT_CARTRIDGE_VALUES_H

#include "pg/mol/mol_value.h"

/* These numbers are stored, in the place of a record's fact. */
typedef enum Attachment
{
	ATTACHED_NOTHING,
	ATTACHED_MOLFILE = 0x80, /* the drawing that it was read from */
	ATTACHED_SMARTS,		 /* what it means as a query, read as a qmol is */
	ATTACHED_LOWER_BOUND,	 /* it sorts before all its stereoisomers; only in index conditions */
	ATTACHED_UPPER_BOUND,
} Attachment;

static inline Attachment
mol_attachment(const Molecule *molecule)
{
	const uint8_t *last = molecule->bytes + molecule->size - RECORD_BYTES;

	if (molecule->records[1].count == 0 || load_u16(last) != ANNEX_ATOM)
		return ATTACHED_NOTHING;
	return (Attachment) last[2];
}

/* The molecule must have an attachment. */
extern char *mol_attached_text(const Molecule *molecule, Arena *arena);

/* Replaces any attachment that the molecule has. */
extern Datum mol_with_attachment(const Molecule *molecule, Attachment kind, const char *text);

/* For a SMARTS that is known to be good. */
extern Datum qmol_datum(const char *smarts);

/* The cartridge's way with bad text: warns, and makes the function's result NULL. */
extern Datum warn_of_bad_input(FunctionCallInfo fcinfo, const char *what, const char *input,
							   const Problem *problem);

/* Copies a result out of an arena, and releases that. */
extern Datum finish_cstring(const char *text, Arena *arena);

#endif
