/* A scan is one pass over a JPEG's blocks of 8 × 8 samples, which gives some of the 64 coefficients
 * of each. This module counts its symbols (ITU-T T.81, annexes F and G). It needs no coefficient's
 * value, only which ones are not zero. */
#pragma once

#include "sources/embedded/formats/nonzero-map.h"
#include "sources/embedded/walk/walk.h"

#define MAX_SCAN_COMPONENTS 4
#define BLOCK_SIDE 8
#define COEFFICIENTS 64
#define LAST_COEFFICIENT (COEFFICIENTS - 1)
#define MARKER_PREFIX 0xFF

#define HIGH_HALF(byte) ((uint8_t)(byte) >> 4)
#define LOW_HALF(byte) ((uint8_t)(byte)&15)

typedef struct {
    uint8_t id;
    uint8_t across; /* how many of its blocks a unit has, when components are interleaved */
    uint8_t down;
    bool has_dc;        /* a scan has given the first coefficient of each block */
    NonzeroMap nonzero; /* progressive only */
} JpegComponent;

typedef struct {
    bool is_progressive;
    uint32_t width;
    uint32_t height; /* 0 if it comes only after the first scan */
    uint32_t restart_interval;
    unsigned most_across;
    unsigned most_down;
    unsigned component_count; /* 0 until the frame's header has been read */
    JpegComponent components[MAX_JPEG_COMPONENTS];
} JpegFrame;

typedef struct {
    unsigned component_count;
    struct {
        JpegComponent *component;
        CanonicalCode *dc; /* each is NULL unless the scan uses it */
        CanonicalCode *ac;
    } parts[MAX_SCAN_COMPONENTS];
    unsigned first; /* the band of coefficients, from 0 to 63 */
    unsigned last;
    bool is_refinement; /* it adds one bit to coefficients that an earlier scan gave */
} JpegScan;

uint64_t jpeg_count_blocks(const JpegFrame *frame, const JpegComponent *component);

/* Reads the data that follows a scan's header, up to the next marker. `data` is room to work in. */
void jpeg_scan_walk(Walk *walk, const JpegFrame *frame, const JpegScan *scan, Input *data);
