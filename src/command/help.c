/* The command help: a page of the manual, which mandoc has rendered when the program was built, or
 * a map of the commands, which is made from their table. */
#include <strings.h>

#include "base/portable.h"
#include "call/embedded.h"
#include "call/session.h"

static const char *const topic_names[] = {"Groups",  "Cohomology",  "Categories", "Centres",
                                          "Modules", "Equivalence", "General"};

/* The pages that are not named morita-TOPIC. */
static const struct {
    const char *page, *topic;
} general_pages[] = {{"morita.1", "morita"},
                     {"libmorita.3", "libmorita"},
                     {"morita.5", "files"},
                     {"morita.7", "conventions"}};

/* The word that `help` takes for page i of the manual, or NULL past the last. */
static const char *page_topic(mt_arena *arena, int i)
{
    const char *page = mt_manual_pages[i].name;
    if (page == NULL)
        return NULL;
    for (int k = 0; k < MT_LENGTH(general_pages); k++)
        if (strcmp(general_pages[k].page, page) == 0)
            return general_pages[k].topic;
    const char *start = strchr(page, '-') ? strchr(page, '-') + 1 : page, *topic;
    return mt_format(&topic, arena, "%.*s", (int)strcspn(start, "."), start) == MT_OK ? topic
                                                                                      : page;
}

static mt_status find_page(const mt_embedded **page, mt_call *call, const char *typed)
{
    const mt_command *command = mt_command_find(typed, strlen(typed));
    const char *wanted = command ? command->name : typed, *topic;
    if (strcmp(typed, "tutorial") == 0 || strcmp(typed, "notation") == 0)
        wanted = "morita";
    if (strcmp(typed, "labels") == 0)
        wanted = "conventions";
    mt_guess guess = {.typed = typed};
    for (int i = 0; (topic = page_topic(call->arena, i)) != NULL; i++) {
        *page = &mt_manual_pages[i];
        if (strcasecmp(topic, wanted) == 0 || strcmp((*page)->name, wanted) == 0)
            return MT_OK;
        mt_guess_consider(&guess, topic);
    }
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "no help on '%.40s'; did you mean %s?", typed, guess.best);
    return MT_FAIL(MT_INVALID, "no help on '%.40s'; 'help' lists the topics", typed);
}

static mt_status describe(mt_value list, mt_call *call, const mt_command *command)
{
    const char *usage;
    MT_TRY(mt_command_usage(&usage, call->arena, command));
    const mt_value entry = mt_value_record(call);
    mt_record_put(entry, "name", mt_value_string(command->name));
    mt_record_put(entry, "alias", mt_value_string(command->alias));
    mt_record_put(entry, "topic", mt_value_string(topic_names[command->topic]));
    mt_record_put(entry, "usage", mt_value_string(usage));
    mt_record_put(entry, "summary", mt_value_string(command->summary));
    mt_list_add(list, entry);
    return MT_OK;
}

static mt_status run_help(mt_call *call)
{
    if (call->arguments[0].kind == MT_VALUE_NULL) {
        const mt_value list = mt_value_list(call, 0);
        for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c))
            MT_TRY(describe(list, call, c));
        mt_record_put(call->result, "commands", list);
        return MT_OK;
    }
    const mt_embedded *page;
    MT_TRY(find_page(&page, call, call->arguments[0].string));
    mt_record_put(call->result, "page", mt_value_string(page->name));
    mt_record_put(call->result, "text", mt_value_string(page->text));
    return MT_OK;
}

static void show_map(mt_call *call)
{
    static const char *const notes[] = {
        "",
        "A group      Q8   C4xC2   SL(2,3)   8.3   (1,2,3),(1,2)   <a | a^4>   FILE",
        "A category   8.3.5 (a label)   D8 (untwisted)   D8[1,0,2] (a class)   FILE",
        "Left out, it is the one last given to 'group' or 'category'.",
        "Every command takes --format text|json|csv|latex|gap and --output FILE.",
        "Any other line is Lua:   X = category 8.3.5   and then   center(X).rank",
        "",
        "Try          orbits Q8      center Q8      compare Q8 D8      classify 8",
        "Read on      help COMMAND   help tutorial   help lua   help files   help limits",
    };
    for (int topic = 0; topic < MT_LENGTH(topic_names); topic++) {
        const char *line = mt_value_format(call, "%-11s", topic_names[topic]).string;
        for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c)) {
            if ((int)c->topic != topic)
                continue;
            if (strlen(line) + strlen(c->name) > 76) {
                mt_show_line(call, "%s", line);
                line = "           ";
            }
            line = mt_value_format(call, "%s  %s", line, c->name).string;
        }
        mt_show_line(call, "%s", line);
    }
    for (int i = 0; i < MT_LENGTH(notes); i++)
        mt_show_line(call, "%s", notes[i]);
}

static mt_status show_help(mt_call *call)
{
    const mt_value text = mt_record_find(call->result, "text");
    if (text.kind == MT_VALUE_NULL) {
        show_map(call);
        return MT_OK;
    }
    for (const char *line = text.string, *end; *line != '\0'; line = end + (*end != '\0')) {
        end = mt_find_or_end(line, '\n');
        mt_show_line(call, "%.*s", (int)(end - line), line);
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "help",
    .topic = MT_TOPIC_SHELL,
    .summary = "list the commands, or show a page of the manual",
    .keywords = "man manual",
    .arguments = {{.name = "TOPIC",
                   .takes = MT_TAKES_WORD,
                   .presence = MT_OPTIONAL,
                   .suggestion = page_topic}},
    .run = run_help,
    .show = show_help,
};

MT_COMMAND(command)
