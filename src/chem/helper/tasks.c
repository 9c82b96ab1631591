#include "chem/helper/tasks.h"

#include "chem/helper/inchi_library.h"
#include "chem/helper/layout.h"

typedef bool (*TaskFunction)(const MessagePart *request, MessagePart *reply, Arena *arena);

#ifdef MOTIF_WITH_COORDGEN
static bool
lay_out(const MessagePart *request, MessagePart *reply, Arena *arena)
{
	LayoutJob job = {request[LAYOUT_OPTIONS].bytes, request[LAYOUT_ATOMS].bytes,
					 MESSAGE_COUNT(request[LAYOUT_ATOMS], LayoutAtom), request[LAYOUT_BONDS].bytes,
					 MESSAGE_COUNT(request[LAYOUT_BONDS], LayoutBond)};

	reply[LAYOUT_ATOMS] = request[LAYOUT_ATOMS];
	return coordgen_place(&job);
}
#endif

static const TaskFunction tasks[TASK_COUNT] = {
#ifdef MOTIF_WITH_COORDGEN
	[TASK_LAYOUT] = lay_out,
#endif
#ifdef MOTIF_WITH_INCHI
	[TASK_WRITE_INCHI] = write_standard_inchi,
	[TASK_READ_INCHI] = read_inchi,
#endif
};

HelperMessage
run_helper_task(const HelperMessage *request, Arena *arena)
{
	HelperMessage reply = {0};

	if (request->code >= 0 && request->code < TASK_COUNT && tasks[request->code] != NULL)
		reply.code = tasks[request->code](request->parts, reply.parts, arena);
	return reply;
}
