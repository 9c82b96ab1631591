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
		.atom = request[INCHI_REQUEST_ATOMS].bytes,
		.num_atoms = (AT_NUM) MESSAGE_COUNT(request[INCHI_REQUEST_ATOMS], inchi_Atom),
		.stereo0D = request[INCHI_REQUEST_STEREO].bytes,
		.num_stereo0D = (AT_NUM) MESSAGE_COUNT(request[INCHI_REQUEST_STEREO], inchi_Stereo0D),
		.szOptions = options,
	};
	inchi_Output output = {0};
	int status = GetStdINCHI(&input, &output);
	bool ok = (status == inchi_Ret_OKAY || status == inchi_Ret_WARNING) && output.szInChI != NULL &&
			  GetStdINCHIKeyFromStdINCHI(output.szInChI, key) == INCHIKEY_OK;

	if (ok)
	{
		reply[INCHI_REPLY_TEXT] = copy_text(output.szInChI, arena);
		reply[INCHI_REPLY_KEY] = copy_text(key, arena);
	}
	else if (output.szMessage != NULL)
		reply[INCHI_REPLY_COMPLAINT] = copy_text(output.szMessage, arena);
	FreeStdINCHI(&output);
	return ok;
}

#endif
