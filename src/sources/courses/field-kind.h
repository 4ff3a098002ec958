/* A field is a run of bits with one meaning in a compressed file. These are its kinds. */
#pragma once

typedef enum {
    FIELD_PADDING_COUNT,
    FIELD_INNER, /* the bit that marks an inner node */
    FIELD_LEAF,  /* the bit that marks a leaf, and its symbol if that comes next */
    FIELD_CODE,
    FIELD_PADDING,
    FIELD_UNREAD, /* the bits from a fault on, or a code that is not finished */

    /* Only other courses have these. Each holds a number. */
    FIELD_SIGNATURE,
    FIELD_LENGTH,     /* Princeton: the bytes in the original */
    FIELD_TREE_SIZE,  /* Texas: the bits in the tree */
    FIELD_COUNT,      /* Texas: how often one byte occurs */
    FIELD_LEAF_COUNT, /* Stanford */
    FIELD_LEAF_BYTE,  /* Stanford: the byte of one leaf, ahead of the tree's shape */
    FIELD_LAST_BITS,  /* Stanford: the bits that the last byte uses */
} FieldKind;
