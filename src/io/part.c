/* Computes, writes and reads the parts of a classification. They are JSON, and their checksum
 * covers the numbers and not the bytes, so that a file survives a change of line endings. */
#include "io/part.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>

#include "equivalence/neighbours.h"
#include "io/file.h"

static const char FORMAT[] = "morita-run";
enum { WITH_LEADERS = 1, WITH_LINKS = 2 }; /* the versions */
static const char *const LIST_NAMES[] = {[WITH_LEADERS] = "leaders", [WITH_LINKS] = "links"};

/* An order with more groups has parts with links: these are 128 and 192. */
enum { MOST_GROUPS_WITH_LEADERS = 1000 };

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

static mt_status digest_labels(uint64_t *state, const mt_census *census)
{
    *state = EMPTY_DIGEST;
    for (int number = 1; number <= census->group_count; number++) {
        MT_POLL();
        const mt_orbit_table *table = census->tables[number];
        for (int orbit = 0; orbit < table->count; orbit++) {
            mt_digit v[MT_VECTOR_ROOM];
            mt_space_decode(v, &table->space, table->orbits[orbit].place);
            digest(state, (uint64_t)number);
            for (int j = 0; j < table->space.rank; j++)
                digest(state, (uint64_t)v[j]);
        }
    }
    return MT_OK;
}

mt_status mt_run_init(mt_run *run, mt_arena *arena, int order)
{
    *run = (mt_run){.with_links = mt_catalogue_count(order) > MOST_GROUPS_WITH_LEADERS};
    MT_TRY(mt_census_init(&run->census, arena, order));
    const int count = run->census.count;
    run->parts = MT_MIN(count, count < 10000 ? 60 : 720); /* most numbers of shards divide these */
    return digest_labels(&run->fingerprint, &run->census);
}

int mt_part_size(const mt_run *run, int part)
{
    if (!run->with_links)
        return (run->census.count - part) / run->parts + 1;
    int size = 0;
    for (int number = part; number <= run->census.group_count; number += run->parts)
        size += run->census.tables[number]->count;
    return size;
}

typedef struct {
    json_int_t version, order, part, parts, shards;
    const char *labels, *checksum;
    json_t *numbers; /* the leaders or the links */
} contents;

static uint64_t header_digest(const contents *file)
{
    uint64_t state = EMPTY_DIGEST;
    const json_int_t numbers[] = {file->order, file->part, file->parts, file->shards};
    for (int i = 0; i < MT_LENGTH(numbers); i++)
        digest(&state, (uint64_t)numbers[i]);
    return state;
}

/* ---- Writing ---- */

typedef struct {
    mt_census *census;
    FILE *stream;
    uint64_t checksum;
    int64_t count;
    int category, dual; /* the last link */
} number_writer;

static void write_number(number_writer *writer, int number)
{
    fprintf(writer->stream, writer->count++ == 0 ? "%d" : ",%d", number);
    digest(&writer->checksum, (uint64_t)number);
}

static mt_status write_link(void *data, mt_label from, mt_label to)
{
    number_writer *writer = data;
    const int category = mt_census_number(writer->census, from);
    const int dual = mt_census_number(writer->census, to);
    if (category == dual || (category == writer->category && dual == writer->dual))
        return MT_OK;
    write_number(writer, writer->category = category);
    write_number(writer, writer->dual = dual);
    mt_census_join(writer->census, category, dual);
    return MT_OK;
}

static mt_status write_numbers(number_writer *writer, const mt_run *run, int part)
{
    const mt_census *census = &run->census;
    for (int i = part - 1; !run->with_links && i < census->count; i += run->parts)
        write_number(writer, census->leaders[i]);
    for (int number = part; run->with_links && number <= census->group_count; number += run->parts)
        MT_TRY(mt_neighbours_visit(census->tables, number, write_link, writer));
    return MT_OK;
}

mt_status mt_part_compute(mt_run *run, const char *path, int part, int shards)
{
    MT_SCRATCH(scratch);
    if (!run->with_links && !run->classified) {
        MT_TRY(mt_census_fill(&run->census, NULL));
        run->classified = true;
    }
    const int version = run->with_links ? WITH_LINKS : WITH_LEADERS;
    mt_output *output;
    MT_TRY(mt_output_open(&output, &scratch, path));
    fprintf(output->stream,
            "{\"format\": \"%s\", \"version\": %d, \"order\": %d, \"part\": %d, \"parts\": %d, "
            "\"shards\": %d,\n \"labels\": \"%s\",\n \"%s\": [",
            FORMAT, version, run->census.order, part, run->parts, shards,
            hex_of(run->fingerprint).text, LIST_NAMES[version]);
    const contents header = {
        .order = run->census.order, .part = part, .parts = run->parts, .shards = shards};
    number_writer writer = {
        .census = &run->census, .stream = output->stream, .checksum = header_digest(&header)};
    MT_TRY(write_numbers(&writer, run, part));
    fprintf(output->stream, "],\n \"checksum\": \"%s\"}\n", hex_of(writer.checksum).text);
    return mt_output_commit(output);
}

/* ---- Reading ---- */

static mt_status unpack(contents *file, json_t *root)
{
    const char *format = json_string_value(json_object_get(root, "format"));
    if (format == NULL || strcmp(format, FORMAT) != 0)
        return MT_FAIL(MT_INVALID, "is foreign: its format is not \"%s\"", FORMAT);
    file->version = json_integer_value(json_object_get(root, "version"));
    if (file->version > WITH_LINKS)
        return MT_FAIL(MT_INVALID, "has format version %lld, and this morita reads up to %d",
                       file->version, WITH_LINKS);
    if (file->version < WITH_LEADERS)
        return MT_FAIL(MT_INVALID, "is damaged: it has no format version");
    json_error_t error;
    if (json_unpack_ex(root, &error, 0, "{sI sI sI sI ss ss so}", "order", &file->order, "part",
                       &file->part, "parts", &file->parts, "shards", &file->shards, "labels",
                       &file->labels, "checksum", &file->checksum, LIST_NAMES[file->version],
                       &file->numbers) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: %s", error.text);
    uint64_t checksum = header_digest(file);
    bool sound = json_is_array(file->numbers) && file->shards >= 1 && file->shards <= INT32_MAX;
    for (size_t k = 0; k < json_array_size(file->numbers); k++) {
        const json_t *number = json_array_get(file->numbers, k);
        sound &= json_is_integer(number);
        digest(&checksum, (uint64_t)json_integer_value(number));
    }
    if (!sound || strcmp(file->checksum, hex_of(checksum).text) != 0)
        return MT_FAIL(MT_INVALID, "is damaged: its contents do not match its checksum");
    return MT_OK;
}

static json_int_t number_at(const contents *file, size_t k)
{
    return json_integer_value(json_array_get(file->numbers, k));
}

static mt_status enter_leaders(const contents *file, mt_run *run, int part)
{
    for (int i = part - 1, k = 0; i < run->census.count; i += run->parts, k++) {
        const json_int_t leader = number_at(file, (size_t)k);
        if (leader < 0 || leader > i)
            return MT_FAIL(MT_INVALID, "is damaged: %s cannot have the leader %lld",
                           mt_label_format(mt_census_label(&run->census, i)).text, leader);
        run->census.leaders[i] = (int)leader;
    }
    return MT_OK;
}

static mt_status enter_links(const contents *file, mt_census *census)
{
    const size_t count = json_array_size(file->numbers);
    if (count % 2 != 0)
        return MT_FAIL(MT_INVALID, "is damaged: its last link has one end");
    for (size_t k = 0; k < count; k += 2) {
        const json_int_t a = number_at(file, k), b = number_at(file, k + 1);
        if (MT_MIN(a, b) < 0 || MT_MAX(a, b) >= census->count)
            return MT_FAIL(MT_INVALID, "is damaged: there is no link from %lld to %lld", a, b);
        mt_census_join(census, (int)a, (int)b);
    }
    return MT_OK;
}

static mt_status enter(const contents *file, mt_run *run, int part)
{
    if (file->order != run->census.order || file->part != part)
        return MT_FAIL(MT_INVALID, "is foreign: it holds part %lld of order %lld", file->part,
                       file->order);
    if (file->parts != run->parts || strcmp(file->labels, hex_of(run->fingerprint).text) != 0 ||
        run->with_links != (file->version == WITH_LINKS) ||
        (!run->with_links && json_array_size(file->numbers) != (size_t)mt_part_size(run, part)))
        return MT_FAIL(MT_INVALID, "is foreign: it was made for another list of categories");
    return run->with_links ? enter_links(file, &run->census) : enter_leaders(file, run, part);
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
