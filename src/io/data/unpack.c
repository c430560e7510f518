/* Inflates gzip data with zlib, and names the binary formats that morita does not read. The data
 * are inflated twice: first only to count, so that the limit holds before anything is allocated. */
#define ZLIB_CONST
#include <zlib.h>

#include "io/data/syntax.h"

enum { CHUNK = 1 << 14, GZIP_WINDOW = 16 + MAX_WBITS };

static bool has_signature(const char *bytes, size_t size, size_t offset, const char *signature)
{
    const size_t length = strlen(signature);
    return size >= offset + length && memcmp(bytes + offset, signature, length) == 0;
}

static bool is_gzip(const char *bytes, size_t size)
{
    return has_signature(bytes, size, 0, "\x1F\x8B");
}

static mt_status refuse_binary(const char *bytes, size_t size)
{
    static const struct {
        size_t offset;
        const char *signature, *message;
    } formats[] = {
        {0, "PK\3\4", "a workbook or an archive; save the sheet as CSV"},
        {0, "\xD0\xCF\x11\xE0", "a workbook or an archive; save the sheet as CSV"},
        {0, "\x1F\x8B", "compressed twice; unpack it once with gunzip"},
        {4, "1AY&SY", "compressed by bzip2; unpack it, or compress it with gzip"},
        {0, "\xFD\x37zXZ", "compressed by xz; unpack it, or compress it with gzip"},
        {0, "\x28\xB5\x2F\xFD", "compressed by zstd; unpack it, or compress it with gzip"},
        {0, "\x93NUMPY", "a binary array of NumPy; write it with np.savetxt(FILE, a.ravel())"},
        {0, "MATLAB ", "a binary file of MATLAB; write the array as text"},
        {0, "\x89HDF", "an HDF5 file; write the array as text"},
        {0, "%PDF-", "a PDF file; copy the table into a text file"},
        {257, "ustar", "a tar archive; unpack it, and give one of its files"},
    };
    for (int i = 0; i < MT_LENGTH(formats); i++)
        if (has_signature(bytes, size, formats[i].offset, formats[i].signature) &&
            (formats[i].signature[0] != 'M' || has_signature(bytes, size, 11, "MAT-file")))
            return MT_FAIL(MT_INVALID, "this is %s", formats[i].message);
    return MT_OK;
}

static voidpf allocate(voidpf arena, uInt count, uInt size)
{
    return mt_arena_alloc(arena, count, size);
}

static void leave_to_arena(voidpf arena, voidpf address)
{
    (void)arena;
    (void)address;
}

/* Another member may follow the first, as after `cat a.gz b.gz`, and so may padding. */
static mt_status next_member(bool *more, z_stream *z)
{
    while (z->avail_in > 0 && *z->next_in == 0) {
        z->next_in++;
        z->avail_in--;
    }
    *more = z->avail_in > 0;
    if (*more && !is_gzip((const char *)z->next_in, z->avail_in))
        return MT_FAIL(MT_INVALID, "other data follow the gzip data");
    MT_ENSURE(inflateReset(z) == Z_OK);
    return MT_OK;
}

/* `out` is NULL to count the bytes. */
static mt_status inflate_all(char *out, size_t *total, const char *bytes, size_t size, size_t limit)
{
    MT_SCRATCH(scratch);
    z_stream z = {.next_in = (const Bytef *)bytes,
                  .avail_in = (uInt)size,
                  .zalloc = allocate,
                  .zfree = leave_to_arena,
                  .opaque = &scratch};
    if (inflateInit2(&z, GZIP_WINDOW) != Z_OK)
        return MT_NO_MEMORY;
    *total = 0;
    for (bool more = true; more;) {
        MT_POLL();
        Bytef chunk[CHUNK];
        z.next_out = chunk;
        z.avail_out = CHUNK;
        const int result = inflate(&z, Z_NO_FLUSH);
        if (result == Z_MEM_ERROR)
            return MT_NO_MEMORY;
        if (result != Z_OK && result != Z_STREAM_END)
            return MT_FAIL(MT_INVALID, "the gzip data are %s",
                           result == Z_BUF_ERROR ? "cut short" : "damaged");
        if (out != NULL)
            memcpy(out + *total, chunk, CHUNK - z.avail_out);
        *total += CHUNK - z.avail_out;
        if (*total > limit)
            return MT_FAIL(MT_LIMIT,
                           "unpacked, the data are past the limit of %zu MiB on file size",
                           limit >> 20);
        if (result == Z_STREAM_END)
            MT_TRY(next_member(&more, &z));
    }
    return MT_OK;
}

mt_status mt_bytes_unpack(const char **bytes, size_t *size, mt_arena *arena, size_t limit)
{
    if (*size > limit)
        return MT_FAIL(MT_LIMIT, "the data are past the limit of %zu MiB on file size",
                       limit >> 20);
    if (is_gzip(*bytes, *size)) {
        size_t total;
        char *out;
        MT_TRY(inflate_all(NULL, &total, *bytes, *size, limit));
        MT_NEW(out, arena, (int64_t)total + 1);
        MT_TRY(inflate_all(out, &total, *bytes, *size, limit));
        *bytes = out;
        *size = total;
    }
    return refuse_binary(*bytes, *size);
}
