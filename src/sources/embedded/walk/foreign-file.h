/* A foreign file is a gzip, ZIP, PNG or JPEG file, of which Ramure shows the Huffman trees. This
 * header has what a walk through one finds. It never changes once the walk has ended. */
#pragma once

#include "base/problem.h"
#include "sources/embedded/walk/canonical-code.h"
#include "sources/embedded/walk/fault.h"

#define MAX_LISTED_TREES 1000000
#define MAX_JPEG_COMPONENTS 16

typedef enum {
    FOREIGN_GZIP,
    FOREIGN_ZIP,
    FOREIGN_PNG,
    FOREIGN_JPEG,
    FOREIGN_FORMATS,
} ForeignFormat;

typedef enum {
    TREE_CODE_LENGTH,
    TREE_LITERAL_LENGTH,
    TREE_DISTANCE,
    TREE_DC,
    TREE_AC,
} TreeKind;

/* These are the ways in which a file spends its bits. */
typedef enum {
    BITS_FOR_TABLES,
    BITS_FOR_CODES,
    BITS_EXTRA, /* they follow a code, and are not coded themselves */
    BITS_FOR_THE_REST,
    BITS_UNREAD,
    BIT_USES,
} BitUse;

/* These are the parts of a file that Ramure passes over, though they may be coded. */
typedef enum {
    UNREAD_FRAMES,        /* of an animated PNG */
    UNREAD_PROFILE,       /* of colours, in a PNG */
    UNREAD_TEXT,          /* compressed, in a PNG */
    UNREAD_THUMBNAIL,     /* among the metadata of a JPEG or a PNG */
    UNREAD_PICTURES,      /* after the first, as in an MPO */
    UNREAD_OTHER_METHODS, /* members of a ZIP, as are the next two */
    UNREAD_ENCRYPTED,
    UNREAD_STORED_FILES, /* they are themselves in one of the four formats */
    UNREAD_GAPS,         /* between the records of a ZIP */
    UNREAD_TRAILER,      /* after the end of any format */
    UNREAD_AFTER_STOP,   /* after a fault that stopped the walk */
    UNREAD_KINDS,
} UnreadKind;

typedef struct {
    TreeKind kind;
    bool is_partial; /* a fault came before all its symbols were counted */
    bool is_fixed;   /* the file does not store it: it is deflate's own, or a JPEG example */
    uint8_t table;   /* JPEG: its number, from 0 to 3 */

    uint32_t member; /* gzip and ZIP: an index into the file's members */
    uint32_t block;  /* deflate: counted from 1 in each member */
    uint16_t scan;   /* JPEG: the first that uses it, counted from 1; or 0 */
    uint16_t last_scan;
    uint16_t components; /* JPEG: a bit for each that uses it */

    uint16_t leaf_count;
    uint16_t used;         /* how many of its leaves occur */
    uint64_t total;        /* the symbols that were read */
    uint64_t bits;         /* the lengths of their codes, without extra bits */
    uint64_t optimal_bits; /* what Huffman's own tree for those counts would take */
    CodeLeaf *leaves;      /* NULL unless the walk was asked to keep them */
} ForeignTree;

typedef struct {
    uint64_t number; /* counted from 1 */
    char *name;      /* safe to print; NULL if it has none */
} Member;

typedef struct {
    ForeignFormat format;
    uint64_t size;
    uint64_t bits[BIT_USES];
    uint64_t unread_bits[UNREAD_KINDS]; /* these add up to bits[BITS_UNREAD] */

    ForeignTree *trees; /* in the order of the file; tree number N is trees[N - 1] */
    uint32_t tree_count;
    Member *members; /* only those that have a tree */
    uint32_t member_count;

    bool is_progressive;
    char component_names[MAX_JPEG_COMPONENTS][4];

    /* By kind, the first of each fault, as a PROBLEM_FAULT; the others are NULL. Of all the kinds
     * of damage, only the first that was met is there. */
    Problem *faults[FAULTS];
} ForeignFile;
