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
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Both files are held whole in memory, so that a failure writes nothing. */
typedef struct {
    unsigned char *bytes;
    size_t size, capacity;
} Buffer;

static Buffer input, output;

static void fail(const char *cause)
{
    fprintf(stderr, "tiny-huf: %s\n", cause);
    exit(1);
}

static void append(Buffer *buffer, int byte)
{
    if (buffer->size == buffer->capacity) {
        buffer->capacity = 2 * buffer->size + 1;
        unsigned char *grown = realloc(buffer->bytes, buffer->capacity);
        if (!grown)
            fail("there is not enough memory");
        buffer->bytes = grown;
    }
    buffer->bytes[buffer->size++] = (unsigned char)byte;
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
 * deepest. The result is the root. */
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
    return left < FIRST_INNER && left != NO_NODE ? join(tree, left, left ^ 1) : left;
}

/* ---- Compressing ------------------------------------------------------------------------- */

/* Bits fill each byte from the most significant down. */
static void put_bits(int value, int count)
{
    static unsigned free_bits; /* This many are still zero in the last byte. */
    while (count-- > 0) {
        if (free_bits == 0) {
            append(&output, 0);
            free_bits = 8;
        }
        output.bytes[output.size - 1] |= (unsigned char)((value >> count & 1) << --free_bits);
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

/* No code is known until every byte is counted, so the input is gone through twice. */
static void compress(void)
{
    uint64_t counts[256] = {0};
    for (size_t i = 0; i < input.size; i++)
        counts[input.bytes[i]]++;

    Tree tree = {0};
    int root = build_tree(&tree, counts);

    /* The size of the padding is written first, so it must be worked out ahead. */
    uint64_t inner = (uint64_t)tree.inner_count, tree_bits = inner + (1 + 8) * (inner + 1);
    int padding = (int)((8 - (3 + tree_bits + tree.data_bits) % 8) % 8);

    put_bits(padding, 3);
    put_tree(&tree, root);
    for (size_t i = 0; i < input.size; i++)
        put_code(&tree, input.bytes[i]);
    put_bits(0, padding);
}

/* ---- Decompressing ----------------------------------------------------------------------- */

/* Both count bits. Padding could pass for codes, so the reader must know where it starts. */
static uint64_t position, end;

static int get_bits(int count, const char *cause_if_missing)
{
    int value = 0;
    for (; count > 0; count--, position++) {
        if (position >= end)
            fail(cause_if_missing);
        value = 2 * value + (input.bytes[position / 8] >> (7 - position % 8) & 1);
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
            fail("a byte is on two leaves of the tree");
        has_leaf[byte] = true;
        return byte;
    }
    if (depth == MAX_INNER)
        fail("the tree is deeper than 255");
    /* These are two statements because C may evaluate a call's arguments in any order. */
    int left = get_tree(tree, has_leaf, depth + 1);
    int right = get_tree(tree, has_leaf, depth + 1);
    return join(tree, left, right);
}

/* Some writers store a lone leaf, and then the same bit for each time that its byte occurs. */
static void decode_lone_leaf(int byte)
{
    int first = get_bits(1, "a lone leaf has no bits after it, so its count is lost");
    for (append(&output, byte); position < end; append(&output, byte))
        if (get_bits(1, "the data ends inside a code") != first)
            fail("a lone leaf is followed by both 0s and 1s");
}

/* Each bit leads down one edge. A leaf gives a byte, and the next code starts from the root.
 *
 * The format has no checksum. But a sound writer's tree has no leaf to spare, and gives as few
 * bits as Huffman's, whatever its tie rule. The result says whether this tree does. */
static bool decode(const Tree *tree, int root)
{
    uint64_t counts[256] = {0}, data_bits = end - position;
    while (position < end) {
        int node = root;
        while (node >= FIRST_INNER)
            node = tree->nodes[node].child[get_bits(1, "the data ends inside a code")];
        append(&output, node);
        counts[node]++;
    }
    Tree best = {0};
    build_tree(&best, counts);
    return tree->inner_count == best.inner_count && data_bits == best.data_bits;
}

/* The result is false if the file decodes, but under a tree that does not fit. */
static bool decompress(void)
{
    /* Ramure's other format starts with these 48 bits. With one of them wrong it might decode here,
     * to nonsense, so that is refused too. */
    uint64_t wrong_bits = 0x894855460A52;
    for (size_t i = 0; i < 6 && i < input.size; i++)
        wrong_bits ^= (uint64_t)input.bytes[i] << (40 - 8 * i);
    if ((wrong_bits & (wrong_bits - 1)) == 0)
        fail("it is in the checked format, which only huf and Ramure read");

    end = 8 * (uint64_t)input.size;
    int padding = get_bits(3, "the file is empty");
    end -= (uint64_t)padding;

    Tree tree = {0};
    bool has_leaf[256] = {false}, fits = true;
    int root = get_tree(&tree, has_leaf, 0);
    if (root < FIRST_INNER)
        decode_lone_leaf(root);
    else
        fits = decode(&tree, root);
    if (input.bytes[input.size - 1] % (1 << padding) != 0)
        fail("the padding is not zero");
    return fits;
}

/* The exit status is 0, 1 after an error, or 2 after a warning. */
int main(int argc, char **argv)
{
    if (argc != 4 || (strcmp(argv[1], "compress") != 0 && strcmp(argv[1], "decompress") != 0))
        fail("usage: tiny-huf compress|decompress INPUT OUTPUT");

    FILE *file = fopen(argv[2], "rb");
    for (int byte; file && (byte = getc(file)) != EOF;)
        append(&input, byte);
    if (!file || ferror(file) || fclose(file) != 0) {
        perror(argv[2]);
        return 1;
    }

    /* An empty input gives an empty output, either way. */
    bool fits = true;
    if (input.size > 0 && strcmp(argv[1], "compress") == 0)
        compress();
    else if (input.size > 0)
        fits = decompress();

    /* The "x" refuses a file that exists, so none is ever overwritten, not even the input. */
    file = fopen(argv[3], "wbx");
    if (!file) {
        perror(argv[3]);
        return 1;
    }
    bool is_written = output.size == 0 || fwrite(output.bytes, output.size, 1, file) == 1;
    if (fclose(file) != 0 || !is_written) {
        perror(argv[3]);
        remove(argv[3]); /* Half a file could be mistaken for a whole one. */
        return 1;
    }
    if (!fits)
        fputs("tiny-huf: its tree does not fit its data, so it may be damaged\n", stderr);
    return fits ? 0 : 2;
}
