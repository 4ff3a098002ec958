#include "study/marking/mistakes.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "huf/huf-internal.h"

#include <ctype.h>
#include <string.h>

/* A pass over a file asks whether it is cancelled after each piece of this size. */
#define PIECE_SIZE ((size_t)4 * 1024 * 1024)

#define PADDING_COUNT_MASK 0xE0U /* the first three bits of the first byte */

huf_tree *tree_of_file(Bytes file)
{
    huf_tree *tree = NULL;

    huf_classic_read_tree(file.data, 8 * file.size, NULL, &tree);
    return tree;
}

static size_t piece_at(Bytes bytes, size_t position)
{
    return bytes.size - position < PIECE_SIZE ? bytes.size - position : PIECE_SIZE;
}

void count_original(const Original *original, uint64_t counts[256])
{
    for (size_t done = 0; done < original->bytes.size && !work_is_cancelled(original->options);
         done += PIECE_SIZE)
        huf_count_bytes(original->bytes.data + done, piece_at(original->bytes, done), counts);
}

/* Gives the tree the original's counts as weights, and says whether it can encode the original: it
 * needs two leaves or more, and one for every byte that occurs. */
static bool can_encode(huf_tree *tree, Bytes original, const huf_options *options)
{
    uint64_t counts[256] = {0};
    uint32_t root = huf_tree_node_count(tree) - 1;

    count_original(&(Original){original, options}, counts);
    huf_tree_set_weights(tree, counts);

    /* A tree that would make the file over four times the original's size is taken for garbage. */
    return root > 0 && huf_tree_node(tree, root)->weight == original.size && original.size > 0 &&
           huf_tree_mean_length(tree) <= 32;
}

Bytes expected_file(Bytes file, const Original *original)
{
    Bytes expected = {0};
    huf_tree *tree = tree_of_file(file);

    if (tree && can_encode(tree, original->bytes, original->options)) {
        size_t bit_count = 0;

        expected.data = check_allocation(huf_classic_encode(
            tree, original->bytes.data, original->bytes.size, original->options, &bit_count));
        expected.size = (bit_count + 7) / 8;
    } else {
        void *data = NULL;

        huf_status status = huf_compress_buffer(original->bytes.data, original->bytes.size, &data,
                                                &expected.size, original->options);
        expected.data = status == HUF_ERROR_CANCELLED ? allocate(1, 1) : check_allocation(data);
    }
    huf_tree_free(tree);
    return expected;
}

/* The repairs follow. Each undoes one mistake in a copy of the file, which has room for one more
 * byte, or returns false if the file cannot have that mistake. */

static bool reverse_bits(Bytes *file, const Original *original)
{
    for (size_t i = 0; i < file->size; i++) {
        unsigned reversed = 0;

        if (loop_is_cancelled(original->options, i))
            return false;
        for (unsigned bit = 0; bit < 8; bit++)
            reversed = reversed << 1 | ((unsigned)file->data[i] >> bit & 1);
        file->data[i] = (uint8_t)reversed;
    }
    return true;
}

static void set_padding_count(Bytes *file, Bytes expected)
{
    file->data[0] =
        (uint8_t)((file->data[0] & ~PADDING_COUNT_MASK) | (expected.data[0] & PADDING_COUNT_MASK));
}

/* The student wrote each bit as the character 0 or 1. Such a file needs no padding, so any padding
 * count is accepted. */
static bool pack_characters(Bytes *file, const Original *original)
{
    size_t bit_count = 0;

    /* The bits are packed in place, where they never overtake the characters. */
    for (size_t i = 0; i < file->size; i++) {
        uint8_t character = file->data[i];
        bool is_bit = character == '0' || character == '1';

        if ((!is_bit && !isspace(character)) || loop_is_cancelled(original->options, i))
            return false;
        if (bit_count % 8 == 0)
            file->data[bit_count / 8] = 0;
        if (character == '1')
            bytes_flip_bit(*file, bit_count);
        bit_count += is_bit;
    }
    file->size = (bit_count + 7) / 8;

    AUTO_BYTES expected = expected_file(*file, original);
    set_padding_count(file, expected);
    return true;
}

/* The student wrote 0 for a leaf and 1 for an inner node. */
static bool swap_markers(Bytes *file, const Original *original)
{
    (void)original;

    size_t position = HUF_PADDING_COUNT_BITS;

    for (size_t subtrees_to_read = 1; subtrees_to_read > 0 && position < 8 * file->size;) {
        bytes_flip_bit(*file, position);

        bool is_leaf = bytes_get_bit(*file, position);
        position += is_leaf ? HUF_LEAF_BITS : 1;
        subtrees_to_read = is_leaf ? subtrees_to_read - 1 : subtrees_to_read + 1;
    }
    return true;
}

static bool correct_padding_count(Bytes *file, const Original *original)
{
    AUTO_BYTES expected = expected_file(*file, original);

    /* When the last byte is full, a padding of 8 - bits % 8 adds a whole byte of zeros, and its
     * count of 8 is stored in three bits as 0. */
    if (file->size == expected.size + 1 && file->data[expected.size] == 0 &&
        ((file->data[0] | expected.data[0]) & PADDING_COUNT_MASK) == 0)
        file->size--;
    set_padding_count(file, expected);
    return true;
}

/* The student did not write the last byte, which was only partly filled. */
static bool flush_last_byte(Bytes *file, const Original *original)
{
    AUTO_BYTES expected = expected_file(*file, original);

    if (expected.size != file->size + 1 || (expected.data[0] & PADDING_COUNT_MASK) == 0)
        return false;
    file->data[file->size] = expected.data[file->size];
    file->size++;
    set_padding_count(file, expected);
    return true;
}

/* For an original with one distinct byte, the student gave it a code of no bits. The file is then
 * two bytes: a padding count of 4, the marker 1, the byte, and four zeros. */
static bool add_bits_of_lone_leaf(Bytes *file, const Original *original)
{
    const size_t header_bits = HUF_PADDING_COUNT_BITS + HUF_LEAF_BITS;

    if (file->size != 2 || !(file->data[0] & 0x10) || (file->data[1] & 0x0F) != 0 ||
        huf_classic_padding(file->data) != 4)
        return false;

    size_t bits = header_bits + original->bytes.size;
    AUTO_BYTES header = *file;
    *file = (Bytes){allocate(bits / 8 + 1, 1), (bits + 7) / 8};
    file->data[0] =
        (uint8_t)((8 * file->size - bits) << 5 | (header.data[0] & ~PADDING_COUNT_MASK));
    file->data[1] = header.data[1];
    return true;
}

bool decodes_to(Bytes file, const Original *original, huf_status *status)
{
    AUTO_BYTES decoded = {allocate(original->bytes.size, 1), original->bytes.size};

    *status =
        huf_decompress_into(file.data, file.size, decoded.data, &decoded.size, original->options);
    return *status >= 0 && bytes_equal(decoded, original->bytes);
}

const char *find_mistake(Bytes file, const Original *original)
{
    static const struct {
        bool (*repair)(Bytes *file, const Original *original);
        const char *name;
    } mistakes[] = {
        /* Translators: a lone leaf is a tree of one symbol. The file does not say how many times
         * that symbol occurs. */
        {add_bits_of_lone_leaf, N_("a lone leaf has no count: write one bit for each byte")},
        {correct_padding_count, N_("the padding count is wrong")},
        /* Translators: the encoder did not write its last, partly filled byte. */
        {flush_last_byte, N_("the last byte was not flushed")},
        {reverse_bits, N_("the bit order is reversed within each byte")},
        /* Translators: the markers are the bits that tell a leaf from an inner node. */
        {swap_markers, N_("the leaf and inner markers are swapped")},
        {pack_characters, N_("the bits are written as the characters 0 and 1")},
    };

    for (size_t i = 0; i < LENGTH_OF(mistakes) && file.size > 0 && original->bytes.size > 0; i++) {
        AUTO_BYTES repaired = {allocate(file.size + 1, 1), file.size};
        huf_status status = HUF_OK;

        for (size_t done = 0; done < file.size; done += PIECE_SIZE) {
            if (work_is_cancelled(original->options))
                return NULL;
            memcpy(repaired.data + done, file.data + done, piece_at(file, done));
        }

        if (mistakes[i].repair(&repaired, original) && decodes_to(repaired, original, &status))
            return _(mistakes[i].name);
    }
    return NULL;
}
