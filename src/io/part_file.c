/* Writes and reads the files of parts. They are JSON, and their checksum covers the numbers and not
 * the bytes, so that a file survives a change of line endings. */
#include "io/part_file.h"

#include <inttypes.h>
#include <jansson.h>

typedef struct {
    char text[17];
} hex;

static hex hex_of(uint64_t number)
{
    hex result;
    snprintf(result.text, sizeof result.text, "%016" PRIx64, number);
    return result;
}

typedef struct {
    json_int_t version, order, part, parts, shards;
    const char *labels, *checksum;
    json_t *numbers;
} fields;

static uint64_t header_digest(const fields *file)
{
    uint64_t state = MT_EMPTY_DIGEST;
    const json_int_t numbers[] = {file->order, file->part, file->parts, file->shards};
    for (int i = 0; i < MT_LENGTH(numbers); i++)
        mt_digest(&state, (uint64_t)numbers[i]);
    return state;
}

/* ---- Writing ---- */

mt_status mt_part_open(mt_part_writer *writer, mt_arena *arena, const char *path,
                       const mt_part_header *header, int shards)
{
    const fields file = {
        .order = header->order, .part = header->part, .parts = header->parts, .shards = shards};
    *writer = (mt_part_writer){.checksum = header_digest(&file)};
    MT_TRY(mt_output_open(&writer->output, arena, path));
    fprintf(writer->output->stream,
            "{\"format\": \"%s\", \"version\": %d, \"order\": %d, \"part\": %d, \"parts\": %d, "
            "\"shards\": %d,\n \"labels\": \"%s\",\n \"%s\": [",
            header->format->name, header->version, header->order, header->part, header->parts,
            shards, hex_of(header->fingerprint).text, header->format->list_names[header->version]);
    return MT_OK;
}

void mt_part_put(mt_part_writer *writer, int number)
{
    fprintf(writer->output->stream, writer->count++ == 0 ? "%d" : ",%d", number);
    mt_digest(&writer->checksum, (uint64_t)number);
}

mt_status mt_part_commit(mt_part_writer *writer)
{
    fprintf(writer->output->stream, "],\n \"checksum\": \"%s\"}\n", hex_of(writer->checksum).text);
    return mt_output_commit(writer->output);
}

/* ---- Reading ---- */

static mt_status unpack(fields *file, json_t *root, const mt_part_format *format)
{
    const char *name = json_string_value(json_object_get(root, "format"));
    if (name == NULL || strcmp(name, format->name) != 0)
        return MT_FAIL(MT_INVALID, "is foreign: its format is not \"%s\"", format->name);
    file->version = json_integer_value(json_object_get(root, "version"));
    if (file->version > format->newest)
        return MT_FAIL(MT_INVALID, "has format version %lld, and this morita reads up to %d",
                       file->version, format->newest);
    if (file->version < 1)
        return MT_FAIL(MT_INVALID, "is damaged: it has no format version");
    json_error_t error;
    if (json_unpack_ex(root, &error, 0, "{sI sI sI sI ss ss so}", "order", &file->order, "part",
                       &file->part, "parts", &file->parts, "shards", &file->shards, "labels",
                       &file->labels, "checksum", &file->checksum,
                       format->list_names[file->version], &file->numbers) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: %s", error.text);
    return MT_OK;
}

static mt_status take_numbers(mt_part_contents *contents, mt_arena *arena, const fields *file)
{
    const size_t count = json_array_size(file->numbers);
    int64_t *numbers;
    MT_NEW(numbers, arena, (int64_t)count);
    uint64_t checksum = header_digest(file);
    bool sound = json_is_array(file->numbers) && file->shards >= 1 && file->shards <= INT32_MAX;
    for (size_t k = 0; k < count; k++) {
        const json_t *number = json_array_get(file->numbers, k);
        sound &= json_is_integer(number);
        numbers[k] = json_integer_value(number);
        mt_digest(&checksum, (uint64_t)numbers[k]);
    }
    if (!sound || strcmp(file->checksum, hex_of(checksum).text) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: its contents do not match its checksum");
    *contents = (mt_part_contents){
        .shards = (int)file->shards, .count = (int64_t)count, .numbers = numbers};
    return MT_OK;
}

mt_status mt_part_refuse_foreign(void)
{
    return MT_FAIL(MT_INVALID, "is foreign: it was made for another list of categories");
}

static void release(void *root)
{
    json_decref((json_t *)root);
}

mt_status mt_part_parse(mt_part_contents *contents, mt_arena *arena, const mt_part_header *expected,
                        const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    json_error_t error;
    const size_t mark = size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    json_t *root =
        json_loadb((const char *)bytes + mark, size - mark, JSON_REJECT_DUPLICATES, &error);
    if (root == NULL && json_error_code(&error) == json_error_out_of_memory)
        return MT_FAIL(MT_NO_MEMORY, "cannot be read: out of memory");
    if (root == NULL)
        return MT_FAIL(MT_INVALID, "is damaged: it is not JSON in UTF-8 (line %d: %s)", error.line,
                       error.text);
    MT_TRY(mt_arena_defer(&scratch, release, root));
    fields file;
    MT_TRY(unpack(&file, root, expected->format));
    MT_TRY(take_numbers(contents, arena, &file));
    if (file.order != expected->order || file.part != expected->part)
        return MT_FAIL(MT_INVALID, "is foreign: it holds part %lld of order %lld", file.part,
                       file.order);
    if (file.parts != expected->parts || file.version != expected->version ||
        strcmp(file.labels, hex_of(expected->fingerprint).text) != 0)
        return mt_part_refuse_foreign();
    return MT_OK;
}
