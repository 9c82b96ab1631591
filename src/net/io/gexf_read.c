/* Gephi's GEXF.  Nested nodes join the outer graph, and a dynamic graph is read without its times.
 */
#include "base/text_buffer.h"
#include "net/io/file_graph.h"
#include "net/io/xml_stream.h"

typedef enum GexfKind
{
	GEXF_OTHER,
	GEXF_DOCUMENT,
	GEXF_ROOT,
	GEXF_GRAPH,
	GEXF_ATTRIBUTES,
	GEXF_ATTRIBUTE,
	GEXF_DEFAULT,
	GEXF_NODES,
	GEXF_NODE,
	GEXF_EDGES,
	GEXF_EDGE,
	GEXF_VALUES,
	GEXF_VALUE,
} GexfKind;

/* Nodes and edges each declare attributes of their own, and may use the same ids for them. */
typedef struct AttributeClass
{
	StringTable ids;
	Span *titles;
	int count;
	int capacity;
	FileElement defaults;
} AttributeClass;

typedef struct GexfElement
{
	GexfKind kind;
	AttributeClass *class; /* NULL for the attributes of the graph itself */
	bool is_directed;
	Span id; /* or the source of an edge */
	Span target;
	Span title;
	FileElement record;
} GexfElement;

typedef struct GexfReader
{
	FileGraph graph;
	Arena *arena;
	GexfElement *open; /* by depth; 0 is the document */
	int depth;
	TextBuffer text;
	bool has_graph;
	AttributeClass of_nodes;
	AttributeClass of_edges;
} GexfReader;

static const char *const usual_attributes[ROLE_COUNT] = {
	[ROLE_NAME] = "label", "name", [ROLE_NODE_LABEL] = "label", [ROLE_EDGE_LABEL] = "label", "kind",
};

static GexfKind
kind_of(const char *name, GexfKind parent)
{
	static const struct
	{
		const char *name;
		GexfKind parent;
		GexfKind kind;
	} children[] = {
		{"edge", GEXF_EDGES, GEXF_EDGE},
		{"node", GEXF_NODES, GEXF_NODE},
		{"attvalue", GEXF_VALUES, GEXF_VALUE},
		{"attvalues", GEXF_NODE, GEXF_VALUES},
		{"attvalues", GEXF_EDGE, GEXF_VALUES},
		{"nodes", GEXF_GRAPH, GEXF_NODES},
		{"nodes", GEXF_NODE, GEXF_NODES},
		{"edges", GEXF_GRAPH, GEXF_EDGES},
		{"edges", GEXF_NODE, GEXF_EDGES},
		{"gexf", GEXF_DOCUMENT, GEXF_ROOT},
		{"graph", GEXF_ROOT, GEXF_GRAPH},
		{"attributes", GEXF_GRAPH, GEXF_ATTRIBUTES},
		{"attribute", GEXF_ATTRIBUTES, GEXF_ATTRIBUTE},
		{"default", GEXF_ATTRIBUTE, GEXF_DEFAULT},
	};

	for (int i = 0; i < COUNT_OF(children); i++)
	{
		if (children[i].parent == parent && strcmp(children[i].name, name) == 0)
			return children[i].kind;
	}
	return GEXF_OTHER;
}

static bool
require(GexfReader *reader, const XmlTag *tag, const char *name, Span *value)
{
	return xml_required_attribute(&reader->graph.source, tag, name, reader->arena, value);
}

/* A mutual edge goes both ways, as an undirected one does. */
static bool
read_direction(GexfReader *reader, const XmlTag *tag, const char *name, bool *is_directed)
{
	Span value = xml_attribute(tag, name);

	if (value.chars == NULL)
		return true;
	*is_directed = span_is_word(value, "directed");
	return *is_directed || span_is_word(value, "undirected") || span_is_word(value, "mutual") ||
		   source_error(&reader->graph.source, tag->place, "\"%s\" has an unknown value", name);
}

/* Gephi writes an empty value where there is none. */
static void
record_value(GexfReader *reader, FileElement *record, Span title, Span value)
{
	if (value.length > 0 && file_graph_wants(&reader->graph, title))
		record_attribute(&reader->graph, record, title, lasting_copy(value, reader->arena));
}

static bool
open_graph(GexfReader *reader, const XmlTag *tag, GexfElement *graph)
{
	if (reader->has_graph)
		return source_problem(&reader->graph.source, tag->place, PROBLEM_UNSUPPORTED,
							  "the file holds a second graph");
	reader->has_graph = true;
	if (!read_direction(reader, tag, "defaultedgetype", &graph->is_directed))
		return false;
	reader->graph.builder.is_directed = graph->is_directed;
	return true;
}

static bool
open_item(GexfReader *reader, const XmlTag *tag, GexfElement *item)
{
	static const char *const built_in[] = {"label", "kind", "weight", "pid"};

	item->class = item->kind == GEXF_NODE ? &reader->of_nodes : &reader->of_edges;
	item->record = item->class->defaults;
	item->record.place = tag->place;
	for (int i = 0; i < COUNT_OF(built_in); i++)
		record_value(reader, &item->record, span_of(built_in[i]), xml_attribute(tag, built_in[i]));
	if (item->kind == GEXF_NODE)
		return require(reader, tag, "id", &item->id);
	return require(reader, tag, "source", &item->id) &&
		   require(reader, tag, "target", &item->target) &&
		   read_direction(reader, tag, "type", &item->is_directed);
}

/* GEXF 1.0 has "id" for "for".  An attribute that was never declared is its own title. */
static bool
open_value(GexfReader *reader, const XmlTag *tag, GexfElement *item)
{
	Span id = xml_attribute(tag, "for");
	int number;

	if (id.chars == NULL && !require(reader, tag, "id", &id))
		return false;
	number = string_table_find(&item->class->ids, id);
	record_value(reader, &item->record, number >= 0 ? item->class->titles[number] : id,
				 xml_attribute(tag, "value"));
	return true;
}

static bool
open_attribute(GexfReader *reader, const XmlTag *tag, GexfElement *attribute)
{
	Span title = xml_attribute(tag, "title");

	if (!require(reader, tag, "id", &attribute->id))
		return false;
	attribute->title = title.chars != NULL ? lasting_copy(title, reader->arena) : attribute->id;
	return true;
}

static AttributeClass *
class_named(GexfReader *reader, Span name)
{
	if (span_is_word(name, "node"))
		return &reader->of_nodes;
	return span_is_word(name, "edge") ? &reader->of_edges : NULL;
}

static bool
on_open(void *context, const XmlTag *tag)
{
	GexfReader *reader = context;
	const GexfElement *parent = &reader->open[reader->depth];
	GexfElement *element = &reader->open[++reader->depth];

	*element = (GexfElement){kind_of(tag->name, parent->kind), parent->class, parent->is_directed};
	switch (element->kind)
	{
		case GEXF_GRAPH:
			return open_graph(reader, tag, element);
		case GEXF_ATTRIBUTES:
			element->class = class_named(reader, xml_attribute(tag, "class"));
			return true;
		case GEXF_ATTRIBUTE:
			return open_attribute(reader, tag, element);
		case GEXF_DEFAULT:
			reader->text.length = 0;
			return true;
		case GEXF_NODE:
		case GEXF_EDGE:
			return open_item(reader, tag, element);
		case GEXF_VALUE:
			return open_value(reader, tag, element - 2);
		case GEXF_OTHER:
			if (parent->kind == GEXF_GRAPH &&
				(strcmp(tag->name, "node") == 0 || strcmp(tag->name, "edge") == 0))
				return source_error(&reader->graph.source, tag->place, "expected <%ss> around it",
									tag->name);
			return parent->kind != GEXF_DOCUMENT ||
				   source_error(&reader->graph.source, tag->place, "expected <gexf>");
		default:
			return true;
	}
}

static void
on_text(void *context, Span text)
{
	GexfReader *reader = context;

	for (int i = 0; i < text.length && reader->open[reader->depth].kind == GEXF_DEFAULT; i++)
		text_add_char(&reader->text, text.chars[i]);
}

static bool
on_close(void *context)
{
	GexfReader *reader = context;
	const GexfElement *element = &reader->open[reader->depth--];
	AttributeClass *class = element->class;

	if (element->kind == GEXF_NODE)
		return file_graph_add_node(&reader->graph, element->id, &element->record);
	if (element->kind == GEXF_EDGE)
	{
		reader->graph.builder.is_directed |= element->is_directed;
		file_graph_add_edge(&reader->graph, element->id, element->target, element->is_directed,
							&element->record);
	}
	else if (element->kind == GEXF_DEFAULT && class != NULL)
		record_value(reader, &class->defaults, element[-1].title,
					 (Span){reader->text.chars, reader->text.length});
	else if (element->kind == GEXF_ATTRIBUTE && class != NULL &&
			 string_table_add(&class->ids, element->id) == class->count)
		*ARENA_PUSH(reader->arena, class->titles, class->count, class->capacity) = element->title;
	return true;
}

bool
network_from_gexf(const char *text, AttributeChoice choice, Arena *arena, Problem *problem,
				  Network *network)
{
	StackArena stack;
	Arena *scratch = arena_on_stack(&stack);
	GexfReader reader = {
		.arena = scratch,
		.open = ARENA_ZEROS(scratch, GexfElement, NETWORK_MAX_NESTING + 1),
		.text = {.arena = scratch},
		.of_nodes.ids.arena = scratch,
		.of_edges.ids.arena = scratch,
	};
	XmlHandlers handlers = {on_open, on_close, on_text, &reader};
	TextCursor *source = &reader.graph.source;
	bool ok;

	reader.open[0].kind = GEXF_DOCUMENT;
	file_graph_init(&reader.graph, text, choice, usual_attributes, scratch, problem);
	ok = xml_stream(source, &handlers) &&
		 (reader.has_graph || source_error(source, source->end, "the file holds no <graph>")) &&
		 file_graph_finish(&reader.graph, arena, network);
	arena_release(scratch);
	return ok;
}
