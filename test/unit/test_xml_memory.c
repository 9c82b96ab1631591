#include "unit.h"

#include <libxml/parser.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "net/io/formats.h"

static const char document[] =
	"<?xml version='1.0' encoding='UTF-8'?><graphml xmlns='urn:a' xmlns:y='urn:b'>"
	"<key id='k' attr.name='label'/><graph edgedefault='directed'><node id='a&amp;'/><node id='b'>"
	"<data key='k'><![CDATA[x]]></data></node><edge source='a&amp;' target='b'/></graph></graphml>";

static int allocations_left;

static void *
failing_malloc(size_t size)
{
	return allocations_left-- == 0 ? NULL : malloc(size);
}

static void *
failing_realloc(void *memory, size_t size)
{
	return allocations_left-- == 0 ? NULL : realloc(memory, size);
}

/* Exits with 0 if no allocation failed, and else with 1, unless the host ends it first. */
static void
read_in_child(int allocations, Arena *arena)
{
	Problem problem;
	Network network;
	bool ok;

	allocations_left = allocations;
	xmlMemSetup(free, failing_malloc, failing_realloc, strdup);
	ok = network_from_graphml(document, (AttributeChoice){0}, arena, &problem, &network);
	_exit(!ok || allocations_left < 0);
}

static void
test_each_allocation(Arena *arena)
{
	int allocations = 0;

	xmlInitParser();
	for (int status = 1; status != 0 && allocations < 1000; allocations++)
	{
		char message[2000] = {0};
		int errors[2];
		pid_t child;

		if (pipe(errors) != 0 || (child = fork()) < 0)
			abort();
		if (child == 0)
		{
			dup2(errors[1], STDERR_FILENO);
			read_in_child(allocations, arena);
		}
		close(errors[1]);
		waitpid(child, &status, 0);
		expect(read(errors[0], message, sizeof(message) - 1) >= 0 &&
				   (status == 0 || strstr(message, "out of memory: libxml2") != NULL),
			   "allocation %d gave status %d: %s", allocations, status, message);
		close(errors[0]);
	}
	expect(allocations > 10 && allocations < 1000, "%d allocations", allocations);
}

UNIT_SUITE(xml_memory)
{
	run_test("each allocation that fails inside libxml2 is reported as that", test_each_allocation);
}
