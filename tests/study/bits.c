/* A classic file cut into fields, whether it is sound or damaged. */
#include "analyses.h"
#include "classic-file.h"

#include "huf/huf-internal.h"

#include <string.h>

static BitFields *fields_of(Bytes file)
{
    return bit_fields_of_file((FileStart){file, file.size, &classic_course}, NULL,
                              CONTENT_UTF8_TEXT);
}

static const Symbol *symbol_of(const BitFields *fields, const Field *field)
{
    return code_symbol_at(fields->code, field->node);
}

/* Returns a word for each field. A code is its symbol, and a changed field has a star. */
static char *write_fields(const BitFields *fields)
{
    static const char *const names[] = {
        [FIELD_PADDING_COUNT] = "count", [FIELD_INNER] = "inner",
        [FIELD_LEAF] = "leaf-",          [FIELD_CODE] = "",
        [FIELD_PADDING] = "padding",     [FIELD_UNREAD] = "unread",
    };
    char *text = copy_string("");

    for (uint32_t i = 0; i < fields->field_count; i++) {
        const Field *field = &fields->fields[i];
        const Symbol *symbol = symbol_of(fields, field);
        append(&text, "%s%s%s%s", i > 0 ? " " : "", names[field->kind], symbol ? symbol->label : "",
               field->is_changed ? "*" : "");
    }
    return text;
}

static void check_every_bit_has_one_field(const BitFields *fields, size_t bit_count)
{
    uint32_t position = 0;

    for (const Field *field = fields->fields; field < fields->fields + fields->field_count;
         field++) {
        CHECK_INT(field->start, position);
        CHECK(field->length > 0);
        for (; position < field->start + field->length; position++)
            CHECK(bit_fields_field_at(fields, position) == field);
    }
    CHECK_INT(position, bit_count);
    CHECK_INT(fields->bit_count, bit_count);
}

TEST(each_kind_of_damage_is_placed_at_its_bit)
{
    static const struct {
        const char *bits;
        const char *fields;
        huf_status damage;
        uint32_t fault;
    } cases[] = {
        {"", "", HUF_OK, 0},
        {"111 0 101100001 101100010 011", "count inner leaf-a leaf-b a b b padding", HUF_OK, 0},
        {"001 101100001 111", "count leaf-a a a a padding", HUF_OK, 0},
        {"000 0 101100001 101", "count inner leaf-a unread", HUF_ERROR_TREE_CUT, 13},
        {"010 0 101100001 101100001", "count inner leaf-a leaf-a unread", HUF_ERROR_TREE_DUPLICATE,
         13},
        {"110 0 101100001 0 101100010 101100011 01",
         "count inner leaf-a inner leaf-b leaf-c a unread padding", HUF_ERROR_CODE_CUT, 33},
        {"111 0 101100001 101100010 011 0011", "count inner leaf-a leaf-b a b b padding",
         HUF_ERROR_PADDING, 27},
        {"000 101100001 0010", "count leaf-a a a unread", HUF_ERROR_LONE_LEAF_MIXED, 14},
        {"100 101100001", "count leaf-a padding", HUF_ERROR_LONE_LEAF_NO_COUNT, 12},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_BYTES file = pack_bits(cases[i].bits);
        BitFields *fields = fields_of(file);

        check_note("%s", cases[i].bits);
        CHECK_TAKEN(write_fields(fields), cases[i].fields);
        CHECK_INT(fields->damage, cases[i].damage);
        CHECK_INT(fields->fault, cases[i].fault);
        check_every_bit_has_one_field(fields, 8 * file.size);
        shared_unref(fields);
    }
}

/* After each bit of a code, the reader stands at the node that those bits lead to. */
static void check_path(const BitFields *fields, const Field *code, const char *bits)
{
    for (uint32_t i = 0; i < code->length; i++) {
        AUTO_FREE char *read = format("%.*s", (int)i + 1, bits + code->start);
        CHECK_TAKEN(tree_path(fields->code->tree, bit_fields_node_at(fields, code->start + i)),
                    read);
    }
}

TEST(the_fields_are_those_that_were_written)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 100; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 25), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        AUTO_CLASSIC_FILE file = classic_file_write(code->tree, text);
        AUTO_FREE char *bits = unpack_bits(file.bytes);
        BitFields *fields = fields_of(file.bytes);

        CHECK_INT(fields->damage, HUF_OK);
        CHECK_INT(fields->field_count, file.field_count);
        for (size_t i = 0; i < file.field_count; i++) {
            const Field *field = &fields->fields[i];
            const Symbol *symbol = symbol_of(fields, field);
            CHECK_INT(field->kind, file.fields[i].kind);
            CHECK_INT(field->start, file.fields[i].start);
            CHECK_INT(field->length, file.fields[i].length);
            CHECK_INT(symbol ? symbol->value : HUF_NONE, file.fields[i].node);
            CHECK(!symbol || symbol->weight == code->weights->text.byte_counts[symbol->value]);
            if (field->kind == FIELD_CODE)
                check_path(fields, field, bits);
        }
        shared_unref(fields);
    }
}

/* Returns the library's verdict. */
static huf_status check_agrees_with_library(Bytes file)
{
    void *data = NULL;
    size_t size = 0;
    huf_status status = huf_decompress_buffer(file.data, file.size, &data, &size, NULL);
    AUTO_BYTES decoded = {data, size};
    AUTO_BYTES shown = {allocate(8 * file.size, 1), 0};
    AUTO_FREE char *bits = unpack_bits(file);
    BitFields *fields = fields_of(file);

    check_note("%s", bits);
    check_every_bit_has_one_field(fields, 8 * file.size);
    CHECK_TEXT(huf_status_name(fields->damage), huf_status_name(status < 0 ? status : HUF_OK));
    CHECK(fields->fault <= fields->bit_count);
    for (uint32_t i = 0; i < fields->field_count; i++)
        if (fields->fields[i].kind == FIELD_CODE)
            shown.data[shown.size++] = (uint8_t)symbol_of(fields, &fields->fields[i])->value;
    CHECK(status < 0 || bytes_equal(shown, decoded));
    shared_unref(fields);
    return status;
}

TEST(the_fields_of_a_damaged_file_cover_it_and_agree_with_the_library)
{
    size_t seen[1 - HUF_ERROR_LONE_LEAF_NO_COUNT] = {0};
    uint64_t seed = 2;

    for (size_t round = 0; round < 50; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 8), &seed);
        AUTO_SHARED Code *code = analyse_text(text, &lightest_left_rule);
        AUTO_CLASSIC_FILE file = classic_file_write(code->tree, text);

        for (size_t attempt = 0; attempt < 20; attempt++) {
            size_t lost = attempt % 3 == 0 ? random_below(&seed, file.bytes.size) : 0;
            AUTO_BYTES damaged = bytes_copy(file.bytes.data, file.bytes.size - lost);
            for (size_t flips = attempt % 4; flips > 0; flips--)
                bytes_flip_bit(damaged, random_below(&seed, 8 * damaged.size));

            huf_status status = check_agrees_with_library(damaged);
            seen[status < 0 ? -status : 0]++;
        }
    }

    /* Random damage seldom makes a lone leaf with nothing after it, and never so deep a tree. */
    seen[-check_agrees_with_library((Bytes){(uint8_t[]){0x96, 0x10}, 2})]++;
    seen[-check_agrees_with_library((Bytes){(uint8_t[40]){0}, 40})]++;
    for (int status = HUF_ERROR_TREE_CUT; status >= HUF_ERROR_LONE_LEAF_NO_COUNT; status--) {
        check_note("no file gave %s", huf_status_name(status));
        CHECK(seen[-status] > 0);
    }
}

TEST(a_source_shows_the_file_that_it_compresses_to_whatever_its_rule)
{
    AUTO_SHARED Code *code = analyse_text("abracadabrara", &heaviest_left_rule);
    FileStart file = classic_file_start(code, false);
    AUTO_BYTES start = file.start;

    CHECK_INT(file.size, 10);
    CHECK(bytes_equal(start, (Bytes){(uint8_t *)"\x4b\x0a\xe4\xb1\x2c\x76\x46\x9c\xf6\x90", 10}));
}

TEST(a_checked_file_shows_the_classic_file_of_what_it_holds)
{
    huf_options options = HUF_OPTIONS_INIT;
    AUTO_FREE void *checked = NULL;
    size_t size = 0;

    options.method = HUF_METHOD_CHECKED;
    CHECK_INT(huf_compress_buffer("abracadabrara", 13, &checked, &size, &options), HUF_OK);
    write_whole_file("checked.HUF", checked, size);

    AUTO_SHARED Code *code = analyse((Source){SOURCE_HUF, .path = "checked.HUF", .block = 1});
    FileStart file = classic_file_start(code, false);
    AUTO_BYTES start = file.start;

    CHECK_INT(file.size, 10);
    CHECK(bytes_equal(start, (Bytes){(uint8_t *)"\x4b\x0a\xe4\xb1\x2c\x76\x46\x9c\xf6\x90", 10}));
}

TEST(the_start_of_a_long_file_has_no_padding_and_may_end_inside_a_code)
{
    const uint64_t counts[256] = {['a'] = 500, ['b'] = 200, ['c'] = 100};
    AUTO_BYTES start = pack_bits("110 0 101100001 0 101100010 101100011 10 11 10 0 1");
    BitFields *fields =
        bit_fields_of_file((FileStart){start, 142, &classic_course}, counts, CONTENT_UTF8_TEXT);

    CHECK_TAKEN(write_fields(fields), "count inner leaf-a inner leaf-b leaf-c b c b a unread");
    CHECK_INT(fields->damage, HUF_OK);
    CHECK_INT(code_find(fields->code, "b")->weight, 200);
    shared_unref(fields);
}

TEST(typed_bits_are_read_under_the_tree_of_the_source)
{
    AUTO_SHARED Code *code = analyse_text("abracadabra", &lightest_left_rule);
    BitFields *whole = bit_fields_of_typed_bits("110 0 111 110 0 111", code);
    BitFields *cut = bit_fields_of_typed_bits("110 0 11", code);

    CHECK_TAKEN(write_fields(whole), "b a r b a r");
    CHECK_INT(whole->damage, HUF_OK);
    CHECK_TAKEN(write_fields(cut), "b a unread");
    CHECK_INT(cut->damage, HUF_ERROR_CODE_CUT);
    CHECK_INT(cut->fault, 4);
    shared_unref(whole);
    shared_unref(cut);
}

TEST(flipped_bits_change_the_fields_until_decoding_falls_back_in_step)
{
    static const char *const cases[][2] = {
        {"010 0 111 110 0 111", "a* c* r b a r"},
        {"0 110 111 110 0 111", "a* b* r b a r"},
        {"110 0 110 110 0 111", "b a b* b a r"},
    };
    AUTO_SHARED Code *code = analyse_text("abracadabra", &lightest_left_rule);
    BitFields *original = bit_fields_of_typed_bits("110 0 111 110 0 111", code);

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        BitFields *flipped = bit_fields_of_typed_bits(cases[i][0], code);
        bit_fields_compare(flipped, original);
        CHECK_TAKEN(write_fields(flipped), cases[i][1]);
        shared_unref(flipped);
    }
    shared_unref(original);
}
