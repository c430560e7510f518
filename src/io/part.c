/* Part files are JSON. Their checksum covers the numbers and not the bytes, so that a file survives
 * a change of line endings. */
#include "io/part.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>

#include "io/file.h"

static const char FORMAT[] = "morita-run";
enum { VERSION = 1 };

/* FNV-1a, a whole number at a time. */
static const uint64_t EMPTY_DIGEST = 0xcbf29ce484222325U;

static void digest(uint64_t *state, uint64_t number)
{
    *state = (*state ^ number) * 0x100000001b3U;
}

typedef struct {
    char text[17];
} hex;

static hex hex_of(uint64_t number)
{
    hex result;
    snprintf(result.text, sizeof result.text, "%016" PRIx64, number);
    return result;
}

mt_status mt_run_init(mt_run *run, mt_arena *arena, int order)
{
    MT_TRY(mt_census_init(&run->census, arena, order));
    const int count = run->census.count;
    run->parts = MT_MIN(count, count < 10000 ? 60 : 720); /* most numbers of shards divide these */
    run->fingerprint = EMPTY_DIGEST;
    for (int i = 0; i < count; i++) {
        mt_category X;
        MT_TRY(mt_category_from_label(&X, run->census.labels[i]));
        digest(&run->fingerprint, (uint64_t)run->census.labels[i].group);
        for (int j = 0; j < X.omega.cohomology->rank; j++)
            digest(&run->fingerprint, (uint64_t)X.omega.coordinates[j]);
    }
    return MT_OK;
}

int mt_part_size(const mt_run *run, int part)
{
    return (run->census.count - part) / run->parts + 1;
}

typedef struct {
    json_int_t order, part, parts, shards;
    const char *labels, *checksum;
    json_t *leaders;
} contents;

static uint64_t header_digest(const contents *file)
{
    uint64_t state = EMPTY_DIGEST;
    const json_int_t numbers[] = {file->order, file->part, file->parts, file->shards};
    for (int i = 0; i < MT_LENGTH(numbers); i++)
        digest(&state, (uint64_t)numbers[i]);
    return state;
}

mt_status mt_part_write(const char *path, const mt_run *run, int part, int shards)
{
    MT_SCRATCH(scratch);
    mt_output *output;
    MT_TRY(mt_output_open(&output, &scratch, path));
    fprintf(output->stream,
            "{\"format\": \"%s\", \"version\": %d, \"order\": %d, \"part\": %d, \"parts\": %d, "
            "\"shards\": %d,\n \"labels\": \"%s\",\n \"leaders\": [",
            FORMAT, VERSION, run->census.order, part, run->parts, shards,
            hex_of(run->fingerprint).text);
    uint64_t checksum =
        header_digest(&(contents){run->census.order, part, run->parts, .shards = shards});
    for (int i = part - 1; i < run->census.count; i += run->parts) {
        const int leader = run->census.leaders[i];
        fprintf(output->stream, i < run->parts ? "%d" : ",%d", leader);
        digest(&checksum, (uint64_t)leader);
    }
    fprintf(output->stream, "],\n \"checksum\": \"%s\"}\n", hex_of(checksum).text);
    return mt_output_commit(output);
}

static mt_status unpack(contents *file, json_t *root)
{
    const char *format = json_string_value(json_object_get(root, "format"));
    if (format == NULL || strcmp(format, FORMAT) != 0)
        return MT_FAIL(MT_INVALID, "is foreign: its format is not \"%s\"", FORMAT);
    const json_t *version = json_object_get(root, "version");
    if (json_integer_value(version) > VERSION)
        return MT_FAIL(MT_INVALID, "has format version %lld, and this morita reads up to %d",
                       json_integer_value(version), VERSION);
    json_error_t error;
    if (json_unpack_ex(root, &error, 0, "{sI sI sI sI ss ss so}", "order", &file->order, "part",
                       &file->part, "parts", &file->parts, "shards", &file->shards, "labels",
                       &file->labels, "checksum", &file->checksum, "leaders", &file->leaders) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: %s", error.text);
    uint64_t checksum = header_digest(file);
    bool sound =
        json_integer_value(version) == VERSION && file->shards >= 1 && file->shards <= INT32_MAX;
    for (size_t k = 0; k < json_array_size(file->leaders); k++) {
        const json_t *leader = json_array_get(file->leaders, k);
        sound &= json_is_integer(leader);
        digest(&checksum, (uint64_t)json_integer_value(leader));
    }
    if (!sound || strcmp(file->checksum, hex_of(checksum).text) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: its contents do not match its checksum");
    return MT_OK;
}

static mt_status enter(const contents *file, mt_run *run, int part)
{
    if (file->order != run->census.order || file->part != part)
        return MT_FAIL(MT_INVALID, "is foreign: it holds part %lld of order %lld", file->part,
                       file->order);
    if (file->parts != run->parts || strcmp(file->labels, hex_of(run->fingerprint).text) != 0 ||
        json_array_size(file->leaders) != (size_t)mt_part_size(run, part))
        return MT_FAIL(MT_INVALID, "is foreign: it was made for another list of categories");
    for (int i = part - 1, k = 0; i < run->census.count; i += run->parts, k++) {
        const json_int_t leader = json_integer_value(json_array_get(file->leaders, (size_t)k));
        if (leader < 0 || leader > i)
            return MT_FAIL(MT_INVALID, "is damaged: %s cannot have the leader %lld",
                           mt_label_format(run->census.labels[i]).text, leader);
        run->census.leaders[i] = (int)leader;
    }
    return MT_OK;
}

static void release(void *root)
{
    json_decref((json_t *)root);
}

mt_status mt_part_decode(int *shards, mt_run *run, int part, const void *bytes, size_t size)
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
    contents file;
    MT_TRY(unpack(&file, root));
    *shards = (int)file.shards;
    return enter(&file, run, part);
}
