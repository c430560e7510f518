/* Enters every kind and every reader of call/kind_list.h in its table, at start-up. So the files of
 * call/kinds/ depend on the machinery, and the machinery on none of them. */
#include "call/read.h"

#define DECLARE_KIND(NAME, name) extern const mt_kind mt_kind_##name;
#define DECLARE_READER(NAME, name) extern const mt_reader mt_reader_##name;
MT_KINDS(DECLARE_KIND)
MT_READERS(DECLARE_READER)

#define ENTER_KIND(NAME, name) mt_kinds[MT_VALUE_##NAME] = &mt_kind_##name;
#define ENTER_READER(NAME, name) mt_readers[MT_READER_##NAME] = &mt_reader_##name;

__attribute__((constructor)) static void enter_all(void)
{
    MT_KINDS(ENTER_KIND)
    MT_READERS(ENTER_READER)
}
