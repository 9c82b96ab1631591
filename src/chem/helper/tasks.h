/*
 * What motif-helper can be asked, through host_ask_helper().  A new task takes a code here, a
 * function in this folder, and a line in tasks.c.
 */
#ifndef MOTIF_HELPER_TASKS_H
#define MOTIF_HELPER_TASKS_H

#include "base/helper_message.h"

typedef enum HelperTask
{
	TASK_LAYOUT,	  /* see layout.h */
	TASK_WRITE_INCHI, /* see inchi_library.h */
	TASK_READ_INCHI,
	TASK_COUNT,
} HelperTask;

/* The reply's parts lie in the arena or in the request.  Its code is false if the task failed. */
extern HelperMessage run_helper_task(const HelperMessage *request, Arena *arena);

#endif
