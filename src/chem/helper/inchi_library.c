#include "chem/helper/inchi_library.h"

#ifdef MOTIF_WITH_INCHI

#include <inchi_api.h>

#define KEY_SIZE 28

/*
 * The library checks a structure that it has read against the text.  These of its flags say that
 * the atoms, the formula or the connections differ, as they do when the text was cut short.
 */
#define MISMATCHED_CONSTITUTION 0x3e

static MessagePart
copy_text(const char *text, Arena *arena)
{
	size_t length = strlen(text);

	return (MessagePart){memcpy(arena_alloc(arena, length + 1), text, length + 1), length};
}

bool
write_standard_inchi(const MessagePart *request, MessagePart *reply, Arena *arena)
{
	char options[] = "-AuxNone";
	char key[KEY_SIZE] = "";
	inchi_Input input = {
		.atom = request[INCHI_ATOMS].bytes,
		.num_atoms = (AT_NUM) MESSAGE_COUNT(request[INCHI_ATOMS], inchi_Atom),
		.stereo0D = request[INCHI_STEREO].bytes,
		.num_stereo0D = (AT_NUM) MESSAGE_COUNT(request[INCHI_STEREO], inchi_Stereo0D),
		.szOptions = options,
	};
	inchi_Output output = {0};
	int status = GetStdINCHI(&input, &output);
	bool ok = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && output.szInChI != NULL &&
			  GetStdINCHIKeyFromStdINCHI(output.szInChI, key) == INCHIKEY_OK;

	if (ok)
	{
		reply[INCHI_TEXT] = copy_text(output.szInChI, arena);
		reply[INCHI_KEY] = copy_text(key, arena);
	}
	else if (output.szMessage != NULL)
		reply[INCHI_COMPLAINT] = copy_text(output.szMessage, arena);
	FreeStdINCHI(&output);
	return ok;
}

static MessagePart
copy_array(MessagePart array, Arena *arena)
{
	if (array.size > 0)
		array.bytes = memcpy(arena_alloc(arena, array.size), array.bytes, array.size);
	return array;
}

/* The library names the layer with a syntax error only in its log, and by a code. */
static const char *
reading_complaint(const inchi_OutputStruct *output)
{
	static const char *const layers[][2] = {
		{"_FORMULA", "Syntax error in the formula"},
		{"_CONNECTIONS", "Syntax error in the connections (/c)"},
		{"_H (", "Syntax error in the hydrogens (/h)"},
		{"_CHARGE", "Syntax error in the charge (/q)"},
		{"_PROTONS", "Syntax error in the protons (/p)"},
		{"_SP2", "Syntax error in the stereo of double bonds (/b)"},
		{"_SP3", "Syntax error in the stereo of centres (/t, /m, /s)"},
		{"_ISO_ATOMS", "Syntax error in the isotopes (/i)"},
		{"", "Syntax error, or a layer that is unknown or out of place"},
	};
	const char *error = output->szLog != NULL ? strstr(output->szLog, "Syntax error") : NULL;

	for (int i = 0; error != NULL && i < COUNT_OF(layers); i++)
	{
		if (strstr(error, layers[i][0]) != NULL)
			return layers[i][1];
	}
	return output->szMessage != NULL ? output->szMessage + strspn(output->szMessage, " *") : "";
}

bool
read_inchi(const MessagePart *request, MessagePart *reply, Arena *arena)
{
	char options[] = "";
	inchi_InputINCHI input = {request[INCHI_TEXT].bytes, options};
	inchi_OutputStruct output = {0};
	int status = GetStructFromINCHI(&input, &output);
	unsigned long mismatches = output.WarningFlags[0][0] | output.WarningFlags[0][1];
	bool ok = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && output.num_atoms > 0 &&
			  (mismatches & MISMATCHED_CONSTITUTION) == 0;

	if (ok)
	{
		reply[INCHI_ATOMS] = copy_array(MESSAGE_ARRAY(output.atom, output.num_atoms), arena);
		reply[INCHI_STEREO] =
			copy_array(MESSAGE_ARRAY(output.stereo0D, output.num_stereo0D), arena);
	}
	if (!ok || mismatches != 0)
		reply[INCHI_COMPLAINT] = copy_text(reading_complaint(&output), arena);
	FreeStructFromINCHI(&output);
	return ok;
}

#endif
