#include "app/jobs/job-text.h"

#include "app/base/files.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "sources/methods.h"
#include "sources/size-text.h"
#include "study/report/problem-text.h"

#include <math.h>

#define SEPARATOR " · "

static char *describe_change(Direction direction, uint64_t before, uint64_t after, SizeStyle style)
{
    bool is_exact = style == SIZES_EXACT || MAX(before, after) < 1000;
    g_autofree char *first = format_short_size(before);
    g_autofree char *second = format_short_size(after);
    char *text = is_exact ? describe_sizes(before, after) : format("%s → %s", first, second);

    if (direction == COMPRESS)
        append_part(&text, ", ", describe_saving(before, after));
    return text;
}

/* ---- The job ---- */

static void append_count(char **text, const char *const phrase[2], guint count)
{
    if (count > 0)
        append_part(text, ", ", format_plural(phrase[0], phrase[1], count));
}

static char *describe_outcome(const JobTotals *totals)
{
    static const char *const phrases[ITEM_STATES][2] = {
        /* Translators: this and the counts that follow are joined by commas, as in “11 files
           written, 1 failure”. */
        [ITEM_DONE] = N_PLURAL("%s file written", "%s files written"),
        [ITEM_DONE_WITH_WARNING] = N_PLURAL("%s warning", "%s warnings"),
        [ITEM_FAILED] = N_PLURAL("%s failure", "%s failures"),
        [ITEM_UNDONE] = N_PLURAL("%s file removed", "%s files removed"),
        [ITEM_UNDONE_AFTER_REPLACING] =
            N_PLURAL("%s replaced file cannot come back", "%s replaced files cannot come back"),
        [ITEM_KEPT] = N_PLURAL("%s file kept", "%s files kept"),
        [ITEM_SKIPPED] = N_PLURAL("%s file skipped", "%s files skipped"),
        [ITEM_CANCELLED] = N_PLURAL("%s file cancelled", "%s files cancelled"),
    };
    static const char *const folder_phrases[ITEM_STATES][2] = {
        [ITEM_DONE] = N_PLURAL("%s folder written", "%s folders written"),
        [ITEM_UNDONE] = N_PLURAL("%s folder removed", "%s folders removed"),
        [ITEM_KEPT] = N_PLURAL("%s folder kept", "%s folders kept"),
    };
    static const char *const left_out[][2] = {
        [COMPRESS] =
            N_PLURAL("%s left out as already compressed", "%s left out as already compressed"),
        [DECOMPRESS] = N_PLURAL("%s left out as not compressed", "%s left out as not compressed"),
    };
    static const char *const questions[] = N_PLURAL("%s question for you", "%s questions for you");
    JobTotals shown = *totals;
    char *text = NULL;

    shown.counts[ITEM_DONE] += shown.counts[ITEM_DONE_WITH_WARNING];
    shown.folders[ITEM_DONE] += shown.folders[ITEM_DONE_WITH_WARNING];
    shown.counts[ITEM_UNDONE] += shown.counts[ITEM_UNDONE_AFTER_REPLACING];
    append_count(&text, questions, totals->offers[COMMAND_SKIP]);
    for (ItemState state = 0; state < ITEM_STATES; state++) {
        guint folders = folder_phrases[state][0] ? shown.folders[state] : 0;

        append_count(&text, folder_phrases[state], folders);
        if (phrases[state][0])
            append_count(&text, phrases[state], shown.counts[state] - folders);
    }
    append_count(&text, left_out[COMPRESS], totals->left_out[COMPRESS]);
    append_count(&text, left_out[DECOMPRESS], totals->left_out[DECOMPRESS]);
    return text ? text : g_strdup("");
}

char *describe_job(const JobTotals *totals)
{
    if (totals->is_listing)
        return g_strdup(_("Listing the files…"));
    if (!totals->is_busy)
        return describe_outcome(totals);
    if (totals->attempts == 1)
        return g_strdup(_("Working…"));

    g_autofree char *ended = format_count(totals->attempts_ended);
    g_autofree char *all = format_count(totals->attempts);
    /* Translators: how many are done, as in “212 of 303 files”. */
    return format(_("%s of %s files"), ended, all);
}

static char *describe_time_left(double seconds)
{
    if (seconds <= 90)
        return format_plural("%s second left", "%s seconds left", (uint64_t)MAX(1, ceil(seconds)));
    if (seconds <= 90 * 60)
        return format_plural("%s minute left", "%s minutes left", (uint64_t)round(seconds / 60));
    return format_plural("%s hour left", "%s hours left", (uint64_t)round(seconds / 3600));
}

char *describe_job_figures(const JobTotals *totals, SizeStyle style)
{
    char *text = NULL;

    for (Direction direction = COMPRESS; direction <= DECOMPRESS; direction++)
        if (totals->successes[direction] > 0)
            append_part(&text, SEPARATOR,
                        describe_change(direction, totals->sizes_before[direction],
                                        totals->sizes_after[direction], style));
    if (totals->is_busy && totals->seconds_left >= 0)
        append_part(&text, SEPARATOR, describe_time_left(totals->seconds_left));
    return text ? text : g_strdup("");
}

/* ---- An item ---- */

char *describe_item_name(const Item *item)
{
    ItemState state = item_state(item);
    bool names_output = item->result && item->result->path &&
                        (item_has_succeeded(item) || state == ITEM_ASKS_TO_REPLACE ||
                         (state >= ITEM_UNDONE && state <= ITEM_KEPT));
    g_autofree char *name = names_output ? g_path_get_basename(item->result->path)
                                         : file_display_name(item->plan->source);
    g_autofree char *path =
        item->plan->subfolder ? g_build_filename(item->plan->subfolder, name, NULL) : NULL;

    return utf8_printable(path ? path : name);
}

static char *describe_progress(const Item *item)
{
    if (item->attempt->step != STEP_WRITE)
        return g_strdup(_("Working…"));

    g_autofree char *percent =
        format_percent(ramure_progress_get_fraction(item->attempt->progress), 0);
    /* Translators: %s is a percentage. */
    return format(plan_direction(item->plan) == COMPRESS ? _("Compressing… %s")
                                                         : _("Decompressing… %s"),
                  percent);
}

char *describe_item_figures(const Item *item, SizeStyle style)
{
    static const char *const words[ITEM_STATES] = {
        /* Translators: this and the next five give the state of a file, beside its name. */
        [ITEM_WAITING] = N_("Waiting"),
        [ITEM_UNDONE] = N_("Removed"),
        [ITEM_UNDONE_AFTER_REPLACING] = N_("Removed"),
        [ITEM_SKIPPED] = N_("Skipped"),
        [ITEM_LEFT_OUT] = N_("Left out"),
        [ITEM_CANCELLED] = N_("Cancelled"),
    };
    ItemState state = item_state(item);

    if (state == ITEM_RUNNING)
        return describe_progress(item);
    if (item_has_succeeded(item))
        return describe_change(plan_direction(item->plan), item->result->size_before,
                               item->result->size_after, style);
    return g_strdup(words[state] ? _(words[state]) : "");
}

static char *describe_date(time_t time)
{
    g_autoptr(GDateTime) date = g_date_time_new_from_unix_local(time);
    g_autoptr(GDateTime) today = g_date_time_new_now_local();
    g_autoptr(GDateTime) yesterday = g_date_time_add_days(today, -1);
    if (!date)
        return g_strdup("?");

    g_autofree char *day = g_date_time_format(date, "%x");
    g_autofree char *hour = g_date_time_format(date, "%R");
    g_autofree char *day_of_today = g_date_time_format(today, "%x");
    g_autofree char *day_before = g_date_time_format(yesterday, "%x");

    if (g_str_equal(day, day_of_today))
        /* Translators: this and the next two follow “changed”. The last %s is a time of day. */
        return format(_("today at %s"), hour);
    if (g_str_equal(day, day_before))
        return format(_("yesterday at %s"), hour);
    return format(_("on %s at %s"), day, hour);
}

static char *describe_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *home = g_strconcat(g_get_home_dir(), "/", NULL);
    g_autofree char *shorter =
        g_str_has_prefix(folder, home) ? g_strconcat("~/", folder + strlen(home), NULL) : NULL;

    return quote_name(shorter ? shorter : folder);
}

static char *describe_conflict(const Result *result)
{
    g_autofree char *folder = describe_folder_of(result->path);
    g_autofree char *size = format_short_size((uint64_t)result->in_way.st_size);
    g_autofree char *date = describe_date(result->in_way.st_mtime);

    /* Translators: stands under a file’s name. A folder in quotes, a size, then “today at 14:05”.
     */
    return format(_("Already exists in %s: %s, changed %s."), folder, size, date);
}

static char *describe_question(const Item *item)
{
    switch (item_state(item)) {
    case ITEM_ASKS_TO_REPLACE:
        return describe_conflict(item->result);
    case ITEM_ASKS_FOR_PLACE:
        /* Translators: stands under the name of a file. */
        return g_strdup(_("Its folder cannot be written to."));
    case ITEM_ASKS_IF_COMPRESSED:
        return g_strdup(_("This does not look like a compressed file. It happens to decode, but "
                          "probably to nonsense."));
    default:
        return format_plural(
            "Write a .HUF beside the %s file in this folder?",
            "Write a .HUF beside each of the %s files in this folder and below it?",
            item->result->file_count);
    }
}

static char *describe_folder_contents(const Item *item)
{
    const Plan *plan = item->plan;
    char *text =
        format_plural("A folder of %s file.", "A folder of %s files.", item->result->file_count);

    if (plan_method(plan) != plan->conversion.method)
        /* Translators: %s is the name of a method. */
        append_sentence(&text, format(_("It is compressed by the %s method."),
                                      method_title(plan_method(plan))));
    if (plan->conversion.operation == OPERATION_PACK)
        append_sentence(&text, copy_string(_("Whoever receives it opens it with Ramure.")));
    return text;
}

char *describe_item_details(const Item *item)
{
    const Result *result = item->result;
    ItemState state = item_state(item);
    const Output *output = item_has_succeeded(item) ? result->output : NULL;
    char *text = NULL;

    if (item->attempt || !result)
        return g_strdup("");
    if (is_question(state))
        return describe_question(item);

    if (output && (result->is_folder || item->plan->conversion.operation == OPERATION_PACK))
        text = describe_folder_contents(item);
    append_sentence(&text, result->problem ? describe_problem(result->problem) : NULL);
    append_sentence(&text, copy_string_or_null(result->remarks));

    if (output && output->has_replaced)
        append_sentence(&text, copy_string(_("It replaced a file, which Undo cannot bring back.")));
    if (state == ITEM_UNDONE_AFTER_REPLACING)
        append_sentence(&text, copy_string(_("The file that it replaced cannot come back.")));
    if (result->output && !output && state != ITEM_KEPT) {
        g_autofree char *quoted = quote_name(result->output->path);

        append_sentence(&text, format(_("The earlier %s is kept."), quoted));
    }
    return text ? text : g_strdup("");
}

char *describe_command(const Item *item, Command command)
{
    static const char *const labels[COMMANDS] = {
        [COMMAND_CANCEL] = N_("Cancel"),
        [COMMAND_SKIP] = N_("Skip"),
        [COMMAND_KEEP_BOTH] = N_("Keep Both"),
        [COMMAND_REPLACE] = N_("Replace"),
        [COMMAND_DECOMPRESS_ANYWAY] = N_("Decompress Anyway"),
        /* Translators: a button that packs a folder, rather than compress each of its files. */
        [COMMAND_PACK] = N_("Make One File"),
        [COMMAND_ASK_FOR_EACH_FILE] = N_("Each File on Its Own…"),
        [COMMAND_SALVAGE] = N_("Save What Can Be Read"),
        /* Translators: renames notes.txt.DEC to notes.txt. */
        [COMMAND_RESTORE_NAME] = N_("Restore Name"),
        [COMMAND_CHOOSE_PLACE] = N_("Choose Where to Save…"),
        [COMMAND_LOOK_INSIDE] = N_("Look Inside"),
        /* Translators: shows a file in the application for its kind. */
        [COMMAND_OPEN] = N_("Open It"),
        [COMMAND_SHOW_IN_FOLDER] = N_("Show in Folder"),
    };

    if (command == COMMAND_COMPRESS_EACH)
        return format_plural("Compress %s File", "Compress %s Files", item->result->file_count);
    /* Translators: removes what has just been written. It must not read the same as Cancel. */
    return g_strdup(command == COMMAND_UNDO ? C_("job", "Undo") : _(labels[command]));
}
