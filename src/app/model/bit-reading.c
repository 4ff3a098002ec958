#include "app/model/bit-reading.h"

#include "app/base/signals.h"
#include "base/i18n.h"
#include "huf/huf-internal.h"
#include "study/bits/bit-fields-text.h"

struct _RamureBitReading {
    GObject parent;
    RamureDocument *document; /* the owner */
    BitFields *original;
    BitFields *flipped; /* NULL while no bit is */
    RamureDocument *tree;
    GtkAdjustment *steps;
};

G_DEFINE_FINAL_TYPE(RamureBitReading, ramure_bit_reading, G_TYPE_OBJECT)

static guint changed;
static guint moved;

const BitFields *ramure_bit_reading_get_bits(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), NULL);

    return self->flipped ? self->flipped : self->original;
}

const BitFields *ramure_bit_reading_get_original(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), NULL);

    return self->original;
}

RamureDocument *ramure_bit_reading_get_tree(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), NULL);

    return self->tree;
}

GtkAdjustment *ramure_bit_reading_get_steps(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), NULL);

    return self->steps;
}

uint32_t ramure_bit_reading_get_cursor(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), 0);

    return (uint32_t)gtk_adjustment_get_value(self->steps);
}

bool ramure_bit_reading_has_flips(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), false);

    return self->flipped != NULL;
}

char *ramure_bit_reading_describe(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), NULL);

    const BitFields *bits = ramure_bit_reading_get_bits(self);
    if (bits->bit_count == 0)
        return g_strdup(_("Type some bits to decode them under this tree."));
    return bit_fields_describe_bit(bits, ramure_bit_reading_get_cursor(self));
}

static void on_moved(RamureBitReading *self)
{
    const BitFields *bits = ramure_bit_reading_get_bits(self);
    uint32_t cursor = ramure_bit_reading_get_cursor(self);
    ramure_document_select(self->tree,
                           cursor < bits->bit_count ? bit_fields_node_at(bits, cursor) : HUF_NONE);
    g_signal_emit(self, moved, 0);
}

/* The reading becomes the owner of both. The old ones are freed last, since the views use them
 * until they hear of the change. */
static void show(RamureBitReading *self, BitFields *original, BitFields *flipped, double cursor)
{
    BitFields *old[] = {original != self->original ? self->original : NULL, self->flipped};
    g_autoptr(RamureDocument) old_tree = self->tree;
    self->original = original;
    self->flipped = flipped;
    const BitFields *bits = ramure_bit_reading_get_bits(self);
    self->tree = ramure_document_new_for_tree(bits->analysis, self->document);
    g_signal_handlers_block_by_func(self->steps, on_moved, self);
    gtk_adjustment_configure(self->steps, cursor, 0, MAX(bits->bit_count, 1) - 1, 1, 8, 0);
    g_signal_handlers_unblock_by_func(self->steps, on_moved, self);
    g_signal_emit(self, changed, 0);
    on_moved(self);
    bit_fields_free(old[0]);
    bit_fields_free(old[1]);
}

static Content content_of(const Analysis *analysis, bool is_raw_huf)
{
    return is_raw_huf ? CONTENT_UTF8_TEXT : analysis->content;
}

/* A .HUF that could not be decoded is opened as plain bytes, and still shows its own bits. */
static bool is_raw_huf(RamureBitReading *self)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    Bytes start = analysis->start;
    return ramure_document_get_file(self->document) &&
           !huf_is_checked_format(start.data, start.size) &&
           ramure_document_get_source(self->document)->kind == SOURCE_FILE &&
           (has_huf_extension(ramure_document_get_name(self->document)) ||
            analysis->course != COURSE_ANY);
}

static BitFields *read_source_fields(RamureBitReading *self)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    if (analysis->unit == UNIT_ROW)
        return bit_fields_of_typed_bits("", analysis);
    FileStart file_start = classic_file_start(
        analysis,
        (analysis->is_compressed && analysis->method == HUF_METHOD_CLASSIC) || is_raw_huf(self));
    BitFields *bit_fields =
        bit_fields_of_file(file_start, is_raw_huf(self) ? NULL : analysis->byte_counts,
                           content_of(analysis, is_raw_huf(self)));
    bytes_clear(&file_start.start);
    return bit_fields;
}

void ramure_bit_reading_type(RamureBitReading *self, const char *bits)
{
    g_return_if_fail(RAMURE_IS_BIT_READING(self));

    BitFields *bit_fields =
        strpbrk(bits, "01")
            ? bit_fields_of_typed_bits(bits, ramure_document_get_analysis(self->document))
            : read_source_fields(self);
    /* Typed bits are followed as they come. A damaged file opens at its fault. */
    show(self, bit_fields, NULL,
         bit_fields->file_size == 0 ? bit_fields->bit_count : bit_fields->fault);
}

static BitFields *read_fields_again(RamureBitReading *self, Bytes bytes)
{
    const BitFields *original = self->original;
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    if (original->file_size > 0)
        return bit_fields_of_file((FileStart){bytes, original->file_size, original->course}, NULL,
                                  content_of(analysis, is_raw_huf(self)));
    g_autofree char *bits = g_malloc0(original->bit_count + 1);
    for (uint32_t i = 0; i < original->bit_count; i++)
        bits[i] = (char)('0' + bytes_get_bit(bytes, i));
    return bit_fields_of_typed_bits(bits, analysis);
}

void ramure_bit_reading_flip(RamureBitReading *self)
{
    g_return_if_fail(RAMURE_IS_BIT_READING(self));

    const BitFields *bits = ramure_bit_reading_get_bits(self);
    uint32_t cursor = ramure_bit_reading_get_cursor(self);
    if (bits->bit_count == 0)
        return;
    AUTO_BYTES bytes = bit_fields_flip(bits, cursor);
    BitFields *flipped =
        bytes_equal(bytes, self->original->bytes) ? NULL : read_fields_again(self, bytes);
    if (flipped)
        bit_fields_compare(flipped, self->original);
    show(self, self->original, flipped, cursor);
}

void ramure_bit_reading_restore(RamureBitReading *self)
{
    g_return_if_fail(RAMURE_IS_BIT_READING(self));

    show(self, self->original, NULL, ramure_bit_reading_get_cursor(self));
}

RamureBitReading *ramure_bit_reading_of(RamureDocument *document)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(document), NULL);

    RamureBitReading *self = g_object_get_data(G_OBJECT(document), "bit-reading");
    if (!self) {
        self = g_object_new(RAMURE_TYPE_BIT_READING, NULL);
        self->document = document;
        g_object_set_data_full(G_OBJECT(document), "bit-reading", self, g_object_unref);
        ramure_bit_reading_type(self, "");
    }
    return self;
}

static void finalize(GObject *object)
{
    RamureBitReading *self = RAMURE_BIT_READING(object);
    g_clear_object(&self->tree);
    g_clear_object(&self->steps);
    bit_fields_free(self->original);
    bit_fields_free(self->flipped);
    G_OBJECT_CLASS(ramure_bit_reading_parent_class)->finalize(object);
}

static void ramure_bit_reading_class_init(RamureBitReadingClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = plain_signal_new("changed", RAMURE_TYPE_BIT_READING);
    moved = plain_signal_new("moved", RAMURE_TYPE_BIT_READING);
}

static void ramure_bit_reading_init(RamureBitReading *self)
{
    self->steps = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 1, 8, 0));
    g_signal_connect_object(self->steps, "value-changed", G_CALLBACK(on_moved), self,
                            G_CONNECT_SWAPPED);
}
