/* libhuf: Huffman trees, codes and .HUF files.
 *
 * The library prints nothing, never exits and has no mutable global state. Any number of threads
 * may call it at once, and may share a tree, which never changes once built.
 *
 * SPDX-License-Identifier: MIT
 */
#ifndef HUF_H
#define HUF_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define HUF_API __attribute__((visibility("default")))
#else
#define HUF_API
#endif

/* Returns the library's version, such as "1.0.0". */
HUF_API const char *huf_version(void);

/* ---- Outcomes ---------------------------------------------------------------------------- */

/* Errors are negative, and warnings positive: after a warning, the output is there.
 * Later versions may add both. */
typedef enum {
    HUF_OK = 0,

    /* The file decodes, but its tree has an unused leaf or is not optimal for what it decoded
     * to. It was cut short, damaged, or written by a faulty encoder. */
    HUF_WARNING_TREE_MISFIT = 1,

    /* Failures of the call itself. */
    HUF_ERROR_ARGUMENT = -1,  /* a required pointer is NULL, or a struct_size is wrong */
    HUF_ERROR_MEMORY = -2,    /* an allocation failed */
    HUF_ERROR_CANCELLED = -3, /* huf_options.cancelled returned true */
    HUF_ERROR_TOO_LARGE = -4, /* over 2^30 symbols, or a total that passes 64 bits */
    HUF_ERROR_NO_ROOM = -5,   /* the output does not fit in the buffer given */

    /* Failures of the system. huf_report.system_error gives the cause. */
    HUF_ERROR_READ = -10,  /* opening or reading the source */
    HUF_ERROR_WRITE = -11, /* creating, writing or naming the output */
    HUF_ERROR_SPOOL = -12, /* keeping a temporary copy of a source that cannot rewind */

    /* Refusals that keep the user's data safe. */
    HUF_ERROR_SOURCE_CHANGED = -13, /* the source changed while it was read */
    HUF_ERROR_TARGET_EXISTS = -14,  /* the target exists, and HUF_REPLACE is not set */
    HUF_ERROR_SAME_FILE = -15,      /* the target is the source, perhaps through a link */

    /* Damage to a file of the classic format. */
    HUF_ERROR_TREE_CUT = -20,           /* the file ends inside its tree */
    HUF_ERROR_TREE_TOO_DEEP = -21,      /* the tree is deeper than 255 */
    HUF_ERROR_TREE_DUPLICATE = -22,     /* a byte stands on two leaves */
    HUF_ERROR_CODE_CUT = -23,           /* the data ends inside a code */
    HUF_ERROR_PADDING = -24,            /* a padding bit is not zero */
    HUF_ERROR_LONE_LEAF_MIXED = -25,    /* a lone leaf is followed by both 0s and 1s */
    HUF_ERROR_LONE_LEAF_NO_COUNT = -26, /* a lone leaf is followed by no bit */

    /* Damage to a file of the checked format. */
    HUF_ERROR_CHECKSUM = -30, /* a CRC is wrong */
    HUF_ERROR_CUT = -31,      /* the file ends before its end mark */
    HUF_ERROR_CHUNK = -32,    /* a chunk or the end mark contradicts itself */
    HUF_ERROR_TRAILING = -33, /* bytes follow the end mark */

    /* Files of a format that is not known. huf_report.found says what was met. */
    HUF_ERROR_VERSION = -40,      /* a version of the checked format that is not known */
    HUF_ERROR_METHOD = -41,       /* a method that is not known */
    HUF_ERROR_OTHER_FORMAT = -42, /* a gzip file, for instance */
} huf_status;

/* Returns the constant's name, such as "HUF_ERROR_TREE_CUT". It never returns NULL. */
HUF_API const char *huf_status_name(huf_status status);

/* ---- Counts, trees and codes ------------------------------------------------------------- */

/* Adds to counts[b] the number of bytes of `data` that equal b. */
HUF_API void huf_count_bytes(const void *data, size_t size, uint64_t counts[256]);

/* This number stands for "no node" and for "no symbol". */
#define HUF_NONE UINT32_MAX

typedef struct huf_tree huf_tree;

/* Nodes are numbered from 0. Children come before their parent, so the root is the last.
 * Later versions may add fields at the end. */
typedef struct {
    uint64_t weight;
    uint32_t symbol;   /* HUF_NONE for an inner node */
    uint32_t parent;   /* HUF_NONE for the root */
    uint32_t child[2]; /* left (bit 0) and right (bit 1); HUF_NONE for a leaf */
    uint32_t depth;    /* 0 for the root */
} huf_node;

/* Builds the Huffman tree of the symbols 0 to symbol_count - 1. A symbol of weight 0 gets no
 * leaf, so the tree may have no node at all.
 *
 * The two lightest roots are joined, and the first taken goes left. On a tie a leaf goes before
 * an inner node, leaves go by symbol, and inner nodes by age. The leaves are numbered first,
 * lightest first, then the inner nodes in the order in which they were made. */
HUF_API huf_status huf_tree_build(const uint64_t *weights, size_t symbol_count, huf_tree **tree);

/* Frees a tree. It does nothing if `tree` is NULL. */
HUF_API void huf_tree_free(huf_tree *tree);

HUF_API uint32_t huf_tree_node_count(const huf_tree *tree);

/* Returns the node, which lives as long as the tree, or NULL if there is none of that number. */
HUF_API const huf_node *huf_tree_node(const huf_tree *tree, uint32_t node);

/* Returns the number of the symbol's leaf, or HUF_NONE if it has none. */
HUF_API uint32_t huf_tree_leaf(const huf_tree *tree, uint32_t symbol);

/* Returns the length of the path from the root to `node`: for a leaf, its code. If `capacity`
 * exceeds that length, also writes the path to `code` as a string of '0' and '1'.
 * A lone leaf has the code "0", and HUF_NONE the code "". */
HUF_API size_t huf_tree_code(const huf_tree *tree, uint32_t node, char *code, size_t capacity);

/* Returns the sum of weight times code length over the leaves. */
HUF_API uint64_t huf_tree_bits(const huf_tree *tree);

/* Both return a number of bits per symbol, which is 0 for a tree that weighs nothing. */
HUF_API double huf_tree_mean_length(const huf_tree *tree);
HUF_API double huf_tree_entropy(const huf_tree *tree);

/* Gives the exact size in bytes of the classic .HUF file of data with these byte counts. */
HUF_API huf_status huf_classic_size(const uint64_t counts[256], uint64_t *size);

/* ---- Options and reports ----------------------------------------------------------------- */

/* Every method but HUF_METHOD_CLASSIC writes the checked format. Later versions may add methods. */
typedef enum {
    HUF_METHOD_CLASSIC = 0,   /* the format of university labs: one tree, and no checksum */
    HUF_METHOD_CHECKED = 1,   /* a tree for each chunk */
    HUF_METHOD_STATIC_FR = 2, /* a built-in code for French text */
    HUF_METHOD_STATIC_EN = 3, /* and one for English */
    HUF_METHOD_ADAPTIVE = 4,  /* Vitter's algorithm */
    HUF_METHOD_BLOCKS_2 = 5,  /* symbols of 2, 3 or 4 bytes */
    HUF_METHOD_BLOCKS_3 = 6,
    HUF_METHOD_BLOCKS_4 = 7,
    HUF_METHOD_BEST = 8, /* the smallest of those, chunk by chunk, to within 0.1 % */
} huf_method;

/* Returns a name such as "static-fr", or NULL for a number that is not a method. */
HUF_API const char *huf_method_name(huf_method method);

#define HUF_EVERY_CORE (~0U)

/* These go in huf_options.flags. Only the file functions look at the first two. */
enum {
    HUF_REPLACE = 1 << 0,    /* replace a target that exists */
    HUF_WRITE_INTO = 1 << 1, /* write into a target that is a device or a FIFO */
    HUF_SKIP_FIT = 1 << 2,   /* decompress faster, and never give HUF_WARNING_TREE_MISFIT */
};

/* Start both structs from their _INIT value: struct_size lets later versions add fields.
 * Every function that takes them accepts NULL for either. */
typedef struct {
    size_t struct_size;
    unsigned flags;
    huf_method method; /* decompression recognises it by itself */

    /* The most threads to use, or HUF_EVERY_CORE; the output is the same. With 0 or 1, every
     * callback runs on the calling thread. With more they may run on others: a read, a write and
     * `cancelled` at the same time, but never two reads, writes or calls of `progress`. */
    unsigned threads;

    /* Either callback may be NULL. They run at least once per megabyte read.
     * `done` climbs to `total`, which is 0 when unknown; only their ratio has a meaning. */
    void (*progress)(void *context, uint64_t done, uint64_t total);
    bool (*cancelled)(void *context);
    void *context;
} huf_options;

typedef struct {
    size_t struct_size;
    uint64_t input_size;
    uint64_t output_size;
    uint64_t data_bits; /* after a compression: the codes, without trees, headers or padding */
    huf_method method;
    int system_error; /* an errno value, or 0 */
    char found[8];    /* a number, or a format's name */
} huf_report;

/* clang-format off */
#define HUF_OPTIONS_INIT {sizeof(huf_options), 0, HUF_METHOD_CLASSIC, 0, NULL, NULL, NULL}
#define HUF_REPORT_INIT {sizeof(huf_report), 0, 0, 0, HUF_METHOD_CLASSIC, 0, ""}
/* clang-format on */

/* ---- Streams, in bounded memory ---------------------------------------------------------- */

/* The callbacks return 0, or an errno value. After EINTR or EAGAIN from read() or write(), the
 * library asks whether it is cancelled, then calls again. */
typedef struct {
    /* Reads up to `capacity` bytes. Sets *size to 0 at the end only. */
    int (*read)(void *context, void *buffer, size_t capacity, size_t *size);

    /* Returns to the start. If this is NULL, the classic method, which reads its source twice,
     * keeps a nameless copy in $TMPDIR or /tmp. */
    int (*rewind)(void *context);
    void *context;
    uint64_t expected_size; /* for progress only; 0 when unknown */
} huf_source;

typedef struct {
    /* Writes from 1 to `size` bytes, and says how many. */
    int (*write)(void *context, const void *data, size_t size, size_t *written);
    void *context;
} huf_sink;

/* Opens a file as a source, or standard input if `path` is NULL. Returns 0 or an errno value.
 * After 0, release it with huf_source_close(). It never waits: while a pipe is silent, or another
 * program has a lease on the file, read() gives EAGAIN. */
HUF_API int huf_source_open(huf_source *source, const char *path);
HUF_API void huf_source_close(huf_source *source);

/* A NULL sink discards the output. After an error, what the sink received is of no use. */
HUF_API huf_status huf_compress(const huf_source *source, const huf_sink *sink,
                                const huf_options *options, huf_report *report);
HUF_API huf_status huf_decompress(const huf_source *source, const huf_sink *sink,
                                  const huf_options *options, huf_report *report);

/* Decompresses, and gives the tree that the file stores, weighted by the counts of the decoded
 * bytes: an unused leaf weighs 0. *tree is NULL after an error, and for the checked format. */
HUF_API huf_status huf_tree_stored_in(const huf_source *source, const huf_sink *sink,
                                      const huf_options *options, huf_report *report,
                                      huf_tree **tree);

/* ---- Buffers ----------------------------------------------------------------------------- */

/* The caller frees *output with free(). It is NULL after an error, and only then. */
HUF_API huf_status huf_compress_buffer(const void *input, size_t input_size, void **output,
                                       size_t *output_size, const huf_options *options);
HUF_API huf_status huf_decompress_buffer(const void *input, size_t input_size, void **output,
                                         size_t *output_size, const huf_options *options);

/* These two write into the caller's memory instead, which is faster. *output_size is its capacity
 * before the call, and the size written after it. Compression never needs more than input_size +
 * input_size / 10000 + 400. */
HUF_API huf_status huf_compress_into(const void *input, size_t input_size, void *output,
                                     size_t *output_size, const huf_options *options);
HUF_API huf_status huf_decompress_into(const void *input, size_t input_size, void *output,
                                       size_t *output_size, const huf_options *options);

/* ---- Files ------------------------------------------------------------------------------- */

/* The source is never changed. The output goes to a temporary file beside the target, takes the
 * source's permission bits and modification time, and its owner and group where that is allowed,
 * and is renamed when whole. After an error or a cancel nothing new remains, and a file that was to
 * be replaced is intact.
 *
 * A NULL source is standard input, and a NULL target standard output. A program that writes to
 * pipes should catch or ignore SIGPIPE. */
HUF_API huf_status huf_compress_file(const char *source, const char *target,
                                     const huf_options *options, huf_report *report);
HUF_API huf_status huf_decompress_file(const char *source, const char *target,
                                       const huf_options *options, huf_report *report);

#ifdef __cplusplus
}
#endif

#endif
