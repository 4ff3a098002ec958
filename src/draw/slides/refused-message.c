#include "draw/slides/refused-message.h"

#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"
#include "code/alphabets/text-alphabets.h"
#include "code/message/message.h"

#define MAX_SHOWN_CHARACTERS 80

/* Returns the size of the characters at the start of a text that the subject names, or else 0. It
 * may have them as they are, or by their labels. */
static size_t size_of_subject(const char *text, const char *subject)
{
    const char *end = text;

    if (g_str_has_prefix(text, subject))
        return strlen(subject);
    for (; *end && *subject; end = g_utf8_next_char(end)) {
        AUTO_FREE char *label = character_label(g_utf8_get_char(end));

        if (!g_str_has_prefix(subject, label))
            return 0;
        subject += strlen(label);
        subject += g_str_has_prefix(subject, BLOCK_DOT) ? strlen(BLOCK_DOT) : 0;
    }
    return *subject ? 0 : (size_t)(end - text);
}

/* A byte's label does not name the character that it is part of, so each is tried by itself. */
static size_t size_of_unknown_letter(const Code *code, const char *text)
{
    size_t size = accented_letter_size(text);
    g_autofree char *letter = g_strndup(text, size);
    AUTO_PROBLEM *problem = NULL;

    shared_unref(message_of_text(code, letter, &problem));
    return problem ? size : 0;
}

static size_t size_of_fault(const Code *code, const char *text, const Problem *problem)
{
    const Alphabet *alphabet = code->weights->alphabet;

    if (problem->code == PROBLEM_SYMBOL_HAS_NO_CODE && code->weights->block == 1 &&
        (alphabet == &byte_alphabet || alphabet == &character_alphabet))
        return size_of_unknown_letter(code, text);
    return problem->subject ? size_of_subject(text, problem->subject) : 0;
}

static const char *find_start(const Code *code, const char *typed, const Problem *problem)
{
    const char *fault = typed;

    while (*fault && size_of_fault(code, fault, problem) == 0)
        fault += accented_letter_size(fault);
    return *fault && g_utf8_pointer_to_offset(typed, fault) > MAX_SHOWN_CHARACTERS * 3 / 4
               ? g_utf8_offset_to_pointer(fault, -MAX_SHOWN_CHARACTERS / 2)
               : typed;
}

static void add_attribute(PangoAttrList *list, PangoAttribute *attribute, guint start, guint end)
{
    attribute->start_index = start;
    attribute->end_index = end;
    pango_attr_list_insert(list, attribute);
}

PangoLayout *refused_message_new(const Code *code, const char *typed, const Problem *problem,
                                 Typesetter *typesetter, double width)
{
    g_autofree char *valid = g_utf8_make_valid(typed, -1);
    const char *text = find_start(code, valid, problem);
    g_autoptr(GString) shown = g_string_new(text > valid ? "…" : "");
    g_autoptr(PangoAttrList) marks = pango_attr_list_new();

    for (int count = 0; *text && count < MAX_SHOWN_CHARACTERS; count++) {
        size_t fault = size_of_fault(code, text, problem);
        size_t size = fault > 0 ? fault : accented_letter_size(text);

        if (fault > 0)
            add_attribute(marks, pango_attr_underline_new(PANGO_UNDERLINE_DOUBLE),
                          (guint)shown->len, (guint)(shown->len + size));
        g_string_append_len(shown, text, (gssize)size);
        text += size;
    }
    g_string_append(shown, *text ? "…" : "");

    PangoLayout *layout =
        paragraph_new(typesetter, TEXT_SYMBOL, g_strdelimit(shown->str, "\t\r\n", ' '), width);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    pango_layout_set_attributes(layout, marks);
    return layout;
}

void refused_message_paint(const Canvas *canvas, PangoLayout *layout, Point corner, double scale)
{
    g_autoptr(PangoLayout) painted = pango_layout_copy(layout);
    PangoAttrList *list = pango_layout_get_attributes(painted);
    GSList *marks = pango_attr_list_get_attributes(list);
    Colour back = canvas->palette->fault;
    Colour fore = canvas->palette->background;

    for (const GSList *link = marks; link; link = link->next) {
        const PangoAttribute *mark = link->data;

        add_attribute(list, colour_attribute(pango_attr_background_new, back), mark->start_index,
                      mark->end_index);
        add_attribute(list, colour_attribute(pango_attr_foreground_new, fore), mark->start_index,
                      mark->end_index);
    }
    g_slist_free_full(marks, (GDestroyNotify)pango_attribute_destroy);
    canvas_paragraph(canvas, painted, corner, scale);
}
