/* On the wire a message is its header, and then its parts without gaps. */
#include "base/helper_message.h"

typedef struct MessageHeader
{
	uint32_t code;
	uint32_t sizes[MESSAGE_PARTS];
} MessageHeader;

/* In one write, so that the other side is woken once. */
bool
message_send(const HelperMessage *message, TransferBytes write_all, Arena *arena)
{
	MessageHeader header = {.code = (uint32_t) message->code};
	size_t size = sizeof(header);
	char *bytes;
	char *next;

	for (int i = 0; i < MESSAGE_PARTS; i++)
		size += header.sizes[i] = (uint32_t) message->parts[i].size;
	bytes = arena_alloc(arena, size);
	memcpy(bytes, &header, sizeof(header));
	next = bytes + sizeof(header);
	for (int i = 0; i < MESSAGE_PARTS; i++)
	{
		if (header.sizes[i] > 0)
			memcpy(next, message->parts[i].bytes, header.sizes[i]);
		next += header.sizes[i];
	}
	return write_all(bytes, size);
}

bool
message_receive(HelperMessage *message, TransferBytes read_all, Arena *arena)
{
	MessageHeader header;

	if (!read_all(&header, sizeof(header)))
		return false;
	message->code = (int) header.code;
	for (int i = 0; i < MESSAGE_PARTS; i++)
	{
		size_t size = header.sizes[i];

		message->parts[i] = (MessagePart){ARENA_ZEROS(arena, char, size + 1), size};
		if (!read_all(message->parts[i].bytes, size))
			return false;
	}
	return true;
}
