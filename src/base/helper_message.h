/*
 * What passes between a host and the helper program: a code and a few arrays.  Both are built from
 * one source and run on one machine, so the arrays hold plain structs, without pointers.
 */
#ifndef MOTIF_HELPER_MESSAGE_H
#define MOTIF_HELPER_MESSAGE_H

#include "base/arena.h"

#define MESSAGE_PARTS 4

typedef struct MessagePart
{
	void *bytes;
	size_t size;
} MessagePart;

typedef struct HelperMessage
{
	int code; /* of a request, its task; of a reply, whether the task succeeded */
	MessagePart parts[MESSAGE_PARTS];
} HelperMessage;

#define MESSAGE_ARRAY(items, count) ((MessagePart){items, sizeof(*(items)) * (size_t) (count)})
#define MESSAGE_COUNT(part, Type) ((int) ((part).size / sizeof(Type)))

/* How the helper ends when it cannot reply. */
enum
{
	HELPER_EXIT_NO_MEMORY = 10,
	HELPER_EXIT_OTHER_VERSION = 11,
};

/* Reads or writes all the bytes, or returns false. */
typedef bool (*TransferBytes)(void *bytes, size_t size);

extern bool message_send(const HelperMessage *message, TransferBytes write_all, Arena *arena);

/* A zero byte follows each part, so text needs none of its own. */
extern bool message_receive(HelperMessage *message, TransferBytes read_all, Arena *arena);

#endif
