/* Writes N, F and R as tables of decimals in the layouts of other programs. Every symbol that N
 * admits gets a row, also if it is 0, since those programs find the sizes of their matrices from
 * the rows. The files are renamed into place only when all are complete. */
#include <morita/symbol_files.h>

#include <errno.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

#include "arith/cyclotomic/decimal.h"
#include "base/dictionary.h"
#include "base/portable.h"
#include "io/file.h"
#include "io/symbol_folder.h"

/* The indices of mt_symbol that the columns hold, ended by -1. */
static const int all_f[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1}, all_r[] = {0, 1, 2, 3, 4, -1};
static const int objects_f[] = {0, 1, 2, 3, 4, 7, -1}, objects[] = {0, 1, 2, -1};
static const int categorydata_f[] = {0, 1, 2, 3, 5, 4, 6, 8, 7, 9, -1};

typedef struct {
    const char *header, *separator;
    const char *names[MT_SYMBOL_NORM]; /* of the files for N, F and R, or NULL */
    const int *columns[MT_SYMBOL_NORM];
} layout_rules;

static const layout_rules layouts[] = {
    [MT_LAYOUT_CATEGORYDATA] = {.separator = " ",
                                .names = {"Nabc.txt", "F.txt", "R.txt"},
                                .columns = {objects, categorydata_f, all_r}},
    [MT_LAYOUT_CATEGORYDATA_8] = {.separator = " ",
                                  .names = {"Nabc.txt", "F.txt", "R.txt"},
                                  .columns = {objects, objects_f, objects}},
    [MT_LAYOUT_ANYONWIKI] = {.separator = "\t",
                             .names = {"Nabc.txt", "F.tsv", "R.tsv"},
                             .columns = {objects, objects_f, objects}},
    [MT_LAYOUT_TENSORCATEGORIES] = {
        .header = "# TensorCategories symbol_format_version=1 symbol_convention=bonderson\n",
        .separator = ", ",
        .names = {NULL, "F.csv", "R.csv"},
        .columns = {NULL, all_f, all_r}}};

typedef struct {
    mt_arena *arena;
    const layout_rules *layout;
    int digits;
    mt_symbol_kind kind;
    FILE *out;
    mt_dictionary values; /* the addresses of a value and its rescaling */
    int64_t capacity;
    const char **texts; /* the last two columns of each */
} exporter;

static mt_status spell_value(const char **text, exporter *e, const mt_symbol *symbol)
{
    const uintptr_t key[] = {(uintptr_t)symbol->value, (uintptr_t)symbol->rescaling};
    int number;
    MT_TRY(mt_dictionary_add(&number, e->arena, &e->values, key, sizeof key));
    MT_RESERVE(e->texts, e->capacity, e->arena, number + 1);
    if (e->texts[number] == NULL) {
        MT_SCRATCH(scratch);
        const char *parts[2];
        MT_TRY(
            mt_cyclotomic_decimals(parts, &scratch, symbol->value, symbol->rescaling, e->digits));
        MT_TRY(mt_format(&e->texts[number], e->arena, "%s%s%s\n", parts[0], e->layout->separator,
                         parts[1]));
    }
    *text = e->texts[number];
    return MT_OK;
}

static int64_t multiplicity_of(const mt_symbol *symbol)
{
    int64_t multiplicity = 0, denominator;
    mt_cyclotomic_to_rational(&multiplicity, &denominator, symbol->value);
    return multiplicity;
}

static void write_number(FILE *out, int64_t number)
{
    if (number >= 10)
        write_number(out, number / 10);
    putc_unlocked('0' + (int)(number % 10), out);
}

/* A fault of the file ends the listing, and mt_output_commit names it. */
static mt_status write_symbol(void *data, const mt_symbol *symbol)
{
    exporter *e = data;
    for (const int *column = e->layout->columns[e->kind]; *column >= 0; column++) {
        write_number(e->out, symbol->index[*column] + 1);
        mt_put_text(e->layout->separator, e->out);
    }
    const char *text = "\n";
    if (e->kind == MT_SYMBOL_N)
        write_number(e->out, multiplicity_of(symbol));
    else
        MT_TRY(spell_value(&text, e, symbol));
    mt_put_text(text, e->out);
    return ferror(e->out) ? MT_IO : MT_OK;
}

static mt_status refuse_multiplicity(void *unused, const mt_symbol *symbol)
{
    (void)unused;
    if (multiplicity_of(symbol) == 1)
        return MT_OK;
    return MT_FAIL(MT_INVALID,
                   "this layout has no columns for multiplicities, and %d occurs %" PRId64
                   " times in the product of %d and %d; take categorydata or tensorcategories",
                   symbol->index[2] + 1, multiplicity_of(symbol), symbol->index[0] + 1,
                   symbol->index[1] + 1);
}

/* The file of this kind, or NULL if there is none to write. */
static const char *name_of(const layout_rules *layout, const mt_symbols *symbols, int kind)
{
    return kind == MT_SYMBOL_R && !symbols->braided ? NULL : layout->names[kind];
}

/* A file of an earlier export that stayed would pass for a part of this one. */
static mt_status refuse_leftovers(const char *folder, const layout_rules *layout,
                                  const mt_symbols *symbols)
{
    MT_SCRATCH(scratch);
    for (int k = 0; k < MT_LENGTH(mt_symbol_file_names); k++) {
        const char *path, *name = mt_symbol_file_names[k].name;
        const char *written = name_of(layout, symbols, (int)mt_symbol_file_names[k].kind);
        MT_TRY(mt_format(&path, &scratch, "%s/%s", folder, name));
        if (access(path, F_OK) == 0 && (written == NULL || strcmp(written, name) != 0))
            return MT_FAIL(MT_INVALID,
                           "%s would be left over from other symbols; remove it, or name another "
                           "folder",
                           path);
    }
    return MT_OK;
}

static mt_status write_files(mt_symbol_files *files, mt_arena *arena, const mt_symbols *symbols,
                             const char *folder, const layout_rules *layout, int digits)
{
    MT_SCRATCH(scratch);
    exporter e = {.arena = &scratch, .layout = layout, .digits = digits};
    mt_output *outputs[MT_SYMBOL_NORM] = {0};
    *files = (mt_symbol_files){0};
    for (int kind = 0; kind < MT_SYMBOL_NORM; kind++) {
        if (name_of(layout, symbols, kind) == NULL)
            continue;
        const int k = files->count++;
        MT_TRY(mt_format(&files->paths[k], arena, "%s%s%s", folder,
                         folder[strlen(folder) - 1] == '/' ? "" : "/", layout->names[kind]));
        MT_TRY(mt_output_open(&outputs[k], &scratch, files->paths[k]));
        e.kind = (mt_symbol_kind)kind;
        e.out = outputs[k]->stream;
        mt_put_text(layout->header != NULL ? layout->header : "", e.out);
        const mt_status status =
            mt_symbols_list(symbols, e.kind, (mt_symbol_block){0}, write_symbol, &e);
        if (fflush(e.out) != 0 || ferror(e.out))
            return mt_output_commit(outputs[k]);
        MT_TRY(status);
    }
    for (int k = 0; k < files->count; k++)
        MT_TRY(mt_output_commit(outputs[k]));
    return MT_OK;
}

mt_status mt_symbols_export(mt_symbol_files *files, mt_arena *arena, const mt_symbols *symbols,
                            const char *folder, mt_symbol_layout layout, int64_t digits)
{
    if ((unsigned)layout >= (unsigned)MT_LENGTH(layouts))
        return MT_FAIL(MT_INVALID, "there is no such layout");
    if (digits < 1 || digits > MT_MAX_EXPORT_DIGITS)
        return MT_FAIL(digits < 1 ? MT_INVALID : MT_LIMIT,
                       "the number of digits must be from 1 to %d, not %" PRId64,
                       MT_MAX_EXPORT_DIGITS, digits);
    const layout_rules *rules = &layouts[layout];
    int64_t count;
    MT_TRY(mt_symbols_count(&count, symbols));
    if (rules->columns[MT_SYMBOL_F] == objects_f)
        MT_TRY(
            mt_symbols_list(symbols, MT_SYMBOL_N, (mt_symbol_block){0}, refuse_multiplicity, NULL));
    const bool made = mkdir(folder, 0777) == 0;
    if (!made && errno != EEXIST)
        return MT_FAIL(MT_IO, "cannot make the folder %s: %s", folder, strerror(errno));
    MT_TRY(refuse_leftovers(folder, rules, symbols));
    const mt_status status = write_files(files, arena, symbols, folder, rules, (int)digits);
    if (status != MT_OK && made)
        rmdir(folder);
    return status;
}
