/* Tables as CSV (RFC 4180), with numbers in GAP's notation. */
#include "base/dictionary.h"
#include "shell/render/render.h"

/* Whether a spreadsheet would run the text as a formula. A negative number is left alone. */
static bool is_formula(const char *text)
{
    text += strspn(text, " \t\r\n");
    if (*text == '-')
        return text[strspn(text, "-+*/^()0123456789.Ei")] != '\0';
    return *text == '=' || *text == '+' || *text == '@';
}

static void write_field(FILE *out, const char *text, bool is_text, bool last)
{
    const bool quoted = strpbrk(text, ",;\"\r\n\t") != NULL;
    if (quoted)
        putc_unlocked('"', out);
    if (is_text && is_formula(text))
        putc_unlocked('\'', out);
    for (; *text != '\0'; text++) {
        if (*text == '"')
            putc_unlocked('"', out);
        putc_unlocked((unsigned char)*text < ' ' && *text != '\n' ? ' ' : *text, out);
    }
    if (quoted)
        putc_unlocked('"', out);
    putc_unlocked(last ? '\n' : ',', out);
}

/* Readers such as Python's DictReader keep only the last column of each name. So a heading that
 * comes again, as when a generator is named like a column of arguments, gets its number. */
static mt_status write_headings(FILE *out, const mt_block *table)
{
    MT_SCRATCH(scratch);
    mt_dictionary later = {0};
    const char **headings;
    MT_NEW(headings, &scratch, table->count);
    for (int64_t j = table->count - 1; j >= 0; j--) {
        const int known = later.count;
        int number;
        headings[j] = table->columns[j].heading;
        MT_TRY(mt_dictionary_add(&number, &scratch, &later, headings[j], strlen(headings[j]) + 1));
        if (number < known)
            MT_TRY(mt_format(&headings[j], &scratch, "%s (column %d)", headings[j], (int)j + 1));
    }
    for (int64_t j = 0; j < table->count; j++)
        write_field(out, headings[j], true, j + 1 == table->count);
    return MT_OK;
}

mt_status mt_csv_table(mt_printer *printer, mt_call *call, const mt_block *table, bool continued)
{
    if (!continued)
        MT_TRY(write_headings(printer->out, table));
    for (int64_t i = 0; i < mt_value_count(table->cells); i++) {
        MT_POLL();
        const mt_value cell = mt_value_at(table->cells, i);
        mt_digits room;
        const char *text = mt_value_spell(call, cell, MT_FOR_GAP, &room);
        if (cell.kind == MT_VALUE_NULL)
            text = "";
        if (cell.kind == MT_VALUE_BOOLEAN)
            text = cell.boolean ? "true" : "false";
        write_field(printer->out, text, cell.kind != MT_VALUE_CYCLOTOMIC,
                    (i + 1) % table->count == 0);
    }
    return MT_OK;
}
