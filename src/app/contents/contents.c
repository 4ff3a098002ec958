#include "app/contents/contents.h"

#include "app/archive/archive.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "study/convert/conversion.h"

char *contents_name(const char *name)
{
    char *original = path_before_compression(name);

    return original ? original : g_strdup(name);
}

static void clear_contents(void *value)
{
    Contents *contents = value;

    g_free(contents->name);
    bytes_clear(&contents->start);
}

static void guess(gpointer data, const huf_options *options)
{
    Contents *contents = data;
    g_autofree char *inner = contents_name(contents->name);

    contents->kind = guess_file_kind(inner, contents->start);
}

void contents_guess(const char *name, const Weights *weights, RamureProgress *progress,
                    TaskDone done, gpointer owner)
{
    Contents *contents = shared_new(sizeof *contents, clear_contents);
    const CountedText *text = &weights->text;

    *contents = (Contents){g_strdup(name), bytes_copy(text->start.data, text->start.size),
                           text->size, NULL};
    task_start((Task){contents, guess, progress, done, owner, NULL});
}

char *describe_contents(const Contents *contents)
{
    g_autofree char *outer = quote_name(contents->name);
    g_autofree char *name = contents_name(contents->name);
    g_autofree char *inner = quote_name(name);
    g_autofree char *size = format_short_size(contents->size);

    if (contents->size == 0)
        /* Translators: %s is the name of a file, in quotes. */
        return format(_("%s holds an empty file."), outer);
    if (has_archive_name(contents->name) && starts_as_tar(contents->start))
        /* Translators: a file’s name in quotes, then a size. */
        return format(_("%s holds a folder, as a tar archive of %s."), outer, size);
    if (g_str_equal(name, contents->name))
        /* Translators: a file’s name in quotes, a kind such as “a JPEG picture”, then a size. */
        return format(_("%s holds %s of %s."), outer, _(contents->kind->phrase), size);

    /* Translators: two names of files in quotes, a kind such as “a JPEG picture”, then a size. */
    return format(_("%s holds %s, %s of %s."), outer, inner, _(contents->kind->phrase), size);
}
