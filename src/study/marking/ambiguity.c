/* Two readings race along the same bits. The one ahead overhangs the other by the tail of its last
 * code, and that tail is all that matters for what can follow. The shortest way to no overhang is
 * found as Dijkstra would, with the length of the bits as the distance. */
#include "study/marking/ambiguity.h"

#include "study/base/memory.h"

#include <string.h>

#define NOWHERE UINT32_MAX

typedef struct {
    const char *tail;
    uint32_t distance;
    uint32_t previous; /* NOWHERE for a whole code, with which a reading starts */
    uint32_t added;    /* the code that was read to get here */
    bool is_settled;
} State;

typedef struct {
    const char *const *codes;
    uint32_t count;
    uint32_t *first_state; /* by code; its tails follow, longest first */
    State *states;
    uint32_t state_count;
} Search;

static void relax(Search *search, uint32_t target, uint32_t from, uint32_t code, size_t longer)
{
    State *state = &search->states[target];
    uint32_t distance = search->states[from].distance + (uint32_t)longer;
    if (distance < state->distance)
        *state = (State){state->tail, distance, from, code, false};
}

/* Lets the reading that is behind take each code. Returns one that draws it level, or NOWHERE. */
static uint32_t expand(Search *search, uint32_t from)
{
    State *state = &search->states[from];
    state->is_settled = true;
    for (uint32_t i = 0; i < search->count; i++) {
        const char *code = search->codes[i];
        uint32_t shared = 0;
        if (!*code || (state->previous == NOWHERE && state->added == i))
            continue;
        while (code[shared] && code[shared] == state->tail[shared])
            shared++;
        if (!code[shared] && !state->tail[shared])
            return i;
        if (!code[shared])
            relax(search, from + shared, from, i, 0);
        else if (!state->tail[shared])
            relax(search, search->first_state[i] + shared, from, i, strlen(code + shared));
    }
    return NOWHERE;
}

static void replay(const Search *search, uint32_t last_state, uint32_t last_code,
                   Ambiguity *ambiguity)
{
    AUTO_FREE uint32_t *backwards = allocate(search->state_count + 1, sizeof *backwards);
    size_t count = 0;
    size_t reached[2] = {0, 0};
    backwards[count++] = last_code;
    for (uint32_t state = last_state; state != NOWHERE; state = search->states[state].previous)
        backwards[count++] = search->states[state].added;

    *ambiguity = (Ambiguity){
        .bits = allocate(search->states[last_state].distance + 1, 1),
        .readings = {allocate(count, sizeof(uint32_t)), allocate(count, sizeof(uint32_t))},
    };
    while (count-- > 0) {
        const char *code = search->codes[backwards[count]];
        size_t behind = reached[1] < reached[0];
        ambiguity->readings[behind][ambiguity->lengths[behind]++] = backwards[count];
        for (; *code; code++)
            ambiguity->bits[reached[behind]++] = *code;
    }
}

static uint32_t nearest_distance(const Search *search)
{
    uint32_t nearest = NOWHERE;
    for (uint32_t i = 0; i < search->state_count; i++)
        if (!search->states[i].is_settled && search->states[i].distance < nearest)
            nearest = search->states[i].distance;
    return nearest;
}

bool find_ambiguity(const char *const *codes, uint32_t count, Ambiguity *ambiguity)
{
    size_t total = 0;
    for (uint32_t i = 0; i < count; i++)
        total += strlen(codes[i]);
    AUTO_FREE uint32_t *first_state = allocate(count, sizeof *first_state);
    AUTO_FREE State *states = allocate(total, sizeof *states);
    Search search = {codes, count, first_state, states, 0};
    for (uint32_t i = 0; i < count; i++) {
        first_state[i] = search.state_count;
        for (const char *tail = codes[i]; *tail; tail++)
            states[search.state_count++] = (State){
                tail, tail == codes[i] ? (uint32_t)strlen(tail) : NOWHERE, NOWHERE, i, false};
    }

    /* A move that adds no bit leads to a later state, so one sweep settles a whole distance. */
    for (uint32_t distance = 0; distance != NOWHERE; distance = nearest_distance(&search)) {
        for (uint32_t i = 0; i < search.state_count; i++) {
            uint32_t code = states[i].distance == distance && !states[i].is_settled
                                ? expand(&search, i)
                                : NOWHERE;
            if (code != NOWHERE) {
                replay(&search, i, code, ambiguity);
                return true;
            }
        }
    }
    return false;
}

void ambiguity_clear(Ambiguity *ambiguity)
{
    free(ambiguity->bits);
    free(ambiguity->readings[0]);
    free(ambiguity->readings[1]);
}
