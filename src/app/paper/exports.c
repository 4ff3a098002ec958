#include "app/paper/exports.h"

#include "app/base/files.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/problem.h"
#include "base/text/latex.h"
#include "draw/views/views.h"
#include "study/report/report.h"

static const struct {
    const char *name;
    ReportKind kind;
    Format format;
    const char *title;
} texts[] = {
    {"codes.ods", REPORT_CODES, FORMAT_ODS, N_("Spreadsheet")},
    {"codes.csv", REPORT_CODES, FORMAT_CSV, "CSV"},
    {"codes.json", REPORT_CODES, FORMAT_JSON, "JSON"},
    {"codes.md", REPORT_CODES, FORMAT_MARKDOWN, "Markdown"},
    {"codes.tex", REPORT_CODES, FORMAT_LATEX, "LaTeX"},
    {"working.ods", REPORT_WORKING, FORMAT_ODS, N_("Spreadsheet")},
    {"working.csv", REPORT_WORKING, FORMAT_CSV, "CSV"},
    {"working.md", REPORT_WORKING, FORMAT_MARKDOWN, "Markdown"},
    {"working.tex", REPORT_WORKING, FORMAT_LATEX, "LaTeX"},
    {"tree.dot", REPORT_CODES, FORMAT_DOT, "DOT"},
    {"tree.tex", REPORT_CODES, FORMAT_LATEX, "LaTeX"},
};

static int find_text(const char *name)
{
    for (size_t i = 0; i < LENGTH_OF(texts); i++)
        if (g_str_equal(name, texts[i].name))
            return (int)i;
    return -1;
}

const View *view_of_export(const char *name)
{
    g_autofree char *stem = g_strndup(name, strcspn(name, "."));
    return find_row(all_views, stem);
}

/* Returns NULL unless the name is that of a view, in a format that can hold it. */
static const View *find_image(const char *name, ImageFormat *form)
{
    const View *view = view_of_export(name);
    const char *dot = strchr(name, '.');

    for (*form = 0; view && dot && image_format_names[*form]; (*form)++)
        if (g_ascii_strcasecmp(dot + 1, image_format_names[*form]) == 0)
            return view->paper == PAPER_ONE_PAGE || *form == IMAGE_PDF ? view : NULL;
    return NULL;
}

bool export_is_drawn(const char *name)
{
    return find_image(name, &(ImageFormat){0}) != NULL;
}

bool export_exists(const char *name)
{
    return find_text(name) >= 0 || export_is_drawn(name);
}

const char *export_format_title(const char *name)
{
    static const char *const titles[] = {
        [IMAGE_SVG] = "SVG", [IMAGE_PDF] = "PDF", [IMAGE_PNG] = "PNG"};
    ImageFormat form = 0;

    return find_image(name, &form) ? titles[form] : _(texts[find_text(name)].title);
}

char *export_name_of(const View *view, const char *ending)
{
    g_autofree char *image = g_strconcat(view->name, ending, NULL);

    for (const char *const *name = view->text_exports; name && *name; name++)
        if (g_ascii_strcasecmp(strchr(*name, '.'), ending) == 0)
            return g_strdup(*name);
    return export_exists(image) ? g_steal_pointer(&image) : NULL;
}

char *list_export_endings(const View *view)
{
    char *list = NULL;

    for (const char *const *name = image_format_names; *name; name++)
        append_part(&list, ", ", format(".%s", *name));
    for (const char *const *name = view->text_exports; name && *name; name++)
        append_part(&list, ", ", copy_string(strchr(*name, '.')));
    return list;
}

static GBytes *export_text(const char *name, const Code *code, Problem **problem)
{
    bool is_latex_tree = g_str_equal(name, "tree.tex");
    ReportKind kind = texts[find_text(name)].kind;
    Format form = texts[find_text(name)].format;

    *problem = is_latex_tree && code->leaf_count > MAX_LATEX_LEAVES
                   ? problem_new(PROBLEM_TREE_TOO_LARGE_FOR_LATEX, .limit = MAX_LATEX_LEAVES)
                   : report_check(code, kind, form);
    if (*problem)
        return NULL;

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    if (is_latex_tree) {
        latex_begin(out);
        tree_print_latex(code, out);
        latex_end(out);
    } else {
        report_print(code, kind, form, out);
    }
    char *text = string_builder_close(&builder);
    return g_bytes_new_take(text, builder.size);
}

GBytes *export_render(const char *name, Drawing drawing, Problem **problem)
{
    ImageFormat form = 0;

    drawing.view = find_image(name, &form);
    return drawing.view ? export_drawing(&drawing, form, 0, problem)
                        : export_text(name, drawing.code, problem);
}

char *describe_export(const char *path)
{
    /* Translators: the names of a file and of its folder, in quotes. */
    return describe_file_in_folder(_("Exported to %s, in the folder %s."), path);
}
