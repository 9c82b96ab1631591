/* The helper's calls of the IUPAC library. */
#ifndef MOTIF_HELPER_INCHI_LIBRARY_H
#define MOTIF_HELPER_INCHI_LIBRARY_H

#include "base/helper_message.h"

/* A structure, which TASK_WRITE_INCHI takes: arrays of inchi_Atom and of inchi_Stereo0D. */
enum
{
	INCHI_ATOMS,
	INCHI_STEREO,
};

/* An identifier, which it gives: all text.  After a failure only the library's complaint may be
 * there. */
enum
{
	INCHI_TEXT,
	INCHI_KEY,
	INCHI_COMPLAINT,
};

extern bool write_standard_inchi(const MessagePart *request, MessagePart *reply, Arena *arena);

/* TASK_READ_INCHI takes INCHI_TEXT with its terminator, and gives a structure, a complaint, or
 * both. */
extern bool read_inchi(const MessagePart *request, MessagePart *reply, Arena *arena);

#endif
