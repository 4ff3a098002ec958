/* The classic .HUF format in one file of standard C, written to be read from top to bottom.
 *
 *     cc tiny-huf.c -o tiny-huf
 *     ./tiny-huf compress notes.txt notes.HUF
 *     ./tiny-huf decompress notes.HUF notes.DEC
 *
 * Huffman coding gives short codes to frequent bytes and long codes to rare ones. Each byte value
 * is a leaf of a binary tree, and its code is the path from the root: 0 goes left, 1 goes right.
 * No path goes through a leaf, so no code is the start of another, and codes need no separators.
 *
 * A file has four fields. Here are those of "aab", where [a] stands for the 8 bits 01100001:
 *
 *     111           the number of padding bits, from 0 to 7
 *     0 1[b] 1[a]   the tree: 0 and both subtrees for an inner node, 1 and a byte for a leaf
 *     1 1 0         the code of each byte
 *     0000000       the padding, because a file holds whole bytes
 *
 * SPDX-License-Identifier: MIT
 */
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* ---- Files ------------------------------------------------------------------------------- */

static const char *input_name, *output_name;
static FILE *input, *output;

/* The output is removed, since half a file could be mistaken for a whole one. */
static void fail(const char *name, const char *cause)
{
    fprintf(stderr, "tiny-huf: %s: %s\n", name, cause);
    if (output)
        fclose(output);
    if (output_name)
        remove(output_name);
    exit(1);
}

/* getc() gives EOF both at the end and after an error, so the two must be told apart. */
static int get_byte(void)
{
    int byte = getc(input);
    if (byte == EOF && ferror(input))
        fail(input_name, strerror(errno));
    return byte;
}

static void put_byte(int byte)
{
    if (putc(byte, output) == EOF)
        fail(output_name, strerror(errno));
}

static void rewind_input(void)
{
    if (fseek(input, 0, SEEK_SET) != 0)
        fail(input_name, "it must be read twice, so it cannot be a pipe");
}

/* ---- The tree ---------------------------------------------------------------------------- */

/* Nodes 0 to 255 are the leaves of those byte values, and the inner nodes follow, oldest first.
 * A binary tree has one inner node fewer than it has leaves, so there are at most 255. */
enum {
    FIRST_INNER = 256,
    MAX_INNER = 255,
    NO_PARENT = 0, /* Node 0 is a leaf, so it is never a parent. */
    NO_NODE = -1
};

typedef struct {
    struct {
        uint64_t weight; /* A count of 32 bits would overflow on a file of 4 GiB. */
        int parent;
        int child[2];
    } nodes[FIRST_INNER + MAX_INNER];
    int inner_count;
    uint64_t data_bits; /* This is the length of all the codes in the file. */
} Tree;

static int join(Tree *tree, int left, int right)
{
    int node = FIRST_INNER + tree->inner_count++;
    tree->nodes[node].weight = tree->nodes[left].weight + tree->nodes[right].weight;
    tree->nodes[node].child[0] = left;
    tree->nodes[node].child[1] = right;
    tree->nodes[left].parent = tree->nodes[right].parent = node;
    /* Each byte below the new node now has a code that is one bit longer. */
    tree->data_bits += tree->nodes[node].weight;
    return node;
}

/* The lowest number wins a tie: leaves go first, by byte value, and then inner nodes, by age.
 * Any other rule would compress as well, but would not give the same file as other writers. */
static int lightest_root(const Tree *tree, int except)
{
    int best = NO_NODE;
    for (int node = 0; node < FIRST_INNER + tree->inner_count; node++) {
        uint64_t weight = tree->nodes[node].weight;
        bool is_root = weight > 0 && tree->nodes[node].parent == NO_PARENT && node != except;
        if (is_root && (best == NO_NODE || weight < tree->nodes[best].weight))
            best = node;
    }
    return best;
}

/* This is Huffman's algorithm. Each byte that occurs starts as a tree of one leaf, and the two
 * lightest trees are joined until one is left. Rare bytes are joined first, so they end up
 * deepest. The result is the root, or NO_NODE if no byte occurs. */
static int build_tree(Tree *tree, const uint64_t counts[256])
{
    for (int byte = 0; byte < 256; byte++)
        tree->nodes[byte].weight = counts[byte];
    int left = lightest_root(tree, NO_NODE);
    for (int right; (right = lightest_root(tree, left)) != NO_NODE;) {
        join(tree, left, right);
        left = lightest_root(tree, NO_NODE);
    }
    /* A lone leaf would have an empty code, and nothing would say how often its byte occurs.
     * So it gets an unused sibling. */
    return left != NO_NODE && left < FIRST_INNER ? join(tree, left, left ^ 1) : left;
}

/* ---- Compressing ------------------------------------------------------------------------- */

/* Bits wait here until there are eight. The first becomes the most significant of its byte. */
static int waiting_bits, waiting_count;

static void put_bits(int value, int count)
{
    while (count-- > 0) {
        waiting_bits = 2 * waiting_bits + (value >> count & 1);
        if (++waiting_count == 8) {
            put_byte(waiting_bits);
            waiting_bits = waiting_count = 0;
        }
    }
}

/* The weights are left out, because a reader needs only the shape and the leaves. */
static void put_tree(const Tree *tree, int node)
{
    if (node < FIRST_INNER) {
        put_bits(1, 1);
        put_bits(node, 8);
    } else {
        put_bits(0, 1);
        put_tree(tree, tree->nodes[node].child[0]);
        put_tree(tree, tree->nodes[node].child[1]);
    }
}

/* A node's code is its parent's, and one bit more. It is never held in an integer, so it may be
 * of any length. */
static void put_code(const Tree *tree, int node)
{
    int parent = tree->nodes[node].parent;
    if (parent != NO_PARENT) {
        put_code(tree, parent);
        put_bits(node == tree->nodes[parent].child[1], 1);
    }
}

/* No code is known until every byte is counted, so the input is read twice. */
static void compress(void)
{
    uint64_t counts[256] = {0}, coded[256] = {0};
    for (int byte; (byte = get_byte()) != EOF;)
        counts[byte]++;
    rewind_input();

    Tree tree = {0};
    int root = build_tree(&tree, counts);
    if (root == NO_NODE)
        return; /* An empty input gives an empty file. */

    /* The size of the padding is written first, so it must be worked out ahead. */
    uint64_t inner = (uint64_t)tree.inner_count, tree_bits = inner + (1 + 8) * (inner + 1);
    int padding = (int)((8 - (3 + tree_bits + tree.data_bits) % 8) % 8);

    put_bits(padding, 3);
    put_tree(&tree, root);
    for (int byte; (byte = get_byte()) != EOF; coded[byte]++)
        put_code(&tree, byte);
    put_bits(0, padding);

    /* With other counts, the padding would be wrong, and a byte might have had no code. */
    if (memcmp(counts, coded, sizeof counts) != 0)
        fail(input_name, "it changed while it was read");
}

/* ---- Decompressing ----------------------------------------------------------------------- */

/* Padding could pass for codes, so the reader counts down to where it starts. */
static uint64_t unread_bits, padding_bits;
static int current_byte;

static int get_bits(int count, const char *cause_if_missing)
{
    int value = 0;
    while (count-- > 0) {
        if (unread_bits <= padding_bits)
            fail(input_name, cause_if_missing);
        if (unread_bits % 8 == 0 && (current_byte = get_byte()) == EOF)
            fail(input_name, "it changed while it was read");
        unread_bits--;
        value = 2 * value + (current_byte >> unread_bits % 8 & 1);
    }
    return value;
}

/* A file may hold anything. The limit on depth keeps a run of zeros from overflowing the stack,
 * and the refusal of a repeated byte keeps the nodes within their array. */
static int get_tree(Tree *tree, bool has_leaf[256], int depth)
{
    const char *cut = "the file ends inside its tree";
    if (get_bits(1, cut) == 1) {
        int byte = get_bits(8, cut);
        if (has_leaf[byte])
            fail(input_name, "a byte is on two leaves of the tree");
        has_leaf[byte] = true;
        return byte;
    }
    if (depth == MAX_INNER)
        fail(input_name, "the tree is deeper than 255");
    /* These are two statements because C may evaluate a call's arguments in any order. */
    int left = get_tree(tree, has_leaf, depth + 1);
    int right = get_tree(tree, has_leaf, depth + 1);
    return join(tree, left, right);
}

/* Some writers store a lone leaf, and then the same bit for each time that its byte occurs. */
static void decode_lone_leaf(int byte)
{
    int first = get_bits(1, "a lone leaf has no bits after it, so its count is lost");
    put_byte(byte);
    while (unread_bits > padding_bits) {
        if (get_bits(1, "the data ends inside a code") != first)
            fail(input_name, "a lone leaf is followed by both 0s and 1s");
        put_byte(byte);
    }
}

/* The format has no checksum. But a sound writer's tree has no leaf to spare, and gives as few
 * bits as Huffman's, whatever its tie rule. The result says whether this tree does. */
static bool decode(const Tree *tree, int root)
{
    uint64_t counts[256] = {0}, data_bits = unread_bits - padding_bits;
    while (unread_bits > padding_bits) {
        int node = root;
        while (node >= FIRST_INNER)
            node = tree->nodes[node].child[get_bits(1, "the data ends inside a code")];
        put_byte(node);
        counts[node]++;
    }
    Tree best = {0};
    build_tree(&best, counts);
    return tree->inner_count == best.inner_count && data_bits == best.data_bits;
}

/* Ramure's other format starts with 6 fixed bytes, 2 others, and the CRC-32 of all 8. With one
 * wrong bit in the 6 it might decode here, to nonsense, so the CRC then decides. */
static bool is_checked_format(const unsigned char start[12], uint64_t size)
{
    const unsigned char sound[8] = {0x89, 'H', 'U', 'F', '\n', 'R', start[6], start[7]};
    uint32_t crc = UINT32_MAX, stored_crc = 0;
    int wrong_bits = 0;
    for (int i = 0; i < 64; i++) {
        uint32_t bit = sound[i / 8] >> i % 8 & 1;
        wrong_bits += bit != (start[i / 8] >> i % 8 & 1);
        crc = crc >> 1 ^ ((crc & 1) != bit ? 0xEDB88320 : 0);
    }
    for (int i = 8; i < 12; i++)
        stored_crc = stored_crc << 8 | start[i];
    return wrong_bits == 0 || (wrong_bits == 1 && size >= 12 && stored_crc == ~crc);
}

/* The result is false if the file decodes, but under a tree that does not fit. */
static bool decompress(void)
{
    unsigned char start[12] = {0};
    uint64_t size = 0;
    for (int byte; (byte = get_byte()) != EOF; size++)
        if (size < sizeof start)
            start[size] = (unsigned char)byte;
    rewind_input();
    if (size == 0)
        return true;
    if (is_checked_format(start, size))
        fail(input_name, "it is in the checked format, which only huf and Ramure read");

    Tree tree = {0};
    bool has_leaf[256] = {false}, fits = true;
    unread_bits = 8 * size;
    padding_bits = (uint64_t)get_bits(3, "the file is empty");
    int root = get_tree(&tree, has_leaf, 0);
    if (root < FIRST_INNER)
        decode_lone_leaf(root);
    else
        fits = decode(&tree, root);
    /* The padding is shorter than a byte, so it is the low end of the last byte read. */
    if (current_byte % (1 << padding_bits) != 0)
        fail(input_name, "the padding is not zero");
    return fits;
}

/* The exit status is 0, 1 after an error, or 2 after a warning. */
int main(int argc, char **argv)
{
    if (argc != 4 || (strcmp(argv[1], "compress") != 0 && strcmp(argv[1], "decompress") != 0))
        fail("usage", "tiny-huf compress|decompress INPUT OUTPUT");
    input_name = argv[2];
    input = fopen(input_name, "rb");
    if (!input)
        fail(input_name, strerror(errno));
    /* C11's "x" refuses a file that exists, so no file is ever overwritten, not even the input.
     * The name is kept only after that, so that fail() removes nothing that was there before. */
    output = fopen(argv[3], "wbx");
    if (!output)
        fail(argv[3], strerror(errno));
    output_name = argv[3];

    bool fits = true;
    if (strcmp(argv[1], "compress") == 0)
        compress();
    else
        fits = decompress();

    if (fclose(input) != 0)
        fail(input_name, strerror(errno));
    /* The last bytes reach the disk only now, so a full disk may show only now. */
    bool is_written = fclose(output) == 0;
    output = NULL;
    if (!is_written)
        fail(output_name, strerror(errno));
    if (!fits)
        fprintf(stderr, "tiny-huf: %s: its tree does not fit its data, so it may be damaged\n",
                input_name);
    return fits ? 0 : 2;
}
