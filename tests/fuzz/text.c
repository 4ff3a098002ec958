/* Any bytes as a text: its encoding, its symbols and their labels. */
#include "fuzz.h"

#include "base/text/encoding.h"
#include "sources/counting/symbol-counter.h"
#include "sources/origin.h"
#include "study/report/report.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    unsigned how = take_setting(&rest);
    size_t cut = take_setting(&rest) % (rest.size + 1);
    SymbolCounter *counter = symbol_counter_new(all_units[how % 3], 1 + how / 3 % MAX_BLOCK, 0);
    huf_sink sink = symbol_counter_sink(counter);
    sink.write(sink.context, rest.data, cut, &size);
    sink.write(sink.context, rest.data + cut, rest.size - cut, &size);
    AUTO_SHARED Weights *weights = symbol_counter_finish(counter, NULL);
    AUTO_PROBLEM *problem = NULL;
    REQUIRE(weights || symbol_counter_fault(counter) == COUNTING_NOT_WORDS);
    symbol_counter_free(counter);
    if (!weights)
        return 0;
    origin_attach(weights, ORIGIN_FILE);
    Code *code = code_new(weights, all_rules[how / 8 % TIE_RULES], conventions_of(rest.size), NULL,
                          NULL, &problem);
    REQUIRE(code && code->weights->text.size == rest.size);
    for (uint32_t i = 0; i < code->leaf_count; i++) {
        AUTO_FREE char *safe = utf8_printable(code->ranked[i]->label);
        REQUIRE(*safe && strcmp(safe, code->ranked[i]->label) == 0);
    }
    try_report(code, how + cut);

    Message *own = message_of_source(code, UINT32_MAX);
    REQUIRE(own->is_start_only || own->bit_count == code->bits);
    shared_unref(own);

    AUTO_FREE char *text = decode_text(rest.data, rest.size);
    try_as_message(code, text);
    shared_unref(code);
    REQUIRE(!text || utf8_valid_length(text, strlen(text)) == strlen(text));
    return 0;
}
