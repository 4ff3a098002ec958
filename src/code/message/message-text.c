#include "code/message/message-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/baseline.h"

/* Takes a sentence, and returns it with another if the message is only the start of its source. */
static char *mention_cut(const Message *message, char *sentence)
{
    AUTO_FREE char *count = format_count(message->word_count);

    if (message->is_start_only)
        /* Translators: %s is a number, above 1. */
        append_sentence(&sentence,
                        format(_("These are the first %s symbols of the source."), count));
    return sentence;
}

char *describe_encoding(const Message *message, uint32_t step)
{
    if (step == 0)
        return mention_cut(
            message,
            copy_string(_("To encode a symbol, write down the path from the root to its leaf.")));

    uint64_t plain_bits = 0;
    for (uint32_t i = 0; i < step; i++)
        plain_bits += baseline_length_of(message->code, message->words[i].symbol);

    AUTO_FREE char *bits =
        format_digits(message->code->conventions.arity, message->words[step - 1].end);
    AUTO_FREE char *plain = format_count(plain_bits);
    AUTO_FREE char *rate = describe_baseline(message->code);
    if (step < message->word_count)
        /* Translators: “11 bits so far, against 40 at 8 bits per byte.” */
        return format(_("%s so far, against %s at %s."), bits, plain, rate);
    /* Translators: “23 bits in all, against 88 at 8 bits per byte.” */
    return mention_cut(message, format(_("%s in all, against %s at %s."), bits, plain, rate));
}

static char *describe_unused(const Message *message, const CodeWord *word)
{
    AUTO_FREE char *bits = message_bits_of(message, word->start, word->end);

    /* Translators: %s is some bits. */
    return format(_("No code starts with %s."), bits);
}

static char *describe_leftover(const Message *message)
{
    uint32_t count = message_leftover(message);
    AUTO_FREE char *bits = message_bits_of(message, message->bit_count - count, message->bit_count);

    if (count > 0 && message->code->conventions.arity > 2)
        /* Translators: %s is one digit or more. */
        return format(_("The message ends inside a code, on %s."), bits);
    if (count == 1)
        /* Translators: %s is 0 or 1. */
        return format(_("The last bit, %s, ends inside a code."), bits);
    /* Translators: a number above 1, then those bits. */
    return count > 0 ? format(_("The last %u bits, %s, end inside a code."), count, bits) : NULL;
}

static char *describe_other_reading(const Message *message)
{
    AUTO_FREE char *other = message->other_reading ? quote_name(message->other_reading) : NULL;

    /* Translators: %s is a message, in quotes. */
    return other ? format(_("The code is ambiguous: another reading is %s."), other) : NULL;
}

char *describe_stray_bits(const Message *message)
{
    char *text = NULL;

    for (uint32_t i = 0; i < message->word_count && !text; i++)
        if (!message->words[i].symbol)
            text = describe_unused(message, &message->words[i]);
    append_sentence(&text, describe_leftover(message));
    append_sentence(&text, describe_other_reading(message));
    return text;
}

static char *describe_bit(const Message *message, uint32_t step)
{
    uint32_t count = message_words_within(message, step);
    const CodeWord *word = count > 0 ? &message->words[count - 1] : NULL;

    if ((!word || word->end < step) && message->code->tree->arity > 2)
        /* Translators: %c is a digit, which marks a branch of the tree. */
        return format(_("Take the branch %c."), message->bits[step - 1]);
    if (!word || word->end < step)
        /* Translators: each %c is 0 or 1. */
        return format(message->bits[step - 1] == '0' + (int)message->code->conventions.left_digit
                          ? _("%c: go left.")
                          : _("%c: go right."),
                      message->bits[step - 1]);
    if (!word->symbol)
        return describe_unused(message, word);

    AUTO_FREE char *label = quote_name(word->symbol->label);
    return format(step < message->bit_count
                      /* Translators: a code, then its symbol in quotes. */
                      ? _("%s leads to %s. Start again from the root.")
                      /* Translators: a code, then its symbol in quotes. */
                      : _("%s leads to %s. The message is decoded."),
                  codeword_of(message->code, word->symbol), label);
}

/* Once a code ends where one of the sent message did, past the last flipped bit, all that follows
 * is read right. */
static char *describe_recovery(const Message *message, const Message *sent, uint32_t step)
{
    uint32_t count = message_words_within(message, step);
    uint32_t wrong = 0;
    bool is_in_step = true;

    for (uint32_t i = 0; i < count; i++) {
        uint32_t sent_count = message_words_within(sent, message->words[i].end);

        wrong += !message_shares_word(message, i, sent);
        is_in_step = sent_count > 0 && sent->words[sent_count - 1].end == message->words[i].end;
    }
    if (wrong == 0)
        return NULL;

    char *text =
        format(plural("%u symbol came out wrong.", "%u symbols came out wrong.", wrong), wrong);
    /* Translators: in step, a decoder starts each code where the encoder did. */
    append_sentence(&text, copy_string(is_in_step ? _("The decoder is back in step.")
                                                  : _("The decoder is out of step.")));
    return text;
}

char *describe_decoding(const Message *message, const Message *sent, uint32_t step)
{
    unsigned left = message->code->conventions.left_digit;

    if (step == 0 && message->code->tree->arity > 2)
        return copy_string(_("To decode, go down from the root, along the branch of each digit."));
    if (step == 0)
        /* Translators: each %u is 0 or 1. */
        return format(_("To decode, go down from the root: %u to the left, %u to the right."), left,
                      1 - left);

    char *text = describe_bit(message, step);
    if (step == message->bit_count) {
        append_sentence(&text, describe_leftover(message));
        append_sentence(&text, describe_other_reading(message));
    }
    if (sent)
        append_sentence(&text, describe_recovery(message, sent, step));
    return text;
}
