#include "app/contents/file-kind.h"

#include "base/i18n.h"

#include <gio/gio.h>

#define TEXT_TYPE "text/plain"

/* The first row that matches counts. What is not known to be harmless is never opened. */
static const FileKind kinds[] = {
    /* Translators: this and the other kinds go in “holds “photo.jpg”, a JPEG picture of 5.8 kB”. */
    {"image/jpeg", N_("a JPEG picture"), MATCH_SIGNATURE, OPENS_AS_IT_IS},
    {"image/png", N_("a PNG picture"), MATCH_SIGNATURE, OPENS_AS_IT_IS},
    {"application/pdf", N_("a PDF document"), MATCH_SIGNATURE, OPENS_AS_IT_IS},
    {"application/x-tar", N_("a tar archive"), MATCH_SIGNATURE, OPENS_NEVER},
    {"image/*", N_("a picture"), MATCH_FAMILY, OPENS_AS_IT_IS},
    {"audio/*", N_("a sound"), MATCH_FAMILY, OPENS_AS_IT_IS},
    {"video/*", N_("a video"), MATCH_FAMILY, OPENS_AS_IT_IS},
    {"text/html", N_("a web page"), MATCH_TYPE, OPENS_AS_IT_IS},
    {"text/csv", N_("a table"), MATCH_TYPE, OPENS_AS_IT_IS},
    {"x-office-spreadsheet", N_("a spreadsheet"), MATCH_ICON, OPENS_AS_IT_IS},
    {"x-office-", N_("a document"), MATCH_ICON, OPENS_AS_IT_IS},
    {"application/zip", N_("a ZIP archive"), MATCH_TYPE, OPENS_AS_IT_IS},
    {TEXT_TYPE, N_("a text"), MATCH_TYPE, OPENS_AS_IT_IS},
    {TEXT_TYPE, N_("a text"), MATCH_FAMILY, OPENS_AS_TEXT},
    {"application-x-executable", N_("a program"), MATCH_ICON, OPENS_NEVER},
    {"application/x-sharedlib", N_("a program"), MATCH_TYPE, OPENS_NEVER},
};

static const FileKind unknown_kind = {"", N_("a file"), MATCH_TYPE, OPENS_NEVER};

static bool matches(const FileKind *kind, const char *type)
{
    if (kind->match == MATCH_FAMILY)
        return g_content_type_is_a(type, kind->name);
    if (kind->match != MATCH_ICON)
        return g_content_type_equals(type, kind->name);

    g_autofree char *icon = g_content_type_get_generic_icon_name(type);
    return icon && g_str_has_prefix(icon, kind->name);
}

static const FileKind *kind_of_type(const char *type)
{
    for (size_t i = 0; type && i < G_N_ELEMENTS(kinds); i++)
        if (matches(&kinds[i], type))
            return &kinds[i];
    return &unknown_kind;
}

const FileKind *guess_file_kind(const char *name, Bytes start)
{
    g_autofree char *by_bytes = g_content_type_guess(NULL, start.data, start.size, NULL);
    g_autofree char *by_name = g_content_type_guess(name, start.data, start.size, NULL);
    const FileKind *of_bytes = kind_of_type(by_bytes);
    const FileKind *of_name = kind_of_type(by_name);

    /* A name can say more than the bytes do, as of a table that is a text or a report that is a
     * ZIP. */
    bool name_says_more = of_bytes == &unknown_kind || g_content_type_is_a(by_name, by_bytes);
    return name_says_more && of_name->match != MATCH_SIGNATURE ? of_name : of_bytes;
}

char *name_to_open_by(const char *name, Bytes start)
{
    const FileKind *kind = guess_file_kind(name, start);
    g_autofree char *by_name = g_content_type_guess(name, start.data, start.size, NULL);

    if (kind->opening == OPENS_NEVER)
        return NULL;
    if (kind->opening == OPENS_AS_IT_IS && kind == kind_of_type(by_name))
        return g_strdup(name);
    if (g_str_equal(kind->name, TEXT_TYPE))
        return g_strconcat(name, ".txt", NULL);

    /* With no extension to mislead it, the desktop goes by the bytes. */
    return g_strdelimit(g_strdup(name), ".", '_');
}

bool is_safe_to_open(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info = g_file_query_info(file, G_FILE_ATTRIBUTE_STANDARD_CONTENT_TYPE,
                                                  G_FILE_QUERY_INFO_NONE, NULL, NULL);

    return info && kind_of_type(g_file_info_get_content_type(info))->opening == OPENS_AS_IT_IS;
}
