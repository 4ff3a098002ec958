/* This module puts into words what can be seen in a wrong file, without any guess at the cause. */
#pragma once

#include "study/diagnosis/columns.h"
#include "study/diagnosis/replay.h"

/* A symptom is the first thing that is amiss in a file whose cause is unknown. */
typedef enum {
    SYMPTOM_NONE,
    SYMPTOM_EMPTY,
    SYMPTOM_COPY_OF_ORIGINAL,
    SYMPTOM_ONLY_DIGITS,
    SYMPTOM_HEADER_UNREADABLE,
    SYMPTOM_LEAF_MISSING,
    SYMPTOM_ENDS_AFTER_TREE,
    SYMPTOM_CUT_SHORT,
    SYMPTOM_CODE_DIFFERS,
    SYMPTOM_ENDING_DIFFERS,
    SYMPTOM_NUMBER_DIFFERS,
} Symptom;

/* Takes the replay of the right encoder, and its difference. */
Symptom find_symptom(const Replay *replay, const Difference *difference, Bytes file);
const Explanation *symptom_explanation(Symptom symptom);

/* Says whether there is any sense in cutting such a file into fields. */
static inline bool symptom_has_fields(Symptom symptom)
{
    return symptom == SYMPTOM_NONE || symptom > SYMPTOM_ONLY_DIGITS;
}

/* Each returns a sentence or a few, or NULL if it has nothing to say. */
char *describe_evidence(const Replay *replay, const Difference *difference, Symptom symptom);
char *describe_format(const Course *course);
char *describe_other_causes(const bool also[CAUSES]);
char *describe_in_hexadecimal(Bytes file, const Difference *difference);
char *describe_checked_damage(huf_status status);

/* The tree must lack a leaf that the original needs. */
char *describe_missing_leaves(const Replay *replay);
