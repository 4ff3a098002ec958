#include "study/diagnosis/diagnosis.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "huf/huf-internal.h"
#include "study/bits/bit-fields.h"
#include "study/diagnosis/difference.h"
#include "study/diagnosis/evidence.h"
#include "study/diagnosis/mistakes.h"

static Diagnosis *diagnosis_new(Cause cause, const Course *course, const Original *original)
{
    Diagnosis *diagnosis = allocate(1, sizeof *diagnosis);

    diagnosis->cause = cause;
    diagnosis->course = course;
    diagnosis->content = original->content;
    memcpy(diagnosis->counts, original->counts, sizeof diagnosis->counts);
    return diagnosis;
}

static void keep_tree(Diagnosis *diagnosis, const StudentHeader *header)
{
    uint32_t *nodes = allocate(MAX_STORED_NODES, sizeof *nodes);

    diagnosis->node_count = list_stored_nodes(header, nodes);
    diagnosis->nodes = reallocate(nodes, diagnosis->node_count, sizeof *nodes);
}

static void explain(Diagnosis *diagnosis, const Explanation *explanation)
{
    diagnosis->effect = copy_string(_(explanation->effect));
    diagnosis->advice = copy_string(_(explanation->advice));
}

static void show_other_text(Diagnosis *diagnosis, const Replay *replay, const DecodedText *text,
                            const Original *original)
{
    explain(diagnosis, cause_explanation(CAUSE_OTHER_TEXT));
    diagnosis->difference = difference_of_text(replay, text, original);
    diagnosis->evidence = describe_other_text(text, original);
    if (replay && !replay->has_right_codes)
        append_sentence(&diagnosis->evidence, describe_missing_leaves(replay));
}

static void show_replay(Diagnosis *diagnosis, const Replay *replay, Bytes file)
{
    Symptom symptom = SYMPTOM_NONE;

    diagnosis->difference = difference_of_replay(replay, file);
    if (diagnosis->cause == CAUSE_UNKNOWN)
        symptom = find_symptom(replay, &diagnosis->difference, file);
    if (!symptom_has_fields(symptom)) {
        difference_clear(&diagnosis->difference);
        diagnosis->node_count = 0;
    }
    explain(diagnosis, symptom != SYMPTOM_NONE ? symptom_explanation(symptom)
                                               : cause_explanation(diagnosis->cause));
    diagnosis->evidence = describe_evidence(replay, &diagnosis->difference, symptom);
    append_sentence(&diagnosis->evidence, describe_other_causes(diagnosis->also));
    diagnosis->hexadecimal = describe_in_hexadecimal(file, &diagnosis->difference);
}

/* No student writes the checked format, so its files are judged only by what they hold. */
static Diagnosis *diagnose_checked(const DecodedText *text, const Original *original)
{
    Diagnosis *diagnosis =
        diagnosis_new(text->is_sound ? CAUSE_OTHER_TEXT : CAUSE_UNKNOWN, &classic_course, original);

    if (text->is_sound)
        show_other_text(diagnosis, NULL, text, original);
    else
        diagnosis->effect = describe_checked_damage(text->decoding.status);
    return diagnosis;
}

Diagnosis *diagnose(Bytes file, const Course *from, const DecodedText *text,
                    const Original *original)
{
    if (!is_other_course(from) && huf_is_checked_format(file.data, file.size))
        return diagnose_checked(text, original);

    Mistakes mistakes = find_mistakes(file, from, original);
    const Encoder *encoder = mistakes.encoder ? mistakes.encoder : &right_encoder;
    const Course *course = mistakes.encoder ? mistakes.course : text->decoding.course;
    Cause cause = mistakes.encoder                  ? encoder->cause
                  : text->is_sound && file.size > 0 ? CAUSE_OTHER_TEXT
                                                    : CAUSE_UNKNOWN;
    Diagnosis *diagnosis = diagnosis_new(cause, course, original);
    if (course_is_only_named(course) || work_is_cancelled(original->options))
        return diagnosis;

    EncoderInput input = encoder_input(encoder->input, original);
    FileBits bits = file_bits(file, encoder->packing, original->options);
    Replay *replay = replay_new(encoder, course, original, &input, &bits);

    memcpy(diagnosis->also, mistakes.also, sizeof diagnosis->also);
    keep_tree(diagnosis, &replay->header);
    if (cause == CAUSE_OTHER_TEXT)
        show_other_text(diagnosis, replay->codes ? replay : NULL, text, original);
    else if (!work_is_cancelled(original->options))
        show_replay(diagnosis, replay, file);
    append_sentence(&diagnosis->evidence, describe_format(course));
    replay_free(replay);
    free(bits.copy);
    return diagnosis;
}

Diagnosis *diagnose_right_file(Bytes file, const Course *course, const Original *original,
                               uint64_t *excess_bits)
{
    Diagnosis *diagnosis = diagnosis_new(CAUSE_NONE, course, original);
    FileBits bits = file_bits(file, PACKING_RIGHT, NULL);
    uint64_t weights[END_SYMBOL + 1] = {[END_SYMBOL] = course_has_end_symbol(course)};
    StudentHeader header;

    memcpy(weights, original->counts, sizeof original->counts);
    student_header_read(&header, &right_encoder, course, &bits, original, NULL);
    keep_tree(diagnosis, &header);
    *excess_bits = 0;
    if (header.read.status == HUF_OK &&
        huf_tree_check_fit(header.read.tree, weights, excess_bits) == HUF_ERROR_MEMORY)
        check_allocation(NULL); /* ends the program */
    if (*excess_bits > 0)
        /* Translators: advice to a student whose tree is not optimal. */
        diagnosis->advice = copy_string(_("Look at how the bytes are counted, and at how the tree "
                                          "is built. Each step must join the two lightest trees."));
    student_header_clear(&header);
    return diagnosis;
}

void diagnosis_free(Diagnosis *diagnosis)
{
    if (!diagnosis)
        return;
    free(diagnosis->effect);
    free(diagnosis->advice);
    free(diagnosis->evidence);
    free(diagnosis->hexadecimal);
    difference_clear(&diagnosis->difference);
    free(diagnosis->nodes);
    free(diagnosis);
}

Code *diagnosis_code(const Diagnosis *diagnosis)
{
    return diagnosis && diagnosis->node_count > 0
               ? code_of_stored_nodes(diagnosis->nodes, diagnosis->node_count, diagnosis->counts,
                                      diagnosis->content)
               : NULL;
}
