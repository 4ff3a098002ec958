/* What Ramure's own programs need from libhuf beyond huf.h. Each section says why.
 *
 * The programs link the static library. The shared one exports none of this and the header is not
 * installed, so it may change in any release, where huf.h may not. */
#pragma once

#include <huf.h>
#include <sys/stat.h>

/* ---- Trees made join by join ----------------------------------------------------------------
 *
 * The programs also read the trees of other courses' files, and judge them as the library does. */

static inline bool huf_is_leaf(const huf_node *node)
{
    return node->child[0] == HUF_NONE;
}

/* A tree has one leaf more than it has joins. NULL has none. */
static inline uint32_t huf_tree_leaf_count(const huf_tree *tree)
{
    return tree ? (huf_tree_node_count(tree) + 1) / 2 : 0;
}

/* Returns a tree with no node and room for a leaf per symbol, or NULL if memory is short. */
huf_tree *huf_tree_new(uint32_t symbol_count);

/* Each adds a node with no parent, and returns its number. */
uint32_t huf_tree_add_leaf(huf_tree *tree, uint32_t symbol, uint64_t weight);
uint32_t huf_tree_join(huf_tree *tree, uint32_t left, uint32_t right);

/* Works out the depth of every node. Call it after the last join, before asking for any code. */
void huf_tree_set_depths(huf_tree *tree);

/* Keeps the shape of the tree, and gives each leaf the weight weights[symbol]. A tree that is read
 * from a file has no weights of its own. */
void huf_tree_set_weights(huf_tree *tree, const uint64_t *weights);

/* Does the same, and gives HUF_WARNING_TREE_MISFIT unless the tree fits those weights. Sets
 * *excess_bits to what it takes beyond the optimum. */
huf_status huf_tree_check_fit(huf_tree *tree, const uint64_t *weights, uint64_t *excess_bits);

/* Returns the length of the longest code, which is also the number of rows below the root. */
uint32_t huf_tree_height(const huf_tree *tree);

/* ---- The parts of a classic file ------------------------------------------------------------
 *
 * The programs show a file field by field, and say where a student's file goes wrong. They do so
 * with the library's own reader and writer, so that they cannot disagree with it. */

#define HUF_PADDING_COUNT_BITS 3
#define HUF_LEAF_BITS 9 /* a stored leaf is the marker 1 and its byte */
#define HUF_MAX_DEPTH 255

/* Returns the number of padding bits that a file claims. The file must not be empty. */
static inline unsigned huf_classic_padding(const uint8_t *file)
{
    return (unsigned)file[0] >> (8 - HUF_PADDING_COUNT_BITS);
}

/* Builds the tree that the classic file of data with these byte counts stores. */
huf_status huf_classic_tree(const uint64_t counts[256], huf_tree **tree);

/* Returns the length of the padding count and this tree together: the bit where the codes start. */
size_t huf_classic_header_bits(const huf_tree *tree);

/* Hears of each node of a stored tree, in the order of the file. `byte` is HUF_NONE for an inner
 * node. A leaf that repeats a byte is the last that it hears of. */
typedef struct {
    void (*on_node)(void *context, uint32_t byte);
    void *context;
} huf_node_listener;

/* Reads the tree from the first `bit_count` bits of a file. Every node weighs 0, and *tree is NULL
 * after an error. The listener may be NULL; through it, a damaged tree can still be drawn. */
huf_status huf_classic_read_tree(const uint8_t *file, size_t bit_count,
                                 const huf_node_listener *listener, huf_tree **tree);

/* Writes a classic file under any tree of two leaves or more, such as a student's own. The padding
 * count follows from the tree's weights, so `bytes` may be only the start of the data. Returns
 * memory to free(), or NULL if it is short, and sets *bit_count to the length without padding.
 * A cancel leaves the file cut short. */
uint8_t *huf_classic_encode(const huf_tree *tree, const uint8_t *bytes, size_t size,
                            const huf_options *options, size_t *bit_count);

/* ---- What is wrong with a file --------------------------------------------------------------
 *
 * The programs offer other help for a damaged classic file than for any other failure, and open a
 * file of the checked format as such whatever its name. */

typedef enum {
    HUF_DAMAGE_NONE,           /* the status says nothing against the content of the file */
    HUF_DAMAGE_CLASSIC,        /* it is a damaged classic file, or no .HUF at all */
    HUF_DAMAGE_CHECKED,        /* it is a damaged file of the checked format */
    HUF_DAMAGE_UNKNOWN_FORMAT, /* it is of a later version, or another program's */
} huf_damage;

huf_damage huf_status_damage(huf_status status);

/* With this in huf_options.flags, a file that is cut short still fails, but first gives the sink
 * every byte up to the cut. The window offers to save those. */
#define HUF_READ_TO_THE_CUT (1U << 31)

#define HUF_CHECKED_HEADER_SIZE 12

/* Says whether a file that starts with these bytes is of the checked format, even if one bit of
 * its signature is flipped. HUF_CHECKED_HEADER_SIZE bytes are enough to tell. */
bool huf_is_checked_format(const uint8_t *start, size_t size);

/* ---- The adaptive tree ----------------------------------------------------------------------
 *
 * The Build page steps through Vitter's algorithm, and shows the tree of the real coder. */

/* The symbol of the leaf that stands for every byte that has not been seen yet. */
#define HUF_ESCAPE 256
#define HUF_MAX_SWAPS_KEPT 8

typedef struct {
    /* A node keeps its number as it moves, so that it can be followed from byte to byte. Children
     * do not come before their parent as in a huf_tree, and the depths are not set. */
    huf_node nodes[2 * HUF_ESCAPE + 1];
    uint32_t node_count;
    uint32_t root;
    uint32_t leaves[HUF_ESCAPE + 1]; /* the node of each symbol, or HUF_NONE */
    uint64_t bits_sent;

    /* What was sent for the last byte, and the first pairs of nodes that it made change places. */
    uint64_t last_code;
    unsigned last_code_length;
    uint16_t swaps[HUF_MAX_SWAPS_KEPT][2];
    unsigned swap_count; /* of all the swaps, kept or not */
} huf_adaptive_state;

/* Runs the adaptive coder over a few bytes, and gives the state in which it ends. */
void huf_adaptive_replay(const uint8_t *bytes, size_t size, huf_adaptive_state *state);

/* ---- The cost of each method ----------------------------------------------------------------
 *
 * A file stores a short text raw, since any tree would make it longer. The programs compare the
 * codes themselves. */

#define HUF_MAX_MEASURED_SIZE 1024

/* Gives the bits that a method's tree and codes take for up to HUF_MAX_MEASURED_SIZE bytes, even if
 * that is more than the bytes do. The method is any but HUF_METHOD_BEST. */
huf_status huf_measure_method(huf_method method, const uint8_t *bytes, size_t size,
                              uint64_t *tree_bits, uint64_t *code_bits);

/* ---- Files that are not converted -----------------------------------------------------------
 *
 * The programs also count, compare and export files, and pack folders. These give that work the
 * same progress, cancelling and safety as a conversion. */

/* Passes a source to a sink unchanged. */
huf_status huf_copy(const huf_source *source, const huf_sink *sink, const huf_options *options,
                    huf_report *report);

/* These read until the buffer is full or the source ends, and write all the bytes, which a NULL
 * sink discards. Of the report, they set only the cause of an error. */
huf_status huf_read_fully(const huf_source *source, void *buffer, size_t capacity, size_t *size,
                          const huf_options *options, huf_report *report);
huf_status huf_write_fully(const huf_sink *sink, const void *data, size_t size,
                           const huf_options *options, huf_report *report);

/* Writes a file whole or not at all. It takes the place, the owner and the permissions of any that
 * has its name. `source` is NULL, or names a file that must not be overwritten. */
huf_status huf_save(const void *data, size_t size, const char *source, const char *target,
                    const huf_options *options, huf_report *report);

/* Does what huf_compress_file() does, from a stream. The output takes its owner and permissions
 * from `model`, which is what stat() gave for the folder that the stream stands for.
 *
 * Giving back the room of a large file takes long. So after a cancel, *discarded is a descriptor of
 * the removed output, for the caller to close when it has time. Otherwise it is -1. */
huf_status huf_compress_to_file(const huf_source *source, const struct stat *model,
                                const char *target, const huf_options *options, huf_report *report,
                                int *discarded);

/* Opens a scratch file in $TMPDIR or /tmp. It has no name, so it is gone once closed, however the
 * program ends. Returns its descriptor, or -1 with the cause in errno. */
int huf_open_scratch_file(void);

/* ---- Other courses' files -------------------------------------------------------------------
 *
 * The programs also decompress formats that the library does not know, under the same rules. */

/* Turns a source into an output, and fills the report. */
typedef huf_status (*huf_converter)(void *context, const huf_source *source, const huf_sink *sink,
                                    huf_report *report);

/* Does what huf_decompress_file() does, with this converter in place of the library's decoder. */
huf_status huf_convert_file(const char *source, const char *target, huf_converter converter,
                            void *context, const huf_options *options, huf_report *report);

/* ---- Names of files -------------------------------------------------------------------------
 *
 * The library keeps an output off its own source. The programs convert many files at a time, so
 * they also keep it off the other sources, and they rename an output. */

typedef struct {
    const char *path; /* for a standard stream, its name in /dev */
    struct stat info; /* what stat() gave for it */
} huf_file;

/* Says whether the two are one file, even on a volume that gives "a" and "A" two inode numbers. */
bool huf_is_same_file(const huf_file *a, const huf_file *b);

/* Renames a file or a folder. Returns 0 or an errno value, which is EEXIST if the new name is
 * taken. */
int huf_rename_without_replacing(const char *from, const char *to);

/* ---- Arithmetic -----------------------------------------------------------------------------
 *
 * The decoder needs this for the lengths of its codes, and the programs for exact weights. */

/* Euclid's algorithm. The greatest common divisor of a number and 0 is that number. */
static inline uint64_t huf_greatest_common_divisor(uint64_t a, uint64_t b)
{
    return b == 0 ? a : huf_greatest_common_divisor(b, a % b);
}
