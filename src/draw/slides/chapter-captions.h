/* These are the captions of the chapters that ask before they tell. Where a node is selected, it is
 * the subject; otherwise `node` is HUF_NONE. */
#pragma once

#include "draw/slides/lesson-plan.h"
#include "draw/slides/slide-caption.h"

SlideCaption count_caption(const Code *code, LessonPlace place, uint32_t node);

/* Unlike slide_caption_of_step(), this leaves the codes to the next chapter. */
SlideCaption build_caption(const Code *code, LessonPlace place);

SlideCaption codes_caption(const Code *code, WeightDisplay weights, LessonPlace place,
                           uint32_t node);

/* Returns the leaf that a step of Count or Codes is about. A stride is about none. */
uint32_t leaf_of_place(const Code *code, LessonPlace place);
