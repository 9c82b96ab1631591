/* Blanks in UTF-8 text.  Besides ASCII's, they are the spaces that come with text from web pages.
 */
#ifndef MOTIF_LOAD_BLANKS_H
#define MOTIF_LOAD_BLANKS_H

#include "base/lines.h"

/* The bytes in the blank that starts the text, or 0. */
extern size_t blank_length(Span text);

extern size_t length_before_blank(Span text);
extern Span trim_blanks(Span text);

#endif
