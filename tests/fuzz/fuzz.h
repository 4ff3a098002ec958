/* What the fuzzers share. Each takes its settings from the first bytes of its input. */
#pragma once

#include "rules.h"

#include "base/bytes.h"
#include "base/memory.h"
#include "code/alphabets/text-alphabets.h"
#include "study/report/report.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

static inline unsigned take_setting(Bytes *input)
{
    if (input->size == 0)
        return 0;
    input->size--;
    return *input->data++;
}

/* The cursors and the threads start only on inputs far longer than a fuzzer makes. So one input in
 * eight has its second half repeated, to 10 KB or to 140 KB. */
static inline Bytes stretch(Bytes input, unsigned setting)
{
    size_t size = setting % 8 != 7 || input.size < 2 ? input.size
                  : setting % 64 == 63               ? 140000
                                                     : 10000 + setting;
    size_t half = input.size / 2;
    Bytes stretched = {allocate(size, 1), size};
    for (size_t i = 0; i < size; i++)
        stretched.data[i] =
            input.data[i < input.size ? i : half + (i - half) % (input.size - half)];
    return stretched;
}

static inline FILE *nowhere(void)
{
    static FILE *file;
    file = file ? file : fopen("/dev/null", "w");
    return file;
}

/* Half the settings give the usual conventions. The others have 1 on the left, or more digits. */
static inline Conventions conventions_of(size_t setting)
{
    unsigned choice = setting % 18;

    return choice < 9    ? (Conventions){0}
           : choice == 9 ? (Conventions){.left_digit = 1, .baseline = BASELINE_7}
                         : (Conventions){.arity = choice - 7};
}

/* Prints one kind of report in one format, if the code has it. */
static inline void try_report(const Code *code, size_t setting)
{
    static const ReportKind kinds[] = {REPORT_CODES, REPORT_NODES, REPORT_STEPS, REPORT_WORKING,
                                       REPORT_REDUCTION};
    ReportKind kind = kinds[setting % LENGTH_OF(kinds)];
    Format form = (Format)(setting / LENGTH_OF(kinds) % (FORMAT_ODS + 1));
    AUTO_PROBLEM *problem = report_check(code, kind, form);

    if (!problem)
        report_print(code, kind, form, nowhere());
}

/* Encodes and decodes any text, which may be NULL, under a code. */
static inline void try_as_message(const Code *code, const char *text)
{
    for (int is_bits = 0; text && code->weights->distinct > 0 && is_bits < 2; is_bits++) {
        AUTO_PROBLEM *problem = NULL;
        Message *message = (is_bits ? message_decode : message_of_text)(code, text, &problem);

        REQUIRE(!message != !problem);
        if (message)
            message_print(message, FORMAT_TEXT, nowhere());
        shared_unref(message);
    }
}
