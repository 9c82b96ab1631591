#include "pg/index/slices/directory.h"

Directory
read_directory(Relation index, const Meta *meta)
{
	Directory directory = {(int) meta->segment_count,
						   palloc(sizeof(DirectoryEntry) * meta->segment_count)};
	Buffer pin = InvalidBuffer;

	for (int done = 0; done < directory.count; done += PER_PAGE(DirectoryEntry))
	{
		BlockNumber block = page_list_block(&meta->directory, done / PER_PAGE(DirectoryEntry));

		memcpy(directory.entries + done, pin_page(index, block, meta->directory.stamp, &pin),
			   sizeof(DirectoryEntry) * Min(PER_PAGE(DirectoryEntry), directory.count - done));
	}
	unpin(&pin);
	return directory;
}
