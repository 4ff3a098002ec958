#include "app/session/tree-list.h"

#include "sources/embedded/foreign.h"
#include "sources/embedded/walk/signatures.h"

/* These take 16 MB, and are the trees of about 100 MB of gzip. Choosing a later tree reads the file
 * again, as far as that tree. */
#define LEAVES_TO_KEEP 1000000

bool source_has_trees(const Source *source, const huf_options *options)
{
    if (source->kind != SOURCE_FILE)
        return false;

    AUTO_BYTES start = read_start(source->path, FOREIGN_SIGNATURE_SIZE, options);
    return foreign_format_of(start) != FOREIGN_FORMATS;
}

static void clear(gpointer data)
{
    TreeList *list = data;

    foreign_file_free(list->file);
    shared_clear(&list->version);
}

TreeList *tree_list_read(const Source *source, FileVersion *version, const huf_options *options,
                         Problem **problem)
{
    WalkRequest request = {.leaves_to_keep = LEAVES_TO_KEEP, .tree = source->tree};
    ForeignFile *file = foreign_read_file(source->path, source->name, request, options, problem);

    if (!file)
        return NULL;

    TreeList *list = shared_new(sizeof *list, clear);
    list->file = file;
    shared_set(&list->version, version);
    return list;
}

Weights *tree_list_weights(const TreeList *list, const Source *source, const huf_options *options,
                           Problem **problem)
{
    if (source->tree > list->file->tree_count || list->file->trees[source->tree - 1].leaves)
        return weights_of_listed_tree(source, list->file, options, problem);

    WalkRequest request = {.tree = source->tree, .stops_at_tree = true};
    ForeignFile *start = foreign_read_file(source->path, source->name, request, options, problem);
    Weights *weights = start ? weights_of_listed_tree(source, start, options, problem) : NULL;
    foreign_file_free(start);
    return weights;
}
