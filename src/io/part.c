/* Computes the parts of a classification, and turns them into lists of numbers and back. */
#include "io/part.h"

#include "equivalence/neighbours.h"
#include "io/part_file.h"

enum { WITH_LEADERS = 1, WITH_LINKS = 2 }; /* the versions */
static const char *const LIST_NAMES[] = {[WITH_LEADERS] = "leaders", [WITH_LINKS] = "links"};
static const mt_part_format FORMAT = {
    .name = "morita-run", .newest = WITH_LINKS, .list_names = LIST_NAMES};

/* An order with more groups has parts with links: these are 128 and 192. */
enum { MOST_GROUPS_WITH_LEADERS = 1000 };

static mt_status digest_labels(uint64_t *state, const mt_census *census)
{
    *state = MT_EMPTY_DIGEST;
    for (int number = 1; number <= census->group_count; number++) {
        MT_POLL();
        const mt_orbit_table *table = census->tables[number];
        for (int orbit = 0; orbit < table->count; orbit++) {
            mt_digit v[MT_VECTOR_ROOM];
            mt_space_decode(v, &table->space, table->orbits[orbit].place);
            mt_digest(state, (uint64_t)number);
            for (int j = 0; j < table->space.rank; j++)
                mt_digest(state, (uint64_t)v[j]);
        }
    }
    return MT_OK;
}

mt_status mt_run_init(mt_run *run, mt_arena *arena, int order)
{
    *run = (mt_run){.with_links = mt_catalogue_count(order) > MOST_GROUPS_WITH_LEADERS};
    MT_TRY(mt_census_init(&run->census, arena, order));
    run->parts = mt_part_count(run->census.count);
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

static mt_part_header header_of(const mt_run *run, int part)
{
    return (mt_part_header){.format = &FORMAT,
                            .version = run->with_links ? WITH_LINKS : WITH_LEADERS,
                            .order = run->census.order,
                            .part = part,
                            .parts = run->parts,
                            .fingerprint = run->fingerprint};
}

/* ---- Writing ---- */

typedef struct {
    mt_census *census;
    mt_part_writer file;
    int category, dual; /* the last link */
} number_writer;

static mt_status write_link(void *data, mt_label from, mt_label to)
{
    number_writer *writer = data;
    const int category = mt_census_number(writer->census, from);
    const int dual = mt_census_number(writer->census, to);
    if (category == dual || (category == writer->category && dual == writer->dual))
        return MT_OK;
    mt_part_put(&writer->file, writer->category = category);
    mt_part_put(&writer->file, writer->dual = dual);
    mt_census_join(writer->census, category, dual);
    return MT_OK;
}

static mt_status write_numbers(number_writer *writer, const mt_run *run, int part)
{
    const mt_census *census = &run->census;
    for (int i = part - 1; !run->with_links && i < census->count; i += run->parts)
        mt_part_put(&writer->file, census->leaders[i]);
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
    const mt_part_header header = header_of(run, part);
    number_writer writer = {.census = &run->census};
    MT_TRY(mt_part_open(&writer.file, &scratch, path, &header, shards));
    MT_TRY(write_numbers(&writer, run, part));
    return mt_part_commit(&writer.file);
}

/* ---- Reading ---- */

static mt_status enter_leaders(const mt_part_contents *file, mt_run *run, int part)
{
    if (file->count != mt_part_size(run, part))
        return mt_part_refuse_foreign();
    for (int i = part - 1, k = 0; i < run->census.count; i += run->parts, k++) {
        const long long leader = file->numbers[k];
        if (leader < 0 || leader > i)
            return MT_FAIL(MT_INVALID, "is damaged: %s cannot have the leader %lld",
                           mt_label_format(mt_census_label(&run->census, i)).text, leader);
        run->census.leaders[i] = (int)leader;
    }
    return MT_OK;
}

static mt_status enter_links(const mt_part_contents *file, mt_census *census)
{
    const int64_t count = file->count;
    if (count % 2 != 0)
        return MT_FAIL(MT_INVALID, "is damaged: its last link has one end");
    for (int64_t k = 0; k < count; k += 2) {
        const long long a = file->numbers[k], b = file->numbers[k + 1];
        if (MT_MIN(a, b) < 0 || MT_MAX(a, b) >= census->count)
            return MT_FAIL(MT_INVALID, "is damaged: there is no link from %lld to %lld", a, b);
        mt_census_join(census, (int)a, (int)b);
    }
    return MT_OK;
}

mt_status mt_part_decode(int *shards, mt_run *run, int part, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    const mt_part_header header = header_of(run, part);
    mt_part_contents file;
    MT_TRY(mt_part_parse(&file, &scratch, &header, bytes, size));
    *shards = file.shards;
    return run->with_links ? enter_links(&file, &run->census) : enter_leaders(&file, run, part);
}
