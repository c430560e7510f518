/* JSON and GAP. Both write the result on one line; objects become strings, except that GAP gets
 * cyclotomics as numbers. */
#include <ctype.h>

#include "call/kinds/stream.h"
#include "shell/render/render.h"

static void write_string(FILE *out, const char *text, bool for_gap)
{
    putc_unlocked('"', out);
    while (*text != '\0') {
        const char *start = text;
        const int32_t c = mt_utf8_next(&text);
        if (c == '"' || c == '\\' || c == '\n')
            fprintf(out, "\\%c", c == '\n' ? 'n' : c);
        else if (c < 0)
            fputs("\xEF\xBF\xBD", out);
        else if (c < ' ' || c == 0x7F)
            fprintf(out, for_gap ? "\\%03o" : "\\u%04x", (unsigned)c);
        else
            while (start < text)
                putc_unlocked(*start++, out);
    }
    putc_unlocked('"', out);
}

/* Whether GAP takes the key as it is: a short number, or a name that is no keyword. */
static bool is_gap_name(const char *key)
{
    static const char *const keywords[] = {
        "and",    "atomic", "break",     "continue", "do",   "elif",     "else",  "end",
        "false",  "fi",     "for",       "function", "if",   "in",       "local", "mod",
        "not",    "od",     "or",        "quit",     "rec",  "readonly", "then",  "true",
        "repeat", "return", "readwrite", "until",    "while"};
    if (*key >= '1' && *key <= '9')
        return strlen(key) < 9 && key[strspn(key, "0123456789")] == '\0';
    for (int i = 0; i < MT_LENGTH(keywords); i++)
        if (strcmp(key, keywords[i]) == 0)
            return false;
    for (const char *c = key; *c != '\0'; c++)
        if (!isalnum((unsigned char)*c) && *c != '_')
            return false;
    return islower((unsigned char)*key) || (isupper((unsigned char)*key) && key[1] == '\0');
}

static void write_key(FILE *out, const char *key, bool for_gap)
{
    if (for_gap && is_gap_name(key)) {
        fprintf(out, "%s := ", key);
        return;
    }
    mt_put_text(for_gap ? "(" : "", out);
    write_string(out, key, for_gap);
    mt_put_text(for_gap ? ") := " : ":", out);
}

static mt_status write_items(FILE *out, mt_call *call, mt_value value, bool for_gap)
{
    const bool keyed = value.kind == MT_VALUE_RECORD;
    MT_POLL();
    mt_put_text(!keyed ? "[" : for_gap ? "rec(" : "{", out);
    for (int64_t i = 0; i < value.items->count; i++) {
        if (i > 0)
            putc_unlocked(',', out);
        if (i > 0 && keyed && for_gap)
            putc_unlocked(' ', out);
        if (keyed)
            write_key(out, value.items->keys[i], for_gap);
        MT_TRY(mt_write_data(out, call, value.items->values[i], for_gap));
    }
    putc_unlocked(!keyed ? ']' : for_gap ? ')' : '}', out);
    return MT_OK;
}

typedef struct {
    FILE *out;
    mt_call *call;
    bool for_gap, started;
} stream_writer;

static mt_status write_stream_item(void *data, mt_value item)
{
    stream_writer *writer = data;
    if (writer->started)
        putc_unlocked(',', writer->out);
    writer->started = true;
    MT_TRY(mt_write_data(writer->out, writer->call, item, writer->for_gap));
    return ferror(writer->out) ? MT_IO : MT_OK;
}

/* A fault of the output ends the stream early, and the owner of the output reports it. */
static mt_status write_stream(FILE *out, mt_call *call, const mt_stream *stream, bool for_gap)
{
    stream_writer writer = {.out = out, .call = call, .for_gap = for_gap};
    if (ferror(out))
        return MT_OK;
    putc_unlocked('[', out);
    const mt_status status = stream->produce(stream->source, write_stream_item, &writer);
    if (status == MT_OK)
        putc_unlocked(']', out);
    return ferror(out) ? MT_OK : status;
}

mt_status mt_write_data(FILE *out, mt_call *call, mt_value value, bool for_gap)
{
    mt_digits room;
    if (value.kind == MT_VALUE_LIST || value.kind == MT_VALUE_RECORD)
        return write_items(out, call, value, for_gap);
    if (value.kind == MT_VALUE_STREAM)
        return write_stream(out, call, mt_stream_of(value), for_gap);
    const char *text = mt_value_spell(call, value, MT_FOR_GAP, &room);
    if (value.kind == MT_VALUE_NULL)
        mt_put_text(for_gap ? "fail" : "null", out);
    else if (value.kind == MT_VALUE_BOOLEAN)
        mt_put_text(value.boolean ? "true" : "false", out);
    else if ((value.kind == MT_VALUE_GAP_CODE && for_gap) ||
             (mt_kind_of(value)->numeric && (for_gap || !mt_value_is_object(value))))
        mt_put_text(text, out);
    else
        write_string(out, text, for_gap);
    return *text == '\0' ? mt_call_status(call) : MT_OK;
}
