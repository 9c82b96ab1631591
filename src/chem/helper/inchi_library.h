/* The helper's calls of the IUPAC library. */
#ifndef MOTIF_HELPER_INCHI_LIBRARY_H
#define MOTIF_HELPER_INCHI_LIBRARY_H

#include "base/helper_message.h"

/* The parts of a request for TASK_WRITE_INCHI: arrays of inchi_Atom and of inchi_Stereo0D. */
enum
{
	INCHI_REQUEST_ATOMS,
	INCHI_REQUEST_STEREO,
};

/* Those of its reply, all text.  After a failure only the library's complaint may be there. */
enum
{
	INCHI_REPLY_TEXT,
	INCHI_REPLY_KEY,
	INCHI_REPLY_COMPLAINT,
};

extern bool write_standard_inchi(const MessagePart *request, MessagePart *reply, Arena *arena);

#endif
