#include "chem/helper/inchi_library.h"

#ifdef MOTIF_WITH_INCHI

#include <inchi_api.h>

#define KEY_SIZE 28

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

bool
read_inchi(const MessagePart *request, MessagePart *reply, Arena *arena)
{
	char options[] = "";
	inchi_InputINCHI input = {request[INCHI_TEXT].bytes, options};
	inchi_OutputStruct output = {0};
	int status = GetStructFromINCHI(&input, &output);
	bool ok = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && output.num_atoms > 0;

	if (ok)
	{
		reply[INCHI_ATOMS] = copy_array(MESSAGE_ARRAY(output.atom, output.num_atoms), arena);
		reply[INCHI_STEREO] = copy_array(MESSAGE_ARRAY(output.stereo0D, output.num_stereo0D), arena);
	}
	else if (output.szMessage != NULL)
		reply[INCHI_COMPLAINT] = copy_text(output.szMessage, arena);
	FreeStructFromINCHI(&output);
	return ok;
}

#endif
