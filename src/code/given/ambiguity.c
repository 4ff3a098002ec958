/* The search builds two readings of the same bits, and always adds a code to the shorter one. The
 * bits that the longer reading has beyond the shorter are the tail of its last code, and that tail
 * alone decides which codes can come next. With a = 0, b = 01 and c = 10, the readings "b" and "a"
 * leave the tail 1; "b" and "ac" leave 0; and "ba" and "ac" leave none, so 010 is ambiguous.
 *
 * Each tail is a state in a graph. Dijkstra's algorithm finds the shortest path to an empty tail,
 * with the number of bits in the longer reading as the distance. */
#include "code/given/ambiguity.h"

#include "base/memory.h"

#include <string.h>

#define NONE UINT32_MAX

typedef struct {
    const char *tail;
    uint32_t distance;   /* the fewest bits that are known to lead here, or NONE */
    uint32_t previous;   /* the state before; NONE for a whole code, which starts a reading */
    uint32_t last_added; /* the code that was added to get here */
    bool is_settled;     /* its distance is final, and every code has been tried from it */
} State;

typedef struct {
    const char *const *codes;
    uint32_t count;
    uint32_t *first_state; /* the state of each whole code; those of its tails follow it */
    State *states;
    uint32_t state_count;
} Search;

/* Records that `code` leads from one state to another, if that is the shortest way there so far. */
static void relax(Search *search, uint32_t target, uint32_t from, uint32_t code, size_t added_bits)
{
    State *state = &search->states[target];
    uint32_t distance = search->states[from].distance + (uint32_t)added_bits;

    if (distance < state->distance)
        *state = (State){state->tail, distance, from, code, false};
}

/* Tries adding each code to the shorter reading. Returns a code that makes the two readings the
 * same length, or NONE. */
static uint32_t expand(Search *search, uint32_t from)
{
    State *state = &search->states[from];

    state->is_settled = true;
    for (uint32_t i = 0; i < search->count; i++) {
        const char *code = search->codes[i];
        uint32_t shared = 0;

        /* The two readings must not start with the same symbol. */
        if (!*code || (state->previous == NONE && state->last_added == i))
            continue;
        while (code[shared] && code[shared] == state->tail[shared])
            shared++;
        if (!code[shared] && !state->tail[shared])
            return i;
        /* A code within the tail shortens it. One that runs past it leaves a tail of its own. */
        if (!code[shared])
            relax(search, from + shared, from, i, 0);
        else if (!state->tail[shared])
            relax(search, search->first_state[i] + shared, from, i, strlen(code + shared));
    }
    return NONE;
}

/* Follows the path back to its start, then gives each of its codes to the shorter reading. */
static void rebuild_readings(const Search *search, uint32_t last_state, uint32_t last_code,
                             Ambiguity *ambiguity)
{
    AUTO_FREE uint32_t *backwards = allocate(search->state_count + 1, sizeof *backwards);
    size_t count = 0;
    size_t bit_counts[2] = {0, 0};

    backwards[count++] = last_code;
    for (uint32_t state = last_state; state != NONE; state = search->states[state].previous)
        backwards[count++] = search->states[state].last_added;

    *ambiguity = (Ambiguity){
        .bits = allocate(search->states[last_state].distance + 1, 1),
        .readings = {allocate(count, sizeof(uint32_t)), allocate(count, sizeof(uint32_t))},
    };
    while (count-- > 0) {
        const char *code = search->codes[backwards[count]];
        size_t shorter = bit_counts[1] < bit_counts[0];

        ambiguity->readings[shorter][ambiguity->lengths[shorter]++] = backwards[count];
        for (; *code; code++)
            ambiguity->bits[bit_counts[shorter]++] = *code;
    }
}

static uint32_t nearest_distance(const Search *search)
{
    uint32_t nearest = NONE;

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
            states[search.state_count++] =
                (State){tail, tail == codes[i] ? (uint32_t)strlen(tail) : NONE, NONE, i, false};
    }

    /* A move that adds no bit leads to a later state in the array, so one pass settles all the
     * states at one distance. */
    for (uint32_t distance = 0; distance != NONE; distance = nearest_distance(&search)) {
        for (uint32_t i = 0; i < search.state_count; i++) {
            uint32_t code =
                states[i].distance == distance && !states[i].is_settled ? expand(&search, i) : NONE;

            if (code != NONE) {
                rebuild_readings(&search, i, code, ambiguity);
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
