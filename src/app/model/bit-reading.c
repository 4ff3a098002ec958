#include "app/model/bit-reading.h"

#include "app/base/signals.h"
#include "base/i18n.h"
#include "huf/huf-internal.h"
#include "sources/origin.h"
#include "study/bits/bit-fields-text.h"

struct _RamureBitReading {
    GObject parent;
    const Code *code;
    bool is_raw_huf; /* a .HUF that could not be decoded still shows its own bits */
    const BitFields *original;
    const BitFields *flipped; /* NULL while no bit is */

    GtkAdjustment *steps;
};

G_DEFINE_FINAL_TYPE(RamureBitReading, ramure_bit_reading, G_TYPE_OBJECT)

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

uint32_t ramure_bit_reading_get_node(RamureBitReading *self)
{
    g_return_val_if_fail(RAMURE_IS_BIT_READING(self), HUF_NONE);

    const BitFields *bits = ramure_bit_reading_get_bits(self);
    uint32_t cursor = ramure_bit_reading_get_cursor(self);
    return cursor < bits->bit_count ? bit_fields_node_at(bits, cursor) : HUF_NONE;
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
    g_signal_emit_by_name(self, "moved");
}

static void show(RamureBitReading *self, const BitFields *original, const BitFields *flipped,
                 double cursor)
{
    shared_set(&self->original, original);
    shared_set(&self->flipped, flipped);

    const BitFields *bits = ramure_bit_reading_get_bits(self);
    g_signal_handlers_block_by_func(self->steps, on_moved, self);
    gtk_adjustment_configure(self->steps, cursor, 0, MAX(bits->bit_count, 1) - 1, 1, 8, 0);
    g_signal_handlers_unblock_by_func(self->steps, on_moved, self);
    g_signal_emit_by_name(self, "changed");
    on_moved(self);
}

static Content content_of(RamureBitReading *self)
{
    return self->is_raw_huf ? CONTENT_UTF8_TEXT : self->code->weights->text.content;
}

static BitFields *read_source_fields(RamureBitReading *self)
{
    const Code *code = self->code;
    if (!weights_have_text(code->weights))
        return bit_fields_of_typed_bits("", code);
    FileStart file_start = classic_file_start(code, (comes_from(code, ORIGIN_COMPRESSED) &&
                                                     file_of(code)->method == HUF_METHOD_CLASSIC) ||
                                                        self->is_raw_huf);
    BitFields *bit_fields = bit_fields_of_file(
        file_start, self->is_raw_huf ? NULL : code->weights->text.byte_counts, content_of(self));
    bytes_clear(&file_start.start);
    return bit_fields;
}

void ramure_bit_reading_type(RamureBitReading *self, const char *bits)
{
    g_return_if_fail(RAMURE_IS_BIT_READING(self));

    AUTO_SHARED const BitFields *bit_fields =
        strpbrk(bits, "01") ? bit_fields_of_typed_bits(bits, self->code) : read_source_fields(self);
    /* Typed bits are followed as they come. A damaged file opens at its fault. */
    show(self, bit_fields, NULL,
         bit_fields->file_size == 0 ? bit_fields->bit_count : bit_fields->fault);
}

static BitFields *read_fields_again(RamureBitReading *self, Bytes bytes)
{
    const BitFields *original = self->original;
    const Code *code = self->code;
    if (original->file_size > 0)
        return bit_fields_of_file((FileStart){bytes, original->file_size, original->course}, NULL,
                                  content_of(self));
    g_autofree char *bits = g_malloc0(original->bit_count + 1);
    for (uint32_t i = 0; i < original->bit_count; i++)
        bits[i] = (char)('0' + bytes_get_bit(bytes, i));
    return bit_fields_of_typed_bits(bits, code);
}

void ramure_bit_reading_flip(RamureBitReading *self)
{
    g_return_if_fail(RAMURE_IS_BIT_READING(self));

    const BitFields *bits = ramure_bit_reading_get_bits(self);
    uint32_t cursor = ramure_bit_reading_get_cursor(self);
    if (bits->bit_count == 0)
        return;
    AUTO_BYTES bytes = bit_fields_flip(bits, cursor);
    AUTO_SHARED BitFields *flipped =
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

RamureBitReading *ramure_bit_reading_new(const Code *code, const char *name)
{
    RamureBitReading *self = g_object_new(RAMURE_TYPE_BIT_READING, NULL);
    Bytes start = code->weights->text.start;

    self->code = shared_ref(code);
    self->is_raw_huf = comes_from(code, ORIGIN_FILE) &&
                       !huf_is_checked_format(start.data, start.size) &&
                       (has_huf_extension(name) || file_of(code)->course);
    ramure_bit_reading_type(self, "");
    return self;
}

static void finalize(GObject *object)
{
    RamureBitReading *self = RAMURE_BIT_READING(object);
    shared_unref(self->code);
    g_clear_object(&self->steps);
    shared_unref(self->original);
    shared_unref(self->flipped);
    G_OBJECT_CLASS(ramure_bit_reading_parent_class)->finalize(object);
}

static void ramure_bit_reading_class_init(RamureBitReadingClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_BIT_READING);
    plain_signal_new("moved", RAMURE_TYPE_BIT_READING);
}

static void ramure_bit_reading_init(RamureBitReading *self)
{
    self->steps = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 1, 8, 0));
    follow_signal(self->steps, "value-changed", on_moved, self);
}
