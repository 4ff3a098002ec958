/* A fault is what keeps some of the trees inside a gzip, ZIP, PNG or JPEG file from being read. */
#pragma once

/* Beside a fault are the fields of Problem that it fills. Any may have a member as its subject. */
typedef enum {
    FAULT_NONE,

    /* The file is damaged. Each has an offset. */
    FAULT_CUT,
    FAULT_HEADER,
    FAULT_BLOCK_HEADER,
    FAULT_TABLE, /* the lengths of its codes make no tree */
    FAULT_TABLE_MISSING,
    FAULT_CODE,   /* these bits are not a code of the tree */
    FAULT_SYMBOL, /* this symbol has no meaning here */
    FAULT_DISTANCE,
    FAULT_IMAGE_TOO_SHORT,
    FAULT_RESTART,
    FAULT_STRAY_BYTES,
    FAULT_SIZE,
    FAULT_CHECKSUM,
    FAULT_DIRECTORY, /* a ZIP does not hold what it lists */

    /* Ramure does not read this part. Each has a count of such members. */
    FAULT_ENCRYPTED,
    FAULT_ZIP_METHOD, /* limit: the number of the method */
    FAULT_SPLIT,      /* a ZIP goes on in another file */
    FAULT_ARITHMETIC,
    FAULT_LOSSLESS,
    FAULT_HIERARCHICAL,

    /* The file is past a limit, which each has. */
    FAULT_TOO_MANY_TREES,
    FAULT_TOO_MANY_SCANS,
    FAULT_TOO_MANY_SAMPLES,

    FAULTS,
} Fault;
