#include "classic-file.h"

#include "analyses.h"

#include <string.h>

typedef struct {
    ClassicFile file;
    char *bits;
} Writer;

static void add_field(Writer *writer, FieldKind kind, const char *bits, uint32_t byte)
{
    writer->file.fields[writer->file.field_count++] =
        (Field){kind, (uint32_t)strlen(writer->bits), (uint32_t)strlen(bits), byte, 0, false};
    append(&writer->bits, "%s", bits);
}

static void add_subtree(Writer *writer, const Tree *tree, uint32_t number)
{
    const Node *node = &tree->nodes[number];

    if (node->symbol == HUF_NONE) {
        add_field(writer, FIELD_INNER, "0", HUF_NONE);
        add_subtree(writer, tree, tree_child(tree, number, 0));
        add_subtree(writer, tree, tree_child(tree, number, 1));
    } else {
        AUTO_FREE char *byte = unpack_bits((Bytes){&(uint8_t){(uint8_t)node->symbol}, 1});
        AUTO_FREE char *leaf = format("1%s", byte);
        add_field(writer, FIELD_LEAF, leaf, node->symbol);
    }
}

ClassicFile classic_file_write(const Tree *tree, const char *text)
{
    Writer writer = {.bits = copy_string("")};
    ClassicFile *file = &writer.file;

    file->fields = allocate(tree->node_count + strlen(text) + 2, sizeof(Field));
    add_field(&writer, FIELD_PADDING_COUNT, "000", HUF_NONE);
    add_subtree(&writer, tree, tree->root);
    file->header_bits = strlen(writer.bits);

    for (; *text; text++) {
        AUTO_FREE char *code = tree_path(tree, tree->leaves[(uint8_t)*text]);

        file->data_bits += strlen(code);
        add_field(&writer, FIELD_CODE, code, (uint8_t)*text);
    }

    file->padding_bits = (8 - strlen(writer.bits) % 8) % 8;
    if (file->padding_bits > 0)
        add_field(&writer, FIELD_PADDING, &"0000000"[7 - file->padding_bits], HUF_NONE);
    file->bytes = pack_bits(writer.bits);
    file->bytes.data[0] |= (uint8_t)(file->padding_bits << 5);
    free(writer.bits);
    return *file;
}

void classic_file_clear(ClassicFile *file)
{
    free(file->bytes.data);
    free(file->fields);
}

Bytes pack_bits(const char *bits)
{
    uint8_t *data = allocate(strlen(bits) / 8 + 1, 1);
    size_t count = 0;

    for (; *bits; bits++) {
        if (*bits == '1')
            data[count / 8] |= (uint8_t)(0x80 >> count % 8);
        count += *bits != ' ';
    }
    return (Bytes){data, (count + 7) / 8};
}

char *unpack_bits(Bytes bytes)
{
    char *bits = allocate(8 * bytes.size + 1, 1);

    for (size_t i = 0; i < 8 * bytes.size; i++)
        bits[i] = bytes.data[i / 8] & 0x80 >> i % 8 ? '1' : '0';
    return bits;
}
