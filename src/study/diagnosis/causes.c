#include "study/diagnosis/causes.h"

#include "base/i18n.h"

static const struct {
    const char *name;
    const char *title;
    Explanation explanation;
} causes[CAUSES] = {
    /* Translators: each mistake has a short title for a grid, then a sentence in which “it” is the
     * student’s compressed file, then advice on the student’s program. */
    [CAUSE_EXTRA_BYTE] = {"extra-byte",
                          N_("extra byte"),
                          {N_("It decodes to the original, plus one byte."),
                           N_("Look at the loop that reads the input. A loop on feof() runs once "
                              "too often: test the result of each read instead.")}},
    [CAUSE_STOPS_AT_FF] = {"stops-at-ff",
                           N_("stops at FF"),
                           {N_("It decodes to the start of the original, and ends before the first "
                               "byte of value 255."),
                            N_("Look at the variable that takes the result of getc(). In a char, "
                               "the byte 255 equals EOF: use an int.")}},
    [CAUSE_STOPS_AT_NUL] =
        {"stops-at-nul",
         N_("stops at NUL"),
         {N_("It decodes to the start of the original, and ends before the first zero byte."),
          N_("Look for strlen() or another function on strings. The input is not a string: keep "
             "the size that fread() returns.")}},
    [CAUSE_DROPS_HIGH_BYTES] = {"drops-high-bytes",
                                N_("high bytes lost"),
                                {N_("It decodes to the original, less every byte of 128 or more."),
                                 N_("Look at how a byte becomes an index. A signed char is "
                                    "negative from 128 on: use an unsigned char.")}},
    [CAUSE_DROPS_CR] = {"drops-cr",
                        N_("CR lost"),
                        {N_("It decodes to the original, less the CR of each CR LF."),
                         N_("Look at how the input is opened. Text mode changes the ends of lines: "
                            "open it with “rb”.")}},
    [CAUSE_DROPS_WHITESPACE] = {"drops-whitespace",
                                N_("spaces lost"),
                                {N_("It decodes to the original, less its spaces and line ends."),
                                 N_("Look at how the input is read. fscanf() and the operator >> "
                                    "skip white space: use getc() or fread().")}},
    [CAUSE_NO_DATA] = {"no-data",
                       N_("no data"),
                       {N_("It has a full tree, and no data after it."),
                        N_("Look at the start of the second pass. Counting has left the input at "
                           "its end: call rewind() before encoding.")}},
    [CAUSE_LONE_LEAF] =
        {"lone-leaf",
         N_("lone leaf"),
         {N_("Its tree is a lone leaf with no bits after it, so the number of bytes is lost."),
          N_("Look at the case of one distinct byte, whose code is then empty. Add a second, "
             "unused leaf, so that each byte takes one bit.")}},
    [CAUSE_BIT_ORDER] =
        {"bit-order",
         N_("bit order"),
         {N_("It is right, except that the bits of each byte are in reverse order."),
          N_("Look at the function that packs bits into a byte. It fills the byte from the wrong "
             "end.")}},
    [CAUSE_BITS_AS_TEXT] =
        {"bits-as-text",
         N_("bits as text"),
         {N_("It is right, except that each bit is written as the character 0 or 1."),
          N_("Look at the function that writes a bit. It must gather eight bits in a byte, and "
             "write that byte.")}},
    [CAUSE_TEXT_MODE_WRITE] = {"text-mode-write",
                               N_("text mode"),
                               {N_("It is right, except that a CR stands before each LF byte."),
                                N_("Look at how the output is opened. Text mode changes the ends "
                                   "of lines: open it with “wb”.")}},
    [CAUSE_NOT_FLUSHED] = {"not-flushed",
                           N_("not flushed"),
                           {N_("It is right, except that its last, partly filled byte is missing."),
                            N_("Look at the end of the encoding. The bits that still wait in the "
                               "buffer must be padded with zeros, and written.")}},
    [CAUSE_LAST_BYTE_UNSHIFTED] =
        {"last-byte-unshifted",
         N_("not shifted"),
         {N_("It is right, except that its last bits are at the wrong end of their byte."),
          N_("Look at how the last byte is flushed. Shift its bits, so that the padding comes "
             "after them.")}},
    [CAUSE_PADDING_COUNT_WRONG] =
        {"padding-count-wrong",
         N_("wrong count"),
         {N_("Its tree and its codes are right, but it miscounts its padding."),
          N_("Look at how the padding is counted. Every bit before it counts, those of the header "
             "too, and a full last byte has no padding.")}},
    [CAUSE_PADDING_COUNT_MISSING] =
        {"padding-count-missing",
         N_("no count"),
         {N_("It is right, except that it does not start with the padding count."),
          N_("Look at what is written first. Three bits that count the padding must come before "
             "the tree.")}},
    [CAUSE_PADDING_COUNT_LAST] =
        {"padding-count-last",
         N_("count at the end"),
         {N_("It is right, except that its padding count is at its end."),
          N_("Look at when the count is written. It goes in the first three bits: work it out "
             "beforehand from the codes’ lengths, or go back to the first byte.")}},
    [CAUSE_PADDING_COUNT_BYTE] =
        {"padding-count-byte",
         N_("count in a byte"),
         {N_("It is right, except that its padding count takes a whole byte."),
          N_("Look at how the count is written. It takes three bits, and the tree follows in the "
             "same byte.")}},
    [CAUSE_MARKERS_SWAPPED] =
        {"markers-swapped",
         N_("markers swapped"),
         {N_("It is right, except that the markers of its leaves and inner nodes are swapped."),
          N_("Look at the function that writes the tree. Exchange the bit that it writes for a "
             "leaf and the one for an inner node.")}},
    [CAUSE_TREE_POSTORDER] =
        {"tree-postorder",
         N_("post-order"),
         {N_("It is right, except that each inner node comes after its subtrees."),
          N_("Look at the function that writes the tree. It must write a node’s marker first, and "
             "then call itself for the two subtrees.")}},
    [CAUSE_LEAF_BITS_REVERSED] =
        {"leaf-bits-reversed",
         N_("leaves reversed"),
         {N_("It is right, except that the bits of each leaf’s byte are in reverse order."),
          N_("Look at the loop that writes a leaf’s byte. It must start from the most significant "
             "bit.")}},
    [CAUSE_LEAF_7_BITS] = {"leaf-7-bits",
                           N_("7-bit leaves"),
                           {N_("It is right, except that each leaf’s byte has only 7 bits."),
                            N_("Look at the bounds of the loop that writes a leaf’s byte. It "
                               "leaves out the most significant bit.")}},
    [CAUSE_TREE_ALIGNED] = {"tree-aligned",
                            N_("gap after the tree"),
                            {N_("It is right, except that zeros fill up the byte after its tree."),
                             N_("Look for a flush after the tree is written. What comes next must "
                                "follow in the same byte.")}},
    [CAUSE_BRANCHES_SWAPPED] =
        {"branches-swapped",
         N_("branches swapped"),
         {N_("Its tree is right, but its codes have 1 for the left and 0 for the right."),
          N_("Look at the function that makes the codes. The subtree that is written first must "
             "get the bit 0.")}},
    [CAUSE_CODES_REVERSED] =
        {"codes-reversed",
         N_("codes reversed"),
         {N_("Its tree is right, but each code is written backwards, from the leaf to the root."),
          N_("Look at how a code is gathered and written. The bit that is nearest the root must "
             "come first.")}},
    [CAUSE_LEADING_ZEROS_LOST] =
        {"leading-zeros-lost",
         N_("zeros lost"),
         {N_("Its tree is right, but each code has lost its leading zeros."),
          N_("Look at how a code is stored. As an integer, 001 is the same as 1: keep its length "
             "beside it.")}},
    [CAUSE_CODES_CUT] = {"codes-cut",
                         N_("codes cut"),
                         {N_("Its tree is right, but only 8 bits of each longer code are kept."),
                          N_("Look at the type that stores a code. A rare byte’s code is longer "
                             "than a char can hold.")}},
    [CAUSE_OTHER_TEXT] = {"other-text",
                          N_("another text"),
                          {N_("It is a sound file, but of another text."),
                           N_("See whether the program was run on this very original, and since "
                              "its last change. If it was, look at how it reads its input.")}},
    [CAUSE_UNKNOWN] = {.name = "unknown", N_("unknown cause")},
};

const char *cause_name(Cause cause)
{
    return causes[cause].name;
}

const char *cause_title(Cause cause)
{
    return _(causes[cause].title);
}

const Explanation *cause_explanation(Cause cause)
{
    return &causes[cause].explanation;
}
