#include "app/paper/exports.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/latex.h"
#include "huf/huf-internal.h"
#include "study/report/report.h"
#include "study/report/tree-text.h"

static const struct {
    const char *name;
    Format format;
} texts[] = {
    {"codes.csv", FORMAT_CSV},   {"codes.json", FORMAT_JSON}, {"codes.md", FORMAT_MARKDOWN},
    {"codes.tex", FORMAT_LATEX}, {"tree.dot", FORMAT_DOT},    {"tree.tex", FORMAT_LATEX},
};

static int find_text(const char *name)
{
    for (size_t i = 0; i < LENGTH_OF(texts); i++)
        if (g_str_equal(name, texts[i].name))
            return (int)i;
    return -1;
}

bool export_view_named(const char *name, View *view)
{
    for (View named = 0; view_names[named]; named++) {
        if (g_str_has_prefix(name, view_names[named])) {
            *view = named;
            return true;
        }
    }
    return false;
}

static bool find_image(const char *name, View *view, ImageFormat *form)
{
    const char *dot = strchr(name, '.');
    for (*form = 0; dot && image_format_names[*form]; (*form)++)
        if (g_ascii_strcasecmp(dot + 1, image_format_names[*form]) == 0)
            return export_view_named(name, view) && (!view_has_pages(*view) || *form == IMAGE_PDF);
    return false;
}

bool export_exists(const char *name)
{
    View view = 0;
    ImageFormat form = 0;
    return find_text(name) >= 0 || find_image(name, &view, &form);
}

static GBytes *export_text(const char *name, const Analysis *analysis, Problem **problem)
{
    bool is_latex_tree = g_str_equal(name, "tree.tex");
    if (is_latex_tree && analysis->leaf_count > MAX_LATEX_LEAVES) {
        *problem = problem_new(PROBLEM_TREE_TOO_LARGE_FOR_LATEX, .limit = MAX_LATEX_LEAVES);
        return NULL;
    }
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    if (is_latex_tree) {
        latex_begin(out);
        tree_print_latex(analysis, out);
        latex_end(out);
    } else {
        report_print(analysis, REPORT_CODES, texts[find_text(name)].format, out);
    }
    char *text = string_builder_close(&builder);
    return g_bytes_new_take(text, builder.size);
}

GBytes *export_render(const char *name, Drawing drawing, Problem **problem)
{
    ImageFormat form = 0;

    return find_image(name, &drawing.view, &form) ? export_drawing(&drawing, form, 0, problem)
                                                  : export_text(name, drawing.analysis, problem);
}

Problem *export_save(GBytes *bytes, const char *source_path, const char *path,
                     const huf_options *options)
{
    huf_report report = HUF_REPORT_INIT;
    huf_status status = huf_save(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                 source_path, path, options, &report);

    return problem_from_status(status, &report, source_path, path);
}

char *describe_export(const char *path)
{
    g_autofree char *whole_path = g_canonicalize_filename(path, NULL);
    g_autofree char *name = g_path_get_basename(whole_path);
    g_autofree char *folder = g_path_get_dirname(whole_path);
    g_autofree char *folder_name = g_path_get_basename(folder);
    AUTO_FREE char *quoted_name = quote_name(name);
    AUTO_FREE char *quoted_folder = quote_name(folder_name);

    /* Translators: the names of a file and of its folder, in quotes. */
    return format(_("Exported to %s, in the folder %s."), quoted_name, quoted_folder);
}
