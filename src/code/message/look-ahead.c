#include "code/message/look-ahead.h"

#include "base/memory.h"

#include <string.h>

/* These are the first two symbols whose codes end at one place, or NULL. */
typedef struct {
    const Symbol *symbols[2];
} Arrivals;

/* The second reading parts from the first at the last place where it can. */
static SymbolRow read_back(const Code *code, const Arrivals *arrivals, size_t end, bool is_second)
{
    SymbolRow row = {allocate(end, sizeof(const Symbol *)), 0};
    const Symbol **first = row.symbols + end;
    bool must_part = is_second;

    for (size_t place = end; place > 0; place -= code_length_of(code, *first), row.count++) {
        bool parts = must_part && arrivals[place].symbols[1];

        *--first = arrivals[place].symbols[parts];
        must_part &= !parts;
    }
    memmove(row.symbols, first, row.count * sizeof(const Symbol *));
    row.count = must_part ? 0 : row.count;
    return row;
}

void read_looking_ahead(const Code *code, const char *digits, SymbolRow readings[2])
{
    size_t capacity = 0;
    AUTO_FREE Arrivals *arrivals = grow_array(NULL, &capacity, 1, sizeof *arrivals);
    size_t farthest = 0;

    for (size_t place = 0; place <= farthest; place++) {
        for (uint32_t rank = 0; rank < code->leaf_count; rank++) {
            const Symbol *symbol = code->ranked[rank];
            size_t end = place + code_length_of(code, symbol);

            if ((place > 0 && !arrivals[place].symbols[0]) ||
                strncmp(digits + place, codeword_of(code, symbol), end - place) != 0)
                continue;
            arrivals = grow_array(arrivals, &capacity, end + 1, sizeof *arrivals);
            while (farthest < end)
                arrivals[++farthest] = (Arrivals){{NULL, NULL}};
            arrivals[end].symbols[arrivals[end].symbols[0] != NULL] = symbol;
        }
    }
    readings[0] = read_back(code, arrivals, farthest, false);
    readings[1] = read_back(code, arrivals, farthest, true);
}
