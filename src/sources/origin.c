#include "sources/origin.h"

#include <stdlib.h>

static void clear_origin(void *value)
{
    Origin *origin = value;

    shared_unref(origin->stored_tree);
    if (origin->kind == ORIGIN_COMPRESSED)
        bytes_clear(&origin->file.compressed_start);
    if (origin->kind == ORIGIN_TABLE) {
        free(origin->table.text);
        free(origin->table.columns);
        free(origin->table.column);
    }
}

Origin *origin_attach(Weights *weights, OriginKind kind)
{
    weights->origin = shared_new(sizeof(Origin), clear_origin);
    weights->origin->kind = kind;
    return weights->origin;
}

const Tree *stored_tree_of(const Weights *weights)
{
    return weights->block == 1 ? weights->origin->stored_tree : NULL;
}
