/* The network readers' hints name their SQL arguments, where the loader's user needs its options.
 */
#ifndef MOTIF_LOAD_HINTS_H
#define MOTIF_LOAD_HINTS_H

#include "base/arena.h"

extern const char *hint_for_command_line(const char *hint, Arena *arena);

#endif
