/* This does not use gzread(), which drops whatever follows the last gzip member without a word. */
#include "load/read/stream.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#define PACKED_BYTES (32 << 10)
#define GZIP_MAGIC "\x1f\x8b"
#define GZIP_WINDOW_BITS (MAX_WBITS + 16)

static size_t
read_fully(ByteStream *stream, char *bytes, size_t count)
{
	size_t done = 0;

	while (done < count && !stream->at_end)
	{
		ssize_t got = read(stream->descriptor, bytes + done, count - done);

		if (got < 0 && errno != EINTR)
			load_fail("could not read %s: %s", stream->name, strerror(errno));
		stream->at_end = got == 0;
		done += MAX_OF(got, 0);
	}
	stream->offset += (int64_t) done;
	return done;
}

static bool
has_packed_bytes(ByteStream *stream)
{
	if (stream->inflater.avail_in == 0)
	{
		char *bytes = buffer_reserve(&stream->packed, PACKED_BYTES);

		stream->inflater.next_in = (Bytef *) bytes;
		stream->inflater.avail_in = (uInt) read_fully(stream, bytes, PACKED_BYTES);
	}
	return stream->inflater.avail_in > 0;
}

void
stream_open(ByteStream *stream, int descriptor, const char *name)
{
	struct stat status;

	*stream = (ByteStream){.name = name, .descriptor = descriptor};
	if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode))
		stream->file_size = status.st_size;
	stream->is_gzip =
		has_packed_bytes(stream) &&
		span_starts_with((Span){stream->packed.chars, stream->inflater.avail_in}, GZIP_MAGIC);
	if (stream->is_gzip && inflateInit2(&stream->inflater, GZIP_WINDOW_BITS) != Z_OK)
		load_fail("out of memory");
}

void
stream_close(ByteStream *stream)
{
	if (stream->is_gzip)
		inflateEnd(&stream->inflater);
	if (stream->name != NULL)
		close(stream->descriptor);
	buffer_free(&stream->packed);
	*stream = (ByteStream){0};
}

static size_t
read_plain(ByteStream *stream, char *bytes, size_t count)
{
	size_t held = MIN_OF(count, stream->inflater.avail_in);

	memcpy(bytes, stream->inflater.next_in, held);
	stream->inflater.next_in += held;
	stream->inflater.avail_in -= (uInt) held;
	return held + read_fully(stream, bytes + held, count - held);
}

/* Returns false at the end of the file.  Tapes and some archivers pad it with zeros. */
static bool
start_member(ByteStream *stream)
{
	z_stream *inflater = &stream->inflater;

	for (; has_packed_bytes(stream); inflater->next_in++, inflater->avail_in--)
	{
		if (*inflater->next_in == (Bytef) GZIP_MAGIC[0])
		{
			inflateReset(inflater);
			stream->in_member = true;
			return true;
		}
		if (*inflater->next_in != 0)
			load_fail("%s goes on after its gzip data, at byte %lld", stream->name,
					  (long long) stream->offset - inflater->avail_in + 1);
	}
	return false;
}

static size_t
read_gzip(ByteStream *stream, char *bytes, size_t count)
{
	z_stream *inflater = &stream->inflater;

	inflater->next_out = (Bytef *) bytes;
	inflater->avail_out = (uInt) count;
	while (inflater->avail_out > 0 && (stream->in_member || start_member(stream)))
	{
		int code;

		/* A member ends with a checksum, so there is input for as long as there is output. */
		if (!has_packed_bytes(stream))
			load_fail("%s is cut short: its gzip data has no end", stream->name);
		code = inflate(inflater, Z_NO_FLUSH);
		if (code == Z_MEM_ERROR)
			load_fail("out of memory");
		if (code != Z_OK && code != Z_STREAM_END)
			load_fail("%s is damaged: its gzip data is invalid", stream->name);
		stream->in_member = code == Z_OK;
	}
	return count - inflater->avail_out;
}

size_t
stream_read(ByteStream *stream, char *bytes, size_t count)
{
	return stream->is_gzip ? read_gzip(stream, bytes, count) : read_plain(stream, bytes, count);
}

int
stream_percent(const ByteStream *stream)
{
	return stream->file_size > 0 ? (int) MIN_OF(100 * stream->offset / stream->file_size, 100) : -1;
}
