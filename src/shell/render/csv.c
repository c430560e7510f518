/* Tables as CSV (RFC 4180), with numbers in GAP's notation. */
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

mt_status mt_csv_table(mt_printer *printer, mt_call *call, const mt_block *table, bool continued)
{
    for (int64_t j = 0; j < table->count && !continued; j++)
        write_field(printer->out, table->columns[j].heading, true, j + 1 == table->count);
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
