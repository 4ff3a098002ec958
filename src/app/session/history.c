#include "app/session/history.h"

#define MAX_CHANGES 200

/* Each change has a copy of its text, so fewer are kept where that is long. */
#define MAX_KEPT_BYTES ((size_t)32 * 1024 * 1024)

typedef enum {
    EDIT_OTHER,
    EDIT_FIRST_LETTER, /* a space, or a letter that replaces a selection */
    EDIT_LETTER,
    EDIT_ERASURE, /* of one character */
} Edit;

struct History {
    GQueue sides[2]; /* of Setup, nearest first */
    Edit last_edit;
    size_t last_field;
};

static void free_setup(gpointer setup)
{
    setup_clear(setup);
    g_free(setup);
}

History *history_new(void)
{
    return g_new0(History, 1);
}

void history_clear(History *history, HistorySide side)
{
    g_queue_clear_full(&history->sides[side], free_setup);
}

void history_free(History *history)
{
    history_clear(history, HISTORY_UNDO);
    history_clear(history, HISTORY_REDO);
    g_free(history);
}

static void push(GQueue *side, const Setup *setup)
{
    size_t bytes = 0;

    g_queue_push_head(side, g_new0(Setup, 1));
    setup_assign(g_queue_peek_head(side), setup);

    guint kept = 1;
    for (const GList *link = side->head->next; link && kept < MAX_CHANGES;
         link = link->next, kept++)
        if ((bytes += strlen(((const Setup *)link->data)->source.text)) > MAX_KEPT_BYTES)
            break;
    while (side->length > kept)
        free_setup(g_queue_pop_tail(side));
}

static Edit find_edit(const char *before, const char *after)
{
    const char *before_end = before + strlen(before);
    const char *after_end = after + strlen(after);

    while (*before && g_utf8_get_char(before) == g_utf8_get_char(after)) {
        before = g_utf8_next_char(before);
        after = g_utf8_next_char(after);
    }
    while (before_end > before && after_end > after && before_end[-1] == after_end[-1]) {
        before_end--;
        after_end--;
    }

    glong removed = g_utf8_strlen(before, before_end - before);
    glong added = g_utf8_strlen(after, after_end - after);
    if (added == 1)
        return removed > 0 || g_ascii_isspace(*after) ? EDIT_FIRST_LETTER : EDIT_LETTER;
    return added == 0 && removed == 1 ? EDIT_ERASURE : EDIT_OTHER;
}

/* The fields are the source's text, the message and the bits. */
static const char *text_of(const Setup *setup, size_t field)
{
    const char *text = field == 0 ? setup->source.text : setup->typed.texts[field - 1];

    return text ? text : "";
}

void history_record(History *history, const Setup *before, const Setup *after)
{
    size_t field = 0;

    while (field < G_N_ELEMENTS(before->typed.texts) &&
           g_str_equal(text_of(before, field), text_of(after, field)))
        field++;

    Edit last = field == history->last_field ? history->last_edit : EDIT_OTHER;
    Edit edit = before->storage == after->storage
                    ? find_edit(text_of(before, field), text_of(after, field))
                    : EDIT_OTHER;
    bool goes_on = edit == EDIT_LETTER ? last == EDIT_LETTER || last == EDIT_FIRST_LETTER
                                       : edit == EDIT_ERASURE && last == EDIT_ERASURE;

    if (!goes_on)
        push(&history->sides[HISTORY_UNDO], before);
    history_clear(history, HISTORY_REDO);
    history->last_edit = edit;
    history->last_field = field;
}

bool history_has(const History *history, HistorySide side)
{
    return history->sides[side].length > 0;
}

void history_move(History *history, HistorySide side, const Setup *current, Setup *other)
{
    Setup *nearest = g_queue_pop_head(&history->sides[side]);

    push(&history->sides[side == HISTORY_UNDO ? HISTORY_REDO : HISTORY_UNDO], current);
    setup_assign(other, nearest);
    free_setup(nearest);
    history->last_edit = EDIT_OTHER;
}
