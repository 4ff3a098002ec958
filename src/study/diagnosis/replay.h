/* A replay runs an encoder on the original, with the student's own tree, and compares what it would
 * write with the student's file. It writes nothing, and stops at the first bit that differs. */
#pragma once

#include "study/diagnosis/encoder-input.h"
#include "study/diagnosis/student-header.h"
#include "study/diagnosis/written-codes.h"

typedef struct {
    const Encoder *encoder;
    const Course *course;
    const Original *original;
    const EncoderInput *input;
    FileBits bits;
    StudentHeader header;

    /* The rest is set only if the header could be read. */
    WrittenCode *codes;
    WrittenCode *right_codes;
    uint64_t end;         /* the bit after the last code */
    uint64_t right_end;   /* the same, in the right file under that tree */
    bool has_codes;       /* the tree has a leaf for all that the encoder takes */
    bool has_right_codes; /* and for all of the original */
} Replay;

/* It borrows its arguments. */
Replay *replay_new(const Encoder *encoder, const Course *course, const Original *original,
                   const EncoderInput *input, const FileBits *bits);
void replay_free(Replay *replay);

/* The steps of a replay are the original's bytes, then any extra byte, then any END_SYMBOL. */
size_t replay_step_count(const Replay *replay);

/* Returns the symbol of a step, or HUF_NONE if this file has no such step. */
uint32_t replay_symbol(const Replay *replay, size_t step);

/* Returns the code that the encoder writes at a step, or NULL if it skips that one. */
const WrittenCode *replay_code(const Replay *replay, size_t step);

typedef struct {
    size_t step;
    uint64_t position; /* of that step's code */
    bool is_cut;       /* the file ends there, and has no wrong bit */
} ReplayStop;

/* Compares the codes with the file, up to the first that differs or else to the step `limit`. */
ReplayStop replay_codes(const Replay *replay, size_t limit);

/* Says whether the encoder would write the whole file, bit for bit. `numbers` stands in for its
 * own. */
bool replay_gives_file(const Replay *replay, NumbersStep numbers);

/* Returns the number of bits that fill up the byte after this position. */
static inline unsigned padding_after(uint64_t position)
{
    return (unsigned)(-position % 8);
}
