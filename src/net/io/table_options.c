#include "net/io/table_options.h"

#include <stdarg.h>
#include <stdio.h>

void
add_remark(Remarks *remarks, const char *hint, const char *format, ...)
{
	Remark *remark = &remarks->items[remarks->count];
	va_list arguments;

	if (remarks->count == MAX_REMARKS)
		return;
	remarks->count++;
	remark->hint = hint;
	va_start(arguments, format);
	(void) vsnprintf(remark->message, sizeof(remark->message), format, arguments);
	va_end(arguments);
}
