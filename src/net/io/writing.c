#include "net/io/writing.h"

#include <libxml/chvalid.h>
#include <libxml/xmlstring.h>
#include <stdarg.h>
#include <stdio.h>

#include "net/builder.h"

#define REPLACEMENT_CHARACTER 0xfffd

void
output_format(Output *output, const char *format, ...)
{
	char text[256];
	va_list arguments;

	va_start(arguments, format);
	(void) vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	output_string(output, text);
}

static void
output_entity(Output *output, int character)
{
	const char *name = character == '&'	  ? "amp"
					   : character == '"' ? "quot"
					   : character == '<' ? "lt"
					   : character == '>' ? "gt"
										  : NULL;

	if (!xmlIsCharQ(character))
		output->unfit_character = character;
	if (name != NULL)
		output_format(output, "&%s;", name);
	else
		output_format(output, "&#%d;", character);
}

void
output_escaped(Output *output, const char *string)
{
	for (int length; *string != '\0'; string += MAX_OF(length, 1))
	{
		int character;

		length = (int) strnlen(string, 4);
		character = xmlGetUTF8Char((const xmlChar *) string, &length);
		if (character >= ' ' && character <= '~' && strchr("&\"<>", character) == NULL)
			output_chars(output, string, 1);
		else
			output_entity(output, character > 0 ? character : REPLACEMENT_CHARACTER);
	}
}

char *
write_text(Writer write, const void *subject, bool is_xml, Problem *problem)
{
	Output output = {0};

	write(&output, subject);
	if (is_xml && output.unfit_character != 0)
	{
		problem_report(problem, PROBLEM_UNSUPPORTED,
					   "A name or label has the character U+%04X, which XML cannot hold.",
					   output.unfit_character);
		return NULL;
	}
	if (output.length > NETWORK_MAX_BYTES)
	{
		problem_report(problem, PROBLEM_TOO_LARGE, "The text may have at most %d bytes.",
					   NETWORK_MAX_BYTES);
		return NULL;
	}
	output = (Output){.chars = host_alloc(NULL, output.length + 1)};
	write(&output, subject);
	output.chars[output.length] = '\0';
	return output.chars;
}
