#include "sources/embedded/foreign-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"

const char *tree_column_title(TreeColumn column)
{
    static const char *const titles[TREE_COLUMNS] = {
        /* Translators: the titles of a list of trees. This one is short for “number”. */
        N_("No."),
        /* Translators: a column title, for where a tree is in its file. */
        N_("Place"),
        /* Translators: a column title, for what a tree codes. */
        N_("Kind"),
        N_("Leaves"),
        /* Translators: a column title, for how many of the leaves occur. */
        N_("Used"),
        /* Translators: a column title, for how many symbols a tree has coded. */
        N_("Symbols"),
        N_("Bits"),
        /* Translators: a column title, for the bits that the best tree would take. */
        N_("Optimum"),
    };

    return _(titles[column]);
}

bool tree_column_is_numeric(TreeColumn column)
{
    return column != TREE_COLUMN_PLACE && column != TREE_COLUMN_KIND;
}

static char *describe_kind(const ForeignTree *tree)
{
    static const char *const titles[] = {
        /* Translators: this and the next two are kinds of tree. */
        [TREE_CODE_LENGTH] = N_("code lengths"),
        [TREE_LITERAL_LENGTH] = N_("literals and lengths"),
        [TREE_DISTANCE] = N_("distances"),
        [TREE_DC] = "DC",
        [TREE_AC] = "AC",
    };
    char *text = copy_string(_(titles[tree->kind]));

    if (tree->is_partial)
        /* Translators: follows the kind of a tree whose symbols were not all counted. */
        append_part(&text, ", ", copy_string(_("unfinished")));
    return text;
}

char *list_components(const ForeignFile *file, const ForeignTree *tree)
{
    char *names = NULL;

    for (unsigned i = 0; i < MAX_JPEG_COMPONENTS; i++)
        if (tree->components >> i & 1)
            append_sentence(&names, copy_string(file->component_names[i]));
    return names ? names : copy_string("");
}

static char *describe_jpeg_place(const ForeignFile *file, const ForeignTree *tree)
{
    /* Translators: this and the next are parts of a tree’s place, with commas between. */
    char *text = format(_("table %u"), tree->table);

    if (tree->is_fixed)
        /* Translators: said of a JPEG table that the file uses without storing it. */
        append_part(&text, ", ", copy_string(_("the standard’s example")));
    if (tree->last_scan > tree->scan && file->is_progressive)
        /* Translators: the first and the last of the passes over a JPEG image that use a table. */
        append_part(&text, ", ", format(_("scans %u–%u"), tree->scan, tree->last_scan));
    else if (tree->scan > 0 && file->is_progressive)
        /* Translators: a scan is one pass over a JPEG image. */
        append_part(&text, ", ", format(_("scan %u"), tree->scan));

    /* Translators: said of a JPEG table that no scan uses. */
    append_part(&text, ", ",
                tree->components ? list_components(file, tree) : copy_string(_("unused")));
    return text;
}

static char *describe_place(const ForeignFile *file, const ForeignTree *tree)
{
    if (file->format == FOREIGN_JPEG)
        return describe_jpeg_place(file, tree);

    const Member *member = &file->members[tree->member];
    AUTO_FREE char *number = format_count(member->number);
    AUTO_FREE char *block = format_count(tree->block);
    char *text = NULL;

    /* The members of a gzip file may all have one name, or none. */
    if (member->name)
        append_part(&text, ", ", isolate(member->name));
    if (file->format != FOREIGN_PNG &&
        (!member->name || (file->format == FOREIGN_GZIP && file->member_count > 1)))
        /* Translators: a member is one of the files in an archive. */
        append_part(&text, ", ", format(_("member %s"), number));
    /* Translators: a fixed block uses the trees that the format defines. */
    append_part(&text, ", ", format(tree->is_fixed ? _("fixed block %s") : _("block %s"), block));
    return text;
}

char *tree_cell(const ForeignFile *file, uint32_t number, TreeColumn column)
{
    const ForeignTree *tree = &file->trees[number - 1];
    const uint64_t figures[TREE_COLUMNS] = {
        [TREE_COLUMN_LEAVES] = tree->leaf_count,    [TREE_COLUMN_USED] = tree->used,
        [TREE_COLUMN_TOTAL] = tree->total,          [TREE_COLUMN_BITS] = tree->bits,
        [TREE_COLUMN_OPTIMAL] = tree->optimal_bits,
    };

    /* The number has no separators, so that it can be typed after --tree. */
    if (column == TREE_COLUMN_NUMBER)
        return format("%u", number);
    if (column == TREE_COLUMN_PLACE)
        return describe_place(file, tree);
    return column == TREE_COLUMN_KIND ? describe_kind(tree) : format_count(figures[column]);
}

char *describe_foreign_file(const ForeignFile *file)
{
    static const char *const titles[FOREIGN_FORMATS] = {"gzip", "ZIP", "PNG", "JPEG"};
    AUTO_FREE char *count = format_count(file->tree_count);

    /* Translators: a format such as JPEG, then a number. */
    return format(plural("%s · %s tree", "%s · %s trees", file->tree_count), titles[file->format],
                  count);
}

char *describe_tree(const ForeignFile *file, uint32_t number)
{
    AUTO_FREE char *kind = tree_cell(file, number, TREE_COLUMN_KIND);
    AUTO_FREE char *place = tree_cell(file, number, TREE_COLUMN_PLACE);

    /* Translators: “Tree 4 · AC · table 1, Cb Cr”. */
    return format(_("Tree %u · %s · %s"), number, kind, place);
}

const char *explain_tree_kind(TreeKind kind)
{
    static const char *const explanations[] = {
        [TREE_CODE_LENGTH] =
            N_("The tree of code lengths serves only to store the block’s two other trees."),
        [TREE_LITERAL_LENGTH] =
            N_("A literal is a byte as it is, and a length says how many earlier bytes to copy."),
        [TREE_DISTANCE] = N_("A distance says how far back the bytes to copy are."),
        [TREE_DC] = N_("A DC tree codes the mean shade of each square of 8 × 8 pixels."),
        [TREE_AC] = N_("An AC tree codes the detail inside each square of 8 × 8 pixels."),
    };

    return _(explanations[kind]);
}

char *explain_tree_kinds(const ForeignFile *file)
{
    char *text = NULL;
    unsigned kinds = 0;

    for (uint32_t i = 0; i < file->tree_count; i++)
        kinds |= 1U << file->trees[i].kind;
    for (TreeKind kind = 0; kinds >> kind != 0; kind++)
        if (kinds >> kind & 1)
            append_part(&text, "\n", copy_string(explain_tree_kind(kind)));
    return text;
}

char *describe_bit_use(const ForeignFile *file, BitUse use)
{
    static const char *const titles[BIT_USES] = {
        /* Translators: these five are where a file’s bits go, and stand before a percentage. Keep
           them short. */
        N_("tables"), N_("codes"), N_("extra bits"), N_("the rest"), N_("not read"),
    };
    AUTO_FREE char *share = format_percent(share_of(file->bits[use], 8 * file->size), 1);

    return format("%s %s", _(titles[use]), share);
}

bool is_bit_use_shown(const ForeignFile *file, BitUse use)
{
    return use != BITS_UNREAD || file->bits[use] > 0;
}

static char *list_unread_parts(const ForeignFile *file)
{
    static const char *const titles[UNREAD_KINDS] = {
        /* Translators: this and the next are parts of a file that Ramure does not read. They are
           listed with commas between. */
        [UNREAD_FRAMES] = N_("further frames"),
        [UNREAD_PROFILE] = N_("a compressed colour profile"),
        [UNREAD_TEXT] = N_("compressed text"),
        [UNREAD_THUMBNAIL] = N_("a thumbnail"),
        [UNREAD_PICTURES] = N_("further pictures"),
        [UNREAD_OTHER_METHODS] = N_("members compressed by other methods"),
        [UNREAD_ENCRYPTED] = N_("encrypted members"),
        [UNREAD_STORED_FILES] = N_("members that are themselves gzip, ZIP, PNG or JPEG files"),
        [UNREAD_GAPS] = N_("bytes between the members"),
        [UNREAD_TRAILER] = N_("bytes after the end"),
        [UNREAD_AFTER_STOP] = N_("all that follows the place where reading stopped"),
    };
    char *text = NULL;

    for (UnreadKind kind = 0; kind < UNREAD_KINDS; kind++)
        if (file->unread_bits[kind] > 0)
            append_part(&text, ", ", copy_string(_(titles[kind])));
    return text ? text : copy_string("");
}

char *explain_bit_use(const ForeignFile *file, BitUse use)
{
    static const char *const in_deflate[] = {
        [BITS_FOR_TABLES] = N_("what describes the trees"),
        [BITS_FOR_CODES] = N_("the Huffman codes of the symbols"),
        [BITS_EXTRA] = N_("the exact length or distance within its range, not coded"),
        [BITS_FOR_THE_REST] = N_("headers, checksums, and data that is stored as it is"),
    };
    static const char *const in_jpeg[LENGTH_OF(in_deflate)] = {
        [BITS_EXTRA] = N_("the value that follows each size, not coded"),
        [BITS_FOR_THE_REST] = N_("headers, metadata and padding"),
    };

    if (use == BITS_UNREAD)
        return list_unread_parts(file);
    return copy_string(
        _(file->format == FOREIGN_JPEG && in_jpeg[use] ? in_jpeg[use] : in_deflate[use]));
}

char *explain_no_trees(const ForeignFile *file)
{
    AUTO_FREE char *unread = list_unread_parts(file);

    if (*unread)
        /* Translators: %s is a list, such as “further frames, compressed text”. */
        return format(_("Ramure found no Huffman tree, but did not read these parts: %s."), unread);
    return copy_string(
        file->format == FOREIGN_JPEG
            ? _("This file defines no Huffman table.")
            : _("This file has no Huffman tree: any data in it is stored as it is."));
}
