/* Finds out whether a path holds symbols or a certificate, and hands it to the right check. */
#include <sys/stat.h>
#include <unistd.h>

#include "io/symbol_folder.h"
#include "io/verify/symbol_load.h"

static mt_status verify_symbols(bool *found, mt_symbols_verdict *result, mt_bytes file)
{
    MT_SCRATCH(scratch);
    mt_loaded_symbols loaded = {.arena = &scratch};
    MT_TRY(mt_symbols_load(found, &loaded, file));
    return *found ? mt_loaded_symbols_check(result, &loaded) : MT_OK;
}

mt_status mt_symbols_verify_bytes(mt_symbols_verdict *result, const void *bytes, size_t size)
{
    bool found;
    MT_TRY(verify_symbols(&found, result, (mt_bytes){.bytes = (char *)bytes, .size = size}));
    return found ? MT_OK
                 : MT_FAIL(MT_INVALID, "this is neither an object with the key F nor a table of F "
                                       "symbols");
}

static mt_status verify_folder(mt_symbols_verdict *result, const char *folder)
{
    MT_SCRATCH(scratch);
    mt_loaded_symbols loaded = {.arena = &scratch};
    const char *names[MT_SYMBOL_NORM] = {0};
    for (int k = 0; k < MT_LENGTH(mt_symbol_file_names); k++) {
        MT_SCRATCH(own);
        const mt_symbol_kind kind = mt_symbol_file_names[k].kind;
        const char *path, *name = mt_symbol_file_names[k].name;
        mt_bytes file;
        MT_TRY(mt_format(&path, &own, "%s/%s", folder, name));
        if (access(path, F_OK) != 0)
            continue;
        if (names[kind] != NULL)
            return MT_FAIL(MT_INVALID, "%s holds both %s and %s", folder, names[kind], name);
        names[kind] = name;
        MT_TRY(mt_file_read(&file, &own, path, MT_MAX_FILE_SIZE));
        MT_TRY(mt_file_blame(path, mt_symbols_load_table(&loaded, kind, file)));
    }
    if (names[MT_SYMBOL_F] == NULL)
        return MT_FAIL(MT_IO, "%s is a directory, and holds no F.txt, F.tsv or F.csv", folder);
    return mt_file_blame(folder, mt_loaded_symbols_check(result, &loaded));
}

static mt_status verify_bytes(mt_symbols_verdict *result, mt_bytes file)
{
    bool found = false;
    if (strstr(file.bytes, "\"morita-certificate\"") == NULL) /* or it would be parsed twice */
        MT_TRY(verify_symbols(&found, result, file));
    if (found)
        return MT_OK;
    *result = (mt_symbols_verdict){0};
    const mt_status status = mt_certificate_verify_bytes(&result->verdict, file.bytes, file.size);
    if (status == MT_INVALID && strstr(mt_error_message(), "not a certificate") != NULL)
        mt_error_set("%s, and it holds no F symbols", mt_error_message());
    return status;
}

mt_status mt_path_verify(mt_symbols_verdict *result, const char *path)
{
    MT_SCRATCH(scratch);
    struct stat about;
    if (stat(path, &about) == 0 && S_ISDIR(about.st_mode))
        return verify_folder(result, path);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    return mt_file_blame(path, verify_bytes(result, file));
}
