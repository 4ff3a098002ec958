#include "sources/embedded/walk/walk.h"

#include "base/memory.h"
#include "sources/embedded/walk/signatures.h"

static bool is_member_listed(const Walk *walk)
{
    const ForeignFile *file = walk->result;

    return file->member_count > 0 &&
           file->members[file->member_count - 1].number == walk->member.number;
}

void walk_begin_member(Walk *walk, char *name)
{
    free(walk->member.name);
    walk->member = (Member){walk->member.number + 1, name};
}

void walk_end_member(Walk *walk)
{
    free(walk->member.name);
    walk->member.name = NULL;
}

uint32_t walk_begin_tree(Walk *walk, ForeignTree tree)
{
    ForeignFile *file = walk->result;

    if (file->tree_count == MAX_LISTED_TREES) {
        walk_leave_out(walk, FAULT_TOO_MANY_TREES, MAX_LISTED_TREES);
        return HUF_NONE;
    }
    if (!is_member_listed(walk)) {
        file->members = grow_array(file->members, &walk->member_capacity, file->member_count + 1,
                                   sizeof *file->members);
        file->members[file->member_count++] =
            (Member){walk->member.number, copy_string_or_null(walk->member.name)};
    }
    tree.member = file->member_count - 1;
    file->trees = grow_array(file->trees, &walk->tree_capacity, file->tree_count + 1, sizeof tree);
    file->trees[file->tree_count] = tree;
    return file->tree_count++;
}

static void measure(ForeignTree *tree, const CanonicalCode *code)
{
    uint64_t weights[MAX_CODE_LEAVES];
    huf_tree *optimal = NULL;

    tree->leaf_count = (uint16_t)code->leaf_count;
    for (uint32_t i = 0; i < code->leaf_count; i++) {
        const CodeLeaf *leaf = &code->leaves[i];

        if (leaf->count > 0)
            weights[tree->used++] = leaf->count;
        tree->total += leaf->count;
        tree->bits += leaf->count * leaf->length;
    }
    if (tree->used > 0) {
        huf_tree_build(weights, tree->used, &optimal);
        tree->optimal_bits = huf_tree_bits(check_allocation(optimal));
        huf_tree_free(optimal);
    }
}

uint64_t walk_end_tree(Walk *walk, uint32_t index, const CanonicalCode *code, bool is_partial)
{
    ForeignTree unlisted = {0};
    ForeignTree *tree = index == HUF_NONE ? &unlisted : &walk->result->trees[index];
    WalkRequest *request = &walk->request;
    bool is_wanted = index != HUF_NONE && index + 1 == request->tree;
    bool has_room = index != HUF_NONE && code->leaf_count < request->leaves_to_keep;

    tree->is_partial = is_partial;
    measure(tree, code);

    if (is_wanted || has_room)
        tree->leaves = memcpy(allocate(code->leaf_count, sizeof(CodeLeaf)), code->leaves,
                              code->leaf_count * sizeof(CodeLeaf));
    request->leaves_to_keep -= has_room ? code->leaf_count + 1 : 0;
    walk->has_stopped |= is_wanted && request->stops_at_tree;
    return tree->bits;
}

static Problem *note(Walk *walk, Fault fault)
{
    Problem **problem = &walk->result->faults[fault];

    if (!*problem)
        *problem = problem_new(PROBLEM_FAULT, .fault = fault, .file = walk->name,
                               .subject = walk->member.name);
    (*problem)->count++;
    return *problem;
}

void walk_note_damage(Walk *walk, Fault fault, uint64_t offset)
{
    if (fault != FAULT_NONE && !walk->has_damage) {
        note(walk, fault)->offset = offset;
        walk->has_damage = true;
    }
}

static void stop_at(Walk *walk, uint64_t offset)
{
    if (!walk->has_stopped)
        walk->stop_offset = offset;
    walk->has_stopped = true;
}

void walk_fail(Walk *walk, Fault fault, uint64_t offset)
{
    walk_note_damage(walk, fault, offset);
    if (fault != FAULT_NONE)
        stop_at(walk, offset);
}

bool walk_goes_on(Walk *walk)
{
    if (input_is_cut(&walk->file) && !walk->has_stopped)
        walk_fail(walk, FAULT_CUT, input_offset(&walk->file));
    return !walk->has_stopped;
}

void walk_leave_out(Walk *walk, Fault fault, uint64_t limit)
{
    Problem *problem = note(walk, fault);

    if (problem->count == 1)
        problem->limit = limit;
}

void walk_leave_out_the_rest(Walk *walk, Fault fault, uint64_t limit)
{
    walk_leave_out(walk, fault, limit);
    stop_at(walk, input_offset(&walk->file));
}

void walk_note_unread(Walk *walk, UnreadKind kind, uint64_t size)
{
    walk->result->unread_bits[kind] += 8 * size;
    walk->result->bits[BITS_UNREAD] += 8 * size;
}

void walk_skip_trailer(Walk *walk)
{
    Input *file = &walk->file;

    input_skip_zeros(file);

    uint64_t start = input_offset(file);
    ForeignFormat format = foreign_format_of(input_peek(file, FOREIGN_SIGNATURE_SIZE));
    input_drain(file);
    walk_note_unread(
        walk, format == FOREIGN_JPEG || format == FOREIGN_PNG ? UNREAD_PICTURES : UNREAD_TRAILER,
        input_offset(file) - start);
}
