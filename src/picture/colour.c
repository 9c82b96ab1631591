/* A viewer paints a colour that it does not know black, so a misspelt one is refused here. */
#include "picture/colour.h"

#include "base/lines.h"

#define LONGEST_COLOUR 60

/* Those of CSS Color Level 4, each with a space after it. */
static const char names[] =
	"aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue "
	"blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk "
	"crimson currentcolor cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey "
	"darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen "
	"darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink deepskyblue "
	"dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite "
	"gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki "
	"lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan "
	"lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen "
	"lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime limegreen linen "
	"magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen "
	"mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream "
	"mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid "
	"palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum "
	"powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown "
	"seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen "
	"steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow "
	"yellowgreen ";

/* "words" are in lower case, and each ends in a space. */
static bool
is_one_of(Span text, const char *words)
{
	for (const char *word = words; *word != '\0'; word = strchr(word, ' ') + 1)
	{
		ptrdiff_t same = 0;

		while (same < text.length && text.chars[same] >= 'A' &&
			   (text.chars[same] | 0x20) == word[same])
			same++;
		if (same == text.length && word[same] == ' ')
			return true;
	}
	return false;
}

bool
is_no_colour(const char *text)
{
	return is_one_of(span_of(text), "none transparent ");
}

bool
is_colour(const char *text)
{
	size_t length = strlen(text);
	const char *opening = strchr(text, '(');

	if (text[0] == '#')
		return strspn(text + 1, "0123456789abcdefABCDEF") == length - 1 &&
			   (length == 4 || length == 5 || length == 7 || length == 9);
	if (opening == NULL)
		return is_one_of(span_of(text), names);
	return length <= LONGEST_COLOUR &&
		   is_one_of(span_between(text, opening), "rgb rgba hsl hsla ") &&
		   strcmp(opening + 1 + strspn(opening + 1, "0123456789.,%/ "), ")") == 0;
}
