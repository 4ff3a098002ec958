/* A first pass over a source: what it holds, and enough to notice if it changes. */
#pragma once

#include "run.h"

typedef struct {
    uint64_t size;
    unsigned long checksum;
} huf_fingerprint;

typedef struct {
    uint64_t counts[256];
    huf_fingerprint fingerprint;
} huf_survey;

void huf_fingerprint_add(huf_fingerprint *fingerprint, const uint8_t *bytes, size_t size);

/* Reads the run's source to its end. If `copy` is not NULL, it receives every byte. */
huf_status huf_survey_source(huf_run *run, const huf_sink *copy, huf_survey *survey);
