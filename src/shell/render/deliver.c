/* Runs a command and sends its results where they are wanted. The shell and Lua both come here. */
#include "call/output.h"
#include "shell/render/render.h"

static mt_status keep_result(mt_results *results, mt_arena *arena, mt_call *done)
{
    MT_TRY(mt_shared_hold(arena, mt_call_home(done)));
    MT_RESERVE(results->calls, results->capacity, arena, results->count + 1);
    results->calls[results->count++] = done;
    return MT_OK;
}

static mt_status run_all(mt_results *results, mt_arena *arena, mt_call *bound, mt_printer *printer)
{
    mt_status status = MT_OK;
    while (status == MT_OK && mt_call_pending(bound)) {
        mt_call *done;
        mt_call_set_busy(bound, true);
        status = mt_call_run(&done, bound);
        if (status != MT_OK)
            break;
        if (printer != NULL && printer->out == stdout)
            mt_call_set_busy(bound, false);
        results->refuted |= done->refuted;
        if (arena != NULL)
            status = keep_result(results, arena, done);
        if (status == MT_OK && printer != NULL && mt_value_count(done->result) > 0)
            status = mt_printer_print(printer, done);
        mt_call_release(done);
        if (status == MT_OK && printer != NULL && (fflush(printer->out) || ferror(printer->out)))
            break; /* the owner of the stream reports it */
    }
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
    MT_TRY(mt_call_output_open(&output, &printer.out, &scratch, path.string));
    const mt_status status = run_all(results, arena, bound, &printer);
    mt_printer_finish(&printer);
    MT_TRY(status);
    return mt_call_output_commit(output);
}
