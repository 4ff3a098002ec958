/* Walks a JPEG file. Format notes (ITU-T T.81, annex B):
 *
 * - A file is a row of segments. Each has a marker, which is FF and one more byte, and then its
 *   size in 16 bits. Numbers come highest byte first, and many a byte holds two halves of 4 bits.
 * - The frame gives the size of the picture and its components, such as Y, Cb and Cr.
 * - A table is a Huffman tree, for either DC or AC coefficients. Up to four of each kind are in
 *   force, and a later one replaces that of the same kind and number.
 * - A scan names some components with their tables. Its coded data follows its segment, up to the
 *   next marker: see jpeg-scan.c.
 * - A thumbnail lies inside a segment, and any further picture after the end. Both are skipped.
 */
#include "sources/embedded/formats/walkers.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "sources/embedded/formats/jpeg-example-tables.h"
#include "sources/embedded/formats/jpeg-scan.h"
#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/thumbnail.h"
#include "sources/embedded/walk/walk.h"

#define TABLE_NUMBERS 4
#define MAX_SCANS 1000
#define MAX_TABLE_SYMBOLS 256
#define ADOBE_TRANSFORM 11    /* the byte of Adobe's segment that says how colours are stored */
#define MAX_SAMPLING 4        /* the most blocks across or down that a component has in a unit */
#define SEGMENT_HEADER_SIZE 4 /* the marker and the size */

/* A progressive image takes about 9 bytes of memory for each block of 64 samples. */
#define MAX_PROGRESSIVE_SAMPLES UINT64_C(1000000000)

enum {
    MARKER_BASELINE = 0xC0,
    MARKER_EXTENDED = 0xC1,
    MARKER_PROGRESSIVE = 0xC2,
    MARKER_LOSSLESS = 0xC3,
    MARKER_TABLES = 0xC4,
    MARKER_FIRST_DIFFERENTIAL = 0xC5,
    MARKER_LAST_DIFFERENTIAL = 0xC7,
    MARKER_FIRST_ARITHMETIC = 0xC9,
    MARKER_LAST_ARITHMETIC = 0xCF,
    MARKER_FIRST_RESTART = 0xD0,
    MARKER_START = 0xD8,
    MARKER_END = 0xD9,
    MARKER_SCAN = 0xDA,
    MARKER_HEIGHT = 0xDC,
    MARKER_RESTART_INTERVAL = 0xDD,
    MARKER_HIERARCHY = 0xDE,
    MARKER_EXPAND = 0xDF,
    MARKER_FIRST_METADATA = 0xE0,
    MARKER_ADOBE = 0xEE,
    MARKER_LAST_METADATA = 0xEF,
    MARKER_JPEG_LS = 0xF7,
};

typedef struct {
    bool is_defined;
    uint32_t tree; /* its index in the list */
    CanonicalCode code;
} Table;

typedef struct {
    Walk *walk;
    JpegFrame frame;
    Table tables[2][TABLE_NUMBERS]; /* DC, then AC */
    unsigned scan_count;
    bool is_untransformed; /* Adobe's segment says that the colours are RGB or CMYK */
    Input data;
} Jpeg;

/* ---- Tables ---- */

static void end_table(Jpeg *jpeg, Table *table, bool is_partial)
{
    if (table->is_defined)
        jpeg->walk->result->bits[BITS_FOR_CODES] +=
            walk_end_tree(jpeg->walk, table->tree, &table->code, is_partial);
    table->is_defined = false;
}

/* Format notes: a table is a byte with its kind and its number, then how many codes have each
 * length from 1 to 16, then their symbols from left to right. Returns its size, or 0 if it is
 * wrong. */
static size_t read_table(Jpeg *jpeg, Bytes bytes)
{
    unsigned is_ac = HIGH_HALF(bytes.data[0]);
    uint8_t number = LOW_HALF(bytes.data[0]);
    size_t size = 1 + MAX_CODE_LENGTH;

    if (bytes.size < size || is_ac > 1 || number >= TABLE_NUMBERS)
        return 0;

    Table *table = &jpeg->tables[is_ac][number];
    CanonicalCode *code = &table->code;
    end_table(jpeg, table, false);
    code->leaf_count = 0;
    for (uint8_t length = 1; length <= MAX_CODE_LENGTH; length++) {
        if (size + bytes.data[length] > bytes.size ||
            code->leaf_count + bytes.data[length] > MAX_TABLE_SYMBOLS)
            return 0;
        for (unsigned i = 0; i < bytes.data[length]; i++)
            code->leaves[code->leaf_count++] = (CodeLeaf){0, bytes.data[size++], length};
    }
    if (canonical_code_prepare(code, HIGH_BIT_FIRST) == CODE_IMPOSSIBLE)
        return 0;
    table->is_defined = true;
    table->tree = walk_begin_tree(
        jpeg->walk, (ForeignTree){.kind = is_ac ? TREE_AC : TREE_DC, .table = number});
    return size;
}

static Fault read_tables(Jpeg *jpeg, Bytes segment)
{
    uint64_t bits = 8 * (SEGMENT_HEADER_SIZE + segment.size);

    while (segment.size > 0) {
        size_t size = read_table(jpeg, segment);

        if (size == 0)
            return FAULT_TABLE;
        segment = (Bytes){segment.data + size, segment.size - size};
    }
    jpeg->walk->result->bits[BITS_FOR_TABLES] += bits;
    return FAULT_NONE;
}

static void define_example_table(Jpeg *jpeg, bool is_ac, unsigned number)
{
    const Table *table = &jpeg->tables[is_ac][number];

    read_table(jpeg,
               is_ac ? (Bytes){(uint8_t *)example_ac_tables[number], sizeof *example_ac_tables}
                     : (Bytes){(uint8_t *)example_dc_tables[number], sizeof *example_dc_tables});
    if (table->tree != HUF_NONE)
        jpeg->walk->result->trees[table->tree].is_fixed = true;
}

/* Notes that the scan uses a table for a component. Returns NULL if there is no such table. */
static CanonicalCode *use_table(Jpeg *jpeg, bool is_ac, unsigned number,
                                const JpegComponent *component)
{
    Table *table = number < TABLE_NUMBERS ? &jpeg->tables[is_ac][number] : NULL;

    /* The examples have no code for an EOB of several blocks, so no progressive file means them. */
    if (number < EXAMPLE_TABLE_NUMBERS && !table->is_defined && !jpeg->frame.is_progressive)
        define_example_table(jpeg, is_ac, number);
    if (!table || !table->is_defined)
        return NULL;
    if (table->tree != HUF_NONE) {
        ForeignTree *tree = &jpeg->walk->result->trees[table->tree];

        tree->scan = tree->scan > 0 ? tree->scan : (uint16_t)jpeg->scan_count;
        tree->last_scan = (uint16_t)jpeg->scan_count;
        tree->components |= (uint16_t)(1U << (component - jpeg->frame.components));
    }
    return &table->code;
}

/* ---- The frame ---- */

/* Format notes: a frame has these fields, and then three bytes for each component: its id, its
 * blocks across and down in a unit, and the number of its table of quantisation.
 */
enum {
    FRAME_HEIGHT = 1,
    FRAME_WIDTH = 3,
    FRAME_COUNT = 5,
    FRAME_COMPONENTS = 6,
    COMPONENT_SIZE = 3
};

static Fault read_frame(JpegFrame *frame, Bytes segment, bool is_progressive)
{
    unsigned count = (unsigned)bytes_big_endian(segment, FRAME_COUNT, 1);

    if (frame->component_count > 0 || count < 1 || count > MAX_JPEG_COMPONENTS ||
        segment.size != FRAME_COMPONENTS + COMPONENT_SIZE * (size_t)count)
        return FAULT_HEADER;
    frame->is_progressive = is_progressive;
    frame->height = (uint32_t)bytes_big_endian(segment, FRAME_HEIGHT, 2);
    frame->width = (uint32_t)bytes_big_endian(segment, FRAME_WIDTH, 2);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *fields = segment.data + FRAME_COMPONENTS + COMPONENT_SIZE * i;
        JpegComponent *component = &frame->components[frame->component_count++];

        *component = (JpegComponent){
            .id = fields[0], .across = HIGH_HALF(fields[1]), .down = LOW_HALF(fields[1])};
        if (component->across < 1 || component->across > MAX_SAMPLING || component->down < 1 ||
            component->down > MAX_SAMPLING)
            return FAULT_HEADER;
        if (component->across > frame->most_across)
            frame->most_across = component->across;
        if (component->down > frame->most_down)
            frame->most_down = component->down;
    }
    return frame->width > 0 ? FAULT_NONE : FAULT_HEADER;
}

/* The standard gives the components no meaning. These are the customs of JFIF and of Adobe. */
static void name_components(const Jpeg *jpeg)
{
    static const char *const customs[][4] = {
        {"Y", "Cb", "Cr", "K"}, {"R", "G", "B", NULL}, {"C", "M", "Y", "K"}};
    const JpegFrame *frame = &jpeg->frame;
    unsigned count = frame->component_count;
    bool is_rgb = count == 3 && (jpeg->is_untransformed || frame->components[0].id == 'R');
    const char *const *names = customs[is_rgb ? 1 : count == 4 && jpeg->is_untransformed ? 2 : 0];

    for (unsigned i = 0; i < count; i++) {
        char *name = jpeg->walk->result->component_names[i];

        if (count <= 4 && count != 2)
            snprintf(name, sizeof *jpeg->walk->result->component_names, "%s", names[i]);
        else
            snprintf(name, sizeof *jpeg->walk->result->component_names, "%u",
                     frame->components[i].id);
    }
}

/* ---- Scans ---- */

/* Some cameras give two components one id. Each is then meant in turn. */
static JpegComponent *find_component(JpegFrame *frame, const JpegScan *scan, unsigned id)
{
    for (JpegComponent *component = frame->components;
         component < frame->components + frame->component_count; component++) {
        bool is_taken = false;

        for (unsigned i = 0; i < scan->component_count; i++)
            is_taken |= scan->parts[i].component == component;
        if (component->id == id && !is_taken)
            return component;
    }
    return NULL;
}

static Fault add_scan_part(Jpeg *jpeg, JpegScan *scan, const uint8_t fields[2])
{
    JpegComponent *component = find_component(&jpeg->frame, scan, fields[0]);
    bool needs_dc = scan->first == 0 && !scan->is_refinement;
    bool needs_ac = scan->last > 0;

    /* With its DC first, each block has cost the file a bit before it costs any memory. */
    if (!component || (!needs_dc && !component->has_dc))
        return FAULT_HEADER;
    component->has_dc = true;

    CanonicalCode *dc = needs_dc ? use_table(jpeg, false, HIGH_HALF(fields[1]), component) : NULL;
    CanonicalCode *ac = needs_ac ? use_table(jpeg, true, LOW_HALF(fields[1]), component) : NULL;
    scan->parts[scan->component_count].component = component;
    scan->parts[scan->component_count].dc = dc;
    scan->parts[scan->component_count++].ac = ac;
    return (needs_dc && !dc) || (needs_ac && !ac) ? FAULT_TABLE_MISSING : FAULT_NONE;
}

/* Format notes: a count, then two bytes for each component: its id, and the numbers of its DC and
 * AC tables. Three more give the first and the last coefficient, and whether earlier scans had
 * them. */
static Fault read_scan_header(Jpeg *jpeg, Bytes segment, JpegScan *scan)
{
    size_t count = (size_t)bytes_big_endian(segment, 0, 1);
    Fault fault = FAULT_NONE;

    *scan = (JpegScan){.last = LAST_COEFFICIENT};
    if (count < 1 || count > MAX_SCAN_COMPONENTS || segment.size != 4 + 2 * count ||
        (jpeg->frame.height == 0 && jpeg->scan_count > 1))
        return FAULT_HEADER;
    if (jpeg->frame.is_progressive) {
        const uint8_t *band = segment.data + 1 + 2 * count;

        *scan =
            (JpegScan){.first = band[0], .last = band[1], .is_refinement = HIGH_HALF(band[2]) != 0};
        if (scan->first == 0
                ? scan->last != 0
                : scan->last < scan->first || scan->last > LAST_COEFFICIENT || count > 1)
            return FAULT_HEADER;
    }
    for (size_t i = 0; i < count && fault == FAULT_NONE; i++)
        fault = add_scan_part(jpeg, scan, segment.data + 1 + 2 * i);
    return fault;
}

static void remember_coefficients(Jpeg *jpeg, JpegComponent *component)
{
    const JpegFrame *frame = &jpeg->frame;
    uint64_t blocks = 0;

    for (unsigned i = 0; i < frame->component_count; i++)
        blocks += jpeg_count_blocks(frame, &frame->components[i]);
    if (COEFFICIENTS * blocks > MAX_PROGRESSIVE_SAMPLES)
        walk_leave_out_the_rest(jpeg->walk, FAULT_TOO_MANY_SAMPLES, MAX_PROGRESSIVE_SAMPLES);
    else
        nonzero_map_prepare(&component->nonzero, jpeg_count_blocks(frame, component));
}

static Fault read_scan(Jpeg *jpeg, Bytes segment)
{
    Walk *walk = jpeg->walk;
    JpegScan scan;

    if (++jpeg->scan_count > MAX_SCANS) {
        walk_leave_out_the_rest(walk, FAULT_TOO_MANY_SCANS, MAX_SCANS);
        return FAULT_NONE;
    }

    Fault fault = read_scan_header(jpeg, segment, &scan);
    if (fault == FAULT_NONE && scan.first > 0)
        remember_coefficients(jpeg, scan.parts[0].component);
    if (fault != FAULT_NONE || walk->has_stopped)
        return fault;

    jpeg_scan_walk(walk, &jpeg->frame, &scan, &jpeg->data);
    for (unsigned i = 0; walk->has_stopped && i < 2 * TABLE_NUMBERS; i++) {
        Table *table = &jpeg->tables[i / TABLE_NUMBERS][i % TABLE_NUMBERS];

        for (unsigned part = 0; part < scan.component_count; part++)
            if (scan.parts[part].dc == &table->code || scan.parts[part].ac == &table->code)
                end_table(jpeg, table, true);
    }
    return FAULT_NONE;
}

/* ---- Segments ---- */

static Fault unsupported_coding(unsigned marker)
{
    if ((marker >= MARKER_FIRST_DIFFERENTIAL && marker <= MARKER_LAST_DIFFERENTIAL) ||
        marker == MARKER_HIERARCHY || marker == MARKER_EXPAND)
        return FAULT_HIERARCHICAL;
    if (marker >= MARKER_FIRST_ARITHMETIC && marker <= MARKER_LAST_ARITHMETIC)
        return FAULT_ARITHMETIC;
    return marker == MARKER_LOSSLESS || marker == MARKER_JPEG_LS ? FAULT_LOSSLESS : FAULT_NONE;
}

static Fault read_segment(Jpeg *jpeg, unsigned marker, Bytes segment)
{
    JpegFrame *frame = &jpeg->frame;

    if (marker >= MARKER_FIRST_METADATA && marker <= MARKER_LAST_METADATA)
        walk_note_unread(jpeg->walk, UNREAD_THUMBNAIL, count_thumbnail_bytes(segment));
    switch (marker) {
    case MARKER_BASELINE:
    case MARKER_EXTENDED:
    case MARKER_PROGRESSIVE:
        return read_frame(frame, segment, marker == MARKER_PROGRESSIVE);
    case MARKER_TABLES:
        return read_tables(jpeg, segment);
    case MARKER_SCAN:
        return read_scan(jpeg, segment);
    case MARKER_HEIGHT:
        frame->height =
            frame->height > 0 ? frame->height : (uint32_t)bytes_big_endian(segment, 0, 2);
        return segment.size == 2 ? FAULT_NONE : FAULT_HEADER;
    case MARKER_RESTART_INTERVAL:
        frame->restart_interval = (uint32_t)bytes_big_endian(segment, 0, 2);
        return segment.size == 2 ? FAULT_NONE : FAULT_HEADER;
    case MARKER_ADOBE:
        if (segment.size > ADOBE_TRANSFORM && memcmp(segment.data, "Adobe", 5) == 0)
            jpeg->is_untransformed = segment.data[ADOBE_TRANSFORM] == 0;
        return FAULT_NONE;
    default:
        if (unsupported_coding(marker) != FAULT_NONE)
            walk_leave_out_the_rest(jpeg->walk, unsupported_coding(marker), 0);
        return FAULT_NONE;
    }
}

/* A marker is one FF or more, then a byte that is not 0. Returns 0 at the end of the file. */
static unsigned read_marker(Walk *walk)
{
    Input *file = &walk->file;
    uint64_t start = input_offset(file);

    for (uint64_t previous = 0; !input_is_cut(file);) {
        uint64_t byte = input_big_endian(file, 1);

        if (previous == MARKER_PREFIX && byte != MARKER_PREFIX && byte != 0)
            return (unsigned)byte;
        if (byte != MARKER_PREFIX && !input_is_cut(file))
            walk_note_damage(walk, FAULT_STRAY_BYTES, start);
        previous = byte;
    }
    return 0;
}

static void read_segments(Jpeg *jpeg)
{
    Walk *walk = jpeg->walk;
    Input *file = &walk->file;

    while (walk_goes_on(walk) && !work_is_cancelled(walk->options)) {
        unsigned marker = read_marker(walk);
        uint64_t start = input_offset(file) - 2;

        if (marker == MARKER_END) {
            walk_skip_trailer(walk);
            return;
        }
        if (marker <= 1 || (marker >= MARKER_FIRST_RESTART && marker <= MARKER_START))
            continue; /* these have no segment */

        /* The length counts its own two bytes. */
        size_t length = (size_t)input_big_endian(file, 2);
        Bytes segment = input_take(file, length < 2 ? 0 : length - 2);
        if (walk_goes_on(walk))
            walk_fail(walk, length < 2 ? FAULT_HEADER : read_segment(jpeg, marker, segment), start);
    }
}

void jpeg_walk(Walk *walk)
{
    AUTO_FREE Jpeg *jpeg = allocate(1, sizeof *jpeg);

    jpeg->walk = walk;
    read_segments(jpeg);

    /* A table that no scan has used yet might have served the next. */
    bool is_cut_off = walk->has_stopped;
    for (unsigned i = 0; i < 2 * TABLE_NUMBERS; i++) {
        Table *table = &jpeg->tables[i / TABLE_NUMBERS][i % TABLE_NUMBERS];
        bool is_unused = table->is_defined && table->tree != HUF_NONE &&
                         walk->result->trees[table->tree].scan == 0;

        end_table(jpeg, table, is_cut_off && is_unused);
    }
    walk->result->is_progressive = jpeg->frame.is_progressive;
    name_components(jpeg);
    for (unsigned i = 0; i < jpeg->frame.component_count; i++)
        nonzero_map_clear(&jpeg->frame.components[i].nonzero);
}
