/* The command help: a page of the manual, which mandoc has rendered when the program was built, or
 * a map of the commands, which is made from their table. */
#include <strings.h>

#include "base/portable.h"
#include "call/embedded.h"
#include "call/guess.h"
#include "call/read.h"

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
    const size_t prefix = strlen("morita-");
    const char *start = strncmp(page, "morita-", prefix) == 0 ? page + prefix : page, *topic;
    return mt_format(&topic, arena, "%.*s", (int)strcspn(start, "."), start) == MT_OK ? topic
                                                                                      : page;
}

/* NULL if there is no page of that topic or name. */
static const mt_embedded *find_page(mt_call *call, const char *typed)
{
    const mt_command *command = mt_command_find(typed, strlen(typed));
    const char *wanted = command ? command->name : typed, *topic;
    if (strcmp(typed, "tutorial") == 0)
        wanted = "morita";
    if (strcmp(typed, "labels") == 0)
        wanted = "conventions";
    for (int i = 0; (topic = page_topic(call->arena, i)) != NULL; i++)
        if (strcasecmp(topic, wanted) == 0 || strcmp(mt_manual_pages[i].name, wanted) == 0)
            return &mt_manual_pages[i];
    return NULL;
}

static mt_status refuse_topic(mt_call *call, const char *typed)
{
    mt_guess guess = {.typed = typed};
    const char *topic, *advice;
    for (int i = 0; (topic = page_topic(call->arena, i)) != NULL; i++)
        mt_guess_consider(&guess, topic);
    MT_TRY(mt_command_advice(&advice, call->arena, typed, ""));
    if (guess.best != NULL && !mt_word_has_meaning(typed))
        return MT_FAIL(MT_INVALID, "no help on '%.40s'; did you mean %s?", typed, guess.best);
    return MT_FAIL(MT_INVALID, "no help on '%.40s'; %s", typed,
                   advice ? advice : "'help' lists the topics");
}

/* For each argument: its name, and what it takes. */
static mt_value describe_arguments(mt_call *call, const mt_command *command)
{
    const mt_value list = mt_value_list(call, 0);
    for (int i = 0; i < mt_command_argument_count(command, true); i++) {
        const mt_value entry = mt_value_record(call), takes = mt_value_list(call, 0);
        for (int k = 0; k < MT_READER_COUNT; k++)
            if (command->arguments[i].takes >> k & 1)
                mt_list_add(takes, mt_value_string(mt_readers[k]->description));
        mt_record_put(entry, "name", mt_value_string(command->arguments[i].name));
        mt_record_put(entry, "takes", takes);
        mt_list_add(list, entry);
    }
    return list;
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
    mt_record_put(entry, "keywords", mt_value_string(command->keywords));
    mt_record_put(entry, "arguments", describe_arguments(call, command));
    mt_list_add(list, entry);
    return MT_OK;
}

/* The commands that have one of the words as a keyword or as their name; all, for no word. */
static mt_status find_commands(mt_value *list, mt_call *call, mt_value words)
{
    *list = mt_value_list(call, 0);
    for (const mt_command *c = mt_command_after(NULL); c; c = mt_command_after(c)) {
        bool fits = mt_value_count(words) == 0;
        for (int64_t i = 0; i < mt_value_count(words); i++) {
            const char *word = mt_value_at(words, i).string;
            fits |= mt_command_has_keyword(c, word) || mt_command_find(word, strlen(word)) == c;
        }
        if (fits)
            MT_TRY(describe(*list, call, c));
    }
    return mt_call_status(call);
}

/* Several words are first tried as one, as in "modular data". */
static mt_status run_help(mt_call *call)
{
    const mt_value words = call->arguments[0], phrase = mt_value_list(call, 1);
    const char *typed = "";
    for (int64_t i = 0; i < mt_value_count(words); i++)
        MT_TRY(mt_format(&typed, call->arena, "%.80s%s%s", typed, i > 0 ? "-" : "",
                         mt_value_at(words, i).string));
    const mt_embedded *page = find_page(call, typed);
    mt_value commands = mt_value_null();
    if (mt_value_count(words) > 0)
        mt_list_add(phrase, mt_value_string(typed));
    if (page == NULL)
        MT_TRY(find_commands(&commands, call, phrase));
    if (page == NULL && mt_value_count(commands) == 0)
        MT_TRY(find_commands(&commands, call, words));
    if (mt_value_count(commands) == 1)
        page = find_page(call, mt_record_get(mt_value_at(commands, 0), "name").string);
    if (page != NULL) {
        mt_record_put(call->result, "page", mt_value_string(page->name));
        mt_record_put(call->result, "text", mt_value_string(page->text));
        return MT_OK;
    }
    mt_record_put(call->result, "commands", commands);
    return mt_value_count(commands) > 0 ? MT_OK : refuse_topic(call, typed);
}

static void show_commands(mt_call *call)
{
    const mt_value commands = mt_record_get(call->result, "commands");
    for (int topic = 0; topic < MT_LENGTH(topic_names); topic++) {
        const char *heading = topic_names[topic];
        for (int64_t i = 0; i < mt_value_count(commands); i++) {
            const mt_value command = mt_value_at(commands, i);
            if (strcmp(mt_record_get(command, "topic").string, topic_names[topic]) != 0)
                continue;
            mt_show_line(call, "%-12s %-12s %s", heading, mt_record_get(command, "name").string,
                         mt_record_get(command, "summary").string);
            heading = "";
        }
    }
}

static void show_map(mt_call *call)
{
    static const char *const notes[] = {
        "",
        "A group      Q8   C4xC2   SL(2,3)   8.3   (1,2,3),(1,2)   <a | a^4>   FILE",
        "A category   8.3.5 (a label)   D8 (untwisted)   D8[1,0,2] (a class)   FILE",
        "A dual       Rep(D8)   D8@5 (by the module category 5 of 'modules D8')",
        "Left out, it is the one last given to 'group' or 'category'.",
        "Every command takes --format text|json|csv|latex|gap and --output FILE.",
        "Any other line is Lua:   X = category 8.3.5   and then   center(X).rank",
        "",
        "Try          orbits Q8      center Q8      compare Q8 D8      classify 8",
        "Read on      help COMMAND   help tutorial   help notation   help lua",
        "             help files   help limits   or a word of your own: help anyons",
    };
    show_commands(call);
    for (int i = 0; i < MT_LENGTH(notes) && mt_value_count(call->arguments[0]) == 0; i++)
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
                   .presence = MT_REPEATED,
                   .suggestion = page_topic}},
    .run = run_help,
    .show = show_help,
};

MT_COMMAND(command)
