/* Runs a command and sends its results where they are wanted. The shell and Lua both come here. */
#include "call/kinds/stream.h"
#include <strings.h>

#include "call/output.h"
#include "call/pictures/convert.h"
#include "shell/render/render.h"

enum { MOST_HELD_ITEMS = 1 << 20 };

static mt_status keep_result(mt_results *results, mt_arena *arena, mt_call *done)
{
    MT_TRY(mt_shared_hold(arena, mt_call_home(done)));
    MT_RESERVE(results->calls, results->capacity, arena, results->count + 1);
    results->calls[results->count++] = done;
    return MT_OK;
}

/* The progress bar makes way for the lines. */
static mt_status print_part(mt_call *running, void *data)
{
    mt_printer *printer = data;
    mt_call_set_busy(running, false);
    MT_TRY(mt_printer_print(printer, running));
    if (fflush(printer->out) || ferror(printer->out))
        return MT_FAIL(MT_IO, "cannot write the output");
    mt_call_set_busy(running, true);
    return MT_OK;
}

static bool has_long_stream(mt_value result)
{
    for (int64_t i = 0; i < mt_value_count(result); i++) {
        const mt_value field = mt_value_at(result, i);
        if (field.kind == MT_VALUE_STREAM && mt_stream_of(field)->count > MOST_HELD_ITEMS)
            return true;
    }
    return false;
}

static mt_status run_all(mt_results *results, mt_arena *arena, mt_call *bound, mt_printer *printer)
{
    const bool watched = bound->command->whole_range && printer != NULL && printer->out == stdout &&
                         printer->format == MT_FORMAT_TEXT;
    mt_call_watch(bound, watched ? print_part : NULL, printer);
    mt_status status = MT_OK;
    while (status == MT_OK && mt_call_pending(bound)) {
        mt_call *done;
        mt_call_set_busy(bound, true);
        status = mt_call_run(&done, bound);
        if (status != MT_OK)
            break;
        if (printer != NULL && printer->unheld != NULL && has_long_stream(done->result))
            printer->out = printer->unheld;
        if (printer != NULL && printer->out == stdout)
            mt_call_set_busy(bound, false);
        results->refuted |= done->refuted;
        if (arena != NULL)
            status = keep_result(results, arena, done);
        if (status == MT_OK && printer != NULL && !watched && mt_value_count(done->result) > 0)
            status = mt_printer_print(printer, done);
        mt_call_release(done);
        if (status == MT_OK && printer != NULL && (fflush(printer->out) || ferror(printer->out)))
            break; /* the owner of the stream reports it */
    }
    mt_call_set_busy(bound, false);
    return status;
}

static bool is_binary_name(const char *path)
{
    static const char *const endings[] = {".xlsx", ".xls", ".ods", ".docx", ".npy",
                                          ".npz",  ".mat", ".h5",  ".hdf5", ".jld2",
                                          ".pkl",  ".gz",  ".zip"};
    const char *dot = strrchr(path, '.');
    for (int i = 0; dot != NULL && i < MT_LENGTH(endings); i++)
        if (strcasecmp(dot, endings[i]) == 0)
            return true;
    return false;
}

/* Whether the file is to hold a picture. A name whose ending promises something else than the file
 * would hold is refused. */
static mt_status wants_picture(bool *picture, const mt_call *bound, const char *path,
                               mt_format_kind format)
{
    const bool draws = bound->command->draws;
    const bool chosen =
        mt_call_flag(bound, "json") || mt_call_option(bound, "format").kind != MT_VALUE_NULL;
    const bool is_table = format == MT_FORMAT_CSV || format == MT_FORMAT_LATEX;
    *picture = mt_is_picture_name(path) || (draws && is_table && !chosen);
    if (is_binary_name(path) && !chosen)
        return MT_FAIL(MT_INVALID, "%s would hold plain text: write a .csv or .json file instead",
                       path);
    if (*picture && !draws)
        return MT_FAIL(MT_INVALID,
                       "%s would be no picture: %s writes .txt, .json, .csv, .tex or .g", path,
                       bound->command->name);
    if (*picture && chosen && (format == MT_FORMAT_JSON || format == MT_FORMAT_GAP))
        return MT_FAIL(MT_INVALID, "%s would be no picture in this format", path);
    return MT_OK;
}

static mt_status write_picture(mt_results *results, mt_arena *arena, mt_call *bound, FILE *out,
                               const char *path)
{
    MT_TRY(run_all(results, arena, bound, NULL));
    MT_ENSURE(results->count == 1);
    const mt_value picture = results->calls[0]->result;
    mt_call_set_busy(bound, true);
    const mt_status status =
        mt_picture_convert(out, path, mt_record_get(picture, "language").string,
                           mt_record_get(picture, "text").string);
    mt_call_set_busy(bound, false);
    return status;
}

mt_status mt_deliver(mt_results *results, mt_arena *arena, mt_call *bound, mt_printer *screen,
                     mt_format_kind format)
{
    *results = (mt_results){.range = bound->orders.range};
    const mt_value path = mt_call_option(bound, "output");
    if (path.kind != MT_VALUE_STRING) {
        results->format = mt_format_of(bound, MT_FORMAT_TEXT);
        return run_all(results, arena, bound, screen);
    }
    MT_SCRATCH(scratch);
    mt_call_output *output;
    mt_printer printer = {.format = format};
    bool picture;
    MT_TRY(wants_picture(&picture, bound, path.string, format));
    MT_TRY(mt_call_output_open(&output, &printer.out, &scratch, path.string));
    const mt_status status =
        picture ? write_picture(results, arena ? arena : &scratch, bound, printer.out, path.string)
                : run_all(results, arena, bound, &printer);
    mt_printer_finish(&printer);
    MT_TRY(status);
    return mt_call_output_commit(output);
}
