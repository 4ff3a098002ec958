/* The rules, against a plain reading of their words in docs/classroom.md, with any number of
 * digits. */
#include "analyses.h"

#include "code/steps/steps.h"

#include <string.h>

#define LETTERS 26

static void check_codes(Code *code, const char *codes, double mean_length)
{
    CHECK_TAKEN(list_codes(code), codes);
    CHECK_NEAR(code_mean_length(code), mean_length, 0.00005);
    shared_unref(code);
}

TEST(lightest_left_gives_the_worked_examples)
{
    const Construction *rule = &lightest_left_rule;

    check_codes(analyse_text("abracadabrara", rule), "a 0, b 110, c 1110, d 1111, r 10", 2);
    check_codes(analyse_table("a 10, b 8, c 1", rule), "a 1, b 01, c 00", 28.0 / 19);
    check_codes(analyse_table("a 45, b 13, c 12, d 16, e 9, f 5", rule),
                "a 0, b 101, c 100, d 111, e 1101, f 1100", 2.24);
    /* Here 0.05 + 0.06 must tie with 0.11. */
    check_codes(analyse_table("0 1 2 3 4 5 6 7 8 9\n"
                              "0.05 0.1 0.11 0.11 0.15 0.06 0.08 0.2 0.07 0.07",
                              rule),
                "0 1000, 1 1111, 2 010, 3 011, 4 110, 5 1001, 6 1110, 7 00, 8 1010, 9 1011", 3.23);
}

TEST(heaviest_left_gives_the_worked_examples)
{
    check_codes(analyse_table("A 6, E 8, I 5, O 3, U 2", &heaviest_left_rule),
                "A 01, E 00, I 10, O 110, U 111", 2.2083);
    check_codes(analyse_text("Huffman", &heaviest_left_rule),
                "H 11, a 010, f 00, m 101, n 011, u 100", 2.5714);
}

TEST(canonical_gives_the_worked_example)
{
    check_codes(analyse_table("a 0.3, b 0.25, c 0.20, d 0.15, e 0.10", &canonical_rule),
                "a 00, b 01, c 10, d 110, e 111", 2.25);
}

TEST(heap_and_minimum_variance_give_the_worked_examples)
{
    check_codes(analyse_text("ABRACADABRA!", &heap_rule),
                "! 1010, A 0, B 111, C 1011, D 100, R 110", 28.0 / 12);
    check_codes(analyse_table("a 0.2, b 0.4, c 0.2, d 0.1, e 0.1", &minimum_variance_rule),
                "a 10, b 00, c 11, d 010, e 011", 2.2);
}

TEST(a_lone_symbol_has_the_code_zero_and_an_empty_text_no_tree)
{
    FOR_EACH_TIE_RULE (rule) {
        check_codes(analyse_text("xxx", rule), "x 0", 1);
        check_codes(analyse_table("a 0, b 7", rule), "b 0", 1);

        AUTO_SHARED Code *empty = analyse_text("", rule);
        CHECK_INT(empty->tree->root, HUF_NONE);
    }
}

/* One source, as a text or as a table whose rows follow the text's first appearances. */
typedef struct {
    Code *code;
    char by_appearance[LETTERS + 1];
    char by_symbol[LETTERS + 1];
    uint64_t weights[LETTERS]; /* by letter */
    size_t count;
    unsigned arity;
    size_t unused; /* how many leaves of weight 0 that arity needs */
} Sample;

static Sample random_sample(const Construction *rule, uint64_t *seed)
{
    Sample sample = {.count = 2 + random_below(seed, LETTERS - 1)};
    AUTO_FREE char *text = random_text_with_ties(sample.count, seed);
    AUTO_FREE char *table = copy_string("symbol weight\n");
    bool is_table = random_below(seed, 2) == 0;

    for (const char *letter = text; *letter; letter++)
        if (sample.weights[*letter - 'a']++ == 0)
            sample.by_appearance[strlen(sample.by_appearance)] = *letter;
    for (size_t i = 0; i < sample.count; i++) {
        char letter = sample.by_appearance[i];
        append(&table, "%c %u\n", letter, (unsigned)sample.weights[letter - 'a']);
        sample.by_symbol[i] = (char)(is_table ? letter : 'a' + (int)i);
    }
    sample.arity = 2;
    if (is_tie_rule(rule) && random_below(seed, 2) == 0)
        sample.arity += 1 + (unsigned)random_below(seed, MAX_CHILDREN - 2);
    while ((sample.count + sample.unused - 1) % (sample.arity - 1) != 0)
        sample.unused++;
    check_note("%s, with %u digits", text, sample.arity);
    sample.code =
        analyse((Source){is_table ? SOURCE_WEIGHTS : SOURCE_TEXT, .text = is_table ? table : text,
                         .block = 1, .rule = rule, .conventions = {.arity = sample.arity}});
    return sample;
}

/* The roots of a construction from left to right, each written as by write_subtree(). */
typedef struct {
    struct {
        char *tree;
        uint64_t weight;
    } roots[LETTERS + MAX_CHILDREN];
    size_t count;
    bool is_decreasing;
    bool puts_joins_first;
} List;

/* All but Minimum Variance put a root after its equals. In increasing order that leaves the leaves
 * before the inner nodes, and the inner nodes by age. */
static void insert(List *list, char *tree, uint64_t weight)
{
    size_t place = list->count++;
    bool passes_equals = list->puts_joins_first && *tree == '(';

    for (;
         place > 0 && (list->is_decreasing ? list->roots[place - 1].weight < weight + passes_equals
                                           : list->roots[place - 1].weight > weight);
         place--)
        list->roots[place] = list->roots[place - 1];
    list->roots[place].tree = tree;
    list->roots[place].weight = weight;
}

static List list_leaves(const Sample *sample, const Construction *rule)
{
    List list = {.is_decreasing = rule == &heaviest_left_rule || rule == &minimum_variance_rule,
                 .puts_joins_first = rule == &minimum_variance_rule};

    for (const char *letter = list.is_decreasing ? sample->by_appearance : sample->by_symbol;
         *letter; letter++)
        insert(&list, format("%c", *letter), sample->weights[*letter - 'a']);
    for (size_t i = 0; i < sample->unused; i++)
        insert(&list, copy_string("∅"), 0);
    return list;
}

/* Returns the weight of the new root. */
static uint64_t join_lightest(List *list, unsigned arity)
{
    size_t first = list->is_decreasing ? list->count - arity : 0;
    AUTO_FREE char *children = NULL;
    uint64_t weight = 0;

    for (size_t i = first; i < first + arity; i++) {
        append_part(&children, " ", list->roots[i].tree);
        weight += list->roots[i].weight;
    }
    list->count -= arity;
    for (size_t i = first; i < list->count; i++)
        list->roots[i] = list->roots[i + arity];
    insert(list, format("(%s)", children), weight);
    return weight;
}

static void check_step(const Code *code, uint32_t step, const List *list)
{
    AUTO_SHARED Forest *forest = steps_forest(code, step);

    CHECK_INT(forest->root_count, list->count);
    for (size_t i = 0; i < list->count; i++) {
        CHECK_TAKEN(write_subtree(code, forest->tree, forest->roots[i]), list->roots[i].tree);
        CHECK_INT(forest->tree->nodes[forest->roots[i]].weight, list->roots[i].weight);
        CHECK_INT(forest_parent(forest, forest->roots[i]), HUF_NONE);
    }
}

/* Returns the tree that the joins make. */
static char *check_joins(const Sample *sample, const Construction *rule)
{
    List list = list_leaves(sample, rule);
    uint64_t cost = 0;

    check_step(sample->code, 0, &list);
    for (uint32_t step = 1; list.count > 1; step++) {
        cost += join_lightest(&list, sample->arity);
        check_step(sample->code, step, &list);
    }
    CHECK_INT(sample->code->bits, cost);
    CHECK(sample->arity > 2 || cost == optimal_cost(sample->weights, sample->count));
    return list.roots[0].tree;
}

static void check_rule(const Construction *rule, uint64_t seed)
{
    for (size_t round = 0; round < 400; round++) {
        Sample sample = random_sample(rule, &seed);
        AUTO_SHARED Code *code = sample.code;
        AUTO_FREE char *tree = check_joins(&sample, rule);

        CHECK_TAKEN(write_subtree(code, code->tree, code->tree->root), tree);
    }
}

TEST(lightest_left_follows_its_rule_at_every_join)
{
    check_rule(&lightest_left_rule, 1);
}

TEST(heaviest_left_follows_its_rule_at_every_join)
{
    check_rule(&heaviest_left_rule, 2);
}

TEST(minimum_variance_follows_its_rule_at_every_join)
{
    check_rule(&minimum_variance_rule, 4);
}

/* Here the list is a heap, whose places start from 0. */
static void swap_roots(List *heap, size_t a, size_t b)
{
    List copy = *heap;

    heap->roots[a] = copy.roots[b];
    heap->roots[b] = copy.roots[a];
}

static void push(List *heap, char *tree, uint64_t weight)
{
    size_t place = heap->count++;

    heap->roots[place].tree = tree;
    heap->roots[place].weight = weight;
    for (; place > 0 && heap->roots[(place - 1) / 2].weight > weight; place = (place - 1) / 2)
        swap_roots(heap, place, (place - 1) / 2);
}

/* Leaves the top item just past the end. */
static void pop(List *heap)
{
    swap_roots(heap, 0, --heap->count);
    for (size_t place = 0, lightest = 0;; place = lightest) {
        for (size_t child = 2 * place + 1; child <= 2 * place + 2 && child < heap->count; child++)
            if (heap->roots[child].weight < heap->roots[lightest].weight)
                lightest = child;
        if (lightest == place)
            return;
        swap_roots(heap, place, lightest);
    }
}

TEST(heap_builds_what_a_plain_heap_does)
{
    uint64_t seed = 5;

    for (size_t round = 0; round < 400; round++) {
        Sample sample = random_sample(&heap_rule, &seed);
        AUTO_SHARED Code *code = sample.code;
        List heap = {0};

        for (size_t i = 0; i < sample.unused; i++)
            push(&heap, copy_string("∅"), 0);
        for (const char *letter = sample.by_symbol; *letter; letter++)
            push(&heap, format("%c", *letter), sample.weights[*letter - 'a']);
        while (heap.count > 1) {
            AUTO_FREE char *children = NULL;
            uint64_t weight = 0;

            CHECK(sample.arity > 1);
            for (unsigned i = 0; i < sample.arity; i++) {
                pop(&heap);
                append_part(&children, " ", heap.roots[heap.count].tree);
                weight += heap.roots[heap.count].weight;
            }
            push(&heap, format("(%s)", children), weight);
        }

        AUTO_FREE char *tree = heap.roots[0].tree;
        CHECK_TAKEN(write_subtree(code, code->tree, code->tree->root), tree);
    }
}

static size_t depth_in(const char *tree, char letter)
{
    size_t depth = 0;

    for (; *tree != letter; tree++)
        depth = depth + (*tree == '(') - (*tree == ')');
    return depth;
}

TEST(canonical_keeps_the_lengths_and_counts_up_by_length_then_by_symbol)
{
    uint64_t seed = 3;

    for (size_t round = 0; round < 400; round++) {
        Sample sample = random_sample(&canonical_rule, &seed);
        AUTO_SHARED Code *code = sample.code;
        AUTO_FREE char *tree = check_joins(&sample, &lightest_left_rule);
        unsigned long next_code = 0;

        for (size_t length = 1; length < LETTERS; length++, next_code *= sample.arity) {
            for (const char *letter = sample.by_symbol; *letter; letter++) {
                if (depth_in(tree, *letter) != length)
                    continue;
                const Symbol *symbol = code_find(code, (char[]){*letter, '\0'});
                CHECK_INT(strlen(codeword_of(code, symbol)), length);
                CHECK_INT(strtoul(codeword_of(code, symbol), NULL, (int)sample.arity), next_code++);
            }
        }
    }
}

/* Tries every place for each cut, and takes over the texts of the roots. */
static char *cut_in_two(const List *list, size_t start, size_t end)
{
    int64_t gap = 0;
    int64_t least = INT64_MAX;
    size_t best = start;

    if (end - start == 1)
        return list->roots[start].tree;
    for (size_t i = start; i < end; i++)
        gap += (int64_t)list->roots[i].weight;
    for (size_t place = start + 1; place < end; place++) {
        gap -= 2 * (int64_t)list->roots[place - 1].weight;
        if (llabs(gap) < least) {
            least = llabs(gap);
            best = place;
        }
    }

    AUTO_FREE char *left = cut_in_two(list, start, best);
    AUTO_FREE char *right = cut_in_two(list, best, end);
    return format("(%s %s)", left, right);
}

TEST(shannon_fano_cuts_where_the_parts_are_closest)
{
    uint64_t seed = 6;
    size_t longer = 0;

    for (size_t round = 0; round < 400; round++) {
        Sample sample = random_sample(&shannon_fano_rule, &seed);
        AUTO_SHARED Code *code = sample.code;
        List list = list_leaves(&sample, &heaviest_left_rule);
        AUTO_FREE char *tree = cut_in_two(&list, 0, list.count);

        CHECK_TAKEN(write_subtree(code, code->tree, code->tree->root), tree);
        CHECK_INT(code->optimal_bits, optimal_cost(sample.weights, sample.count));
        CHECK_INT(steps_last(code), sample.count);
        longer += code->bits > code->optimal_bits;
    }
    CHECK(longer > 0);
}

TEST(with_1_on_the_left_the_drawing_stays_and_every_code_is_complemented)
{
    uint64_t seed = 7;

    for (size_t round = 0; round < 120; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 20), &seed);
        const Construction *rule = all_rules[round % (TIE_RULES + 1)];
        AUTO_SHARED Code *usual = analyse_text(text, rule);
        AUTO_SHARED Code *other = analyse((Source){SOURCE_TEXT, .text = text, .block = 1,
                                                   .rule = rule, .conventions = {.left_digit = 1}});
        AUTO_FREE char *tree = write_subtree(usual, usual->tree, usual->tree->root);
        AUTO_FREE char *codes = list_codes(usual);

        for (char *digit = codes; (digit = strpbrk(digit, "01")); digit++)
            *digit = *digit == '0' ? '1' : '0';
        CHECK_TAKEN(write_subtree(other, other->tree, other->tree->root), tree);
        CHECK_TAKEN(list_codes(other), codes);
    }
}
