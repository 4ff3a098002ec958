#include "app/paper/homework-window.h"

#include "app/base/signals.h"
#include "app/desktop/settings.h"
#include "app/paper/kept-drawing.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "code/exercises/exercise.h"
#include "code/message/message-text.h"
#include "study/report/problem-text.h"

#define USUAL_LEVEL 2
#define QUESTIONS_IN_A_ROW 2

struct _RamureHomeworkWindow {
    GtkWindow parent;
    GtkLabel *introduction;
    GtkGrid *fields;
    GtkDropDown *level;
    GtkDropDown *form;
    GtkSpinButton *count;
    GtkSpinButton *first;
    GtkEditable *word;
    GtkEditable *bits;
    GtkGrid *question_grid;
    GtkDropDown *answers;
    GtkDropDown *paper;
    GtkLabel *fault;
    GtkWidget *open;
    GtkWidget *print;
    GtkWidget *export;

    GtkCheckButton *questions[QUESTIONS];
    RamureDocument *document; /* NULL for exercises */
    bool is_filling;          /* the fields are following each other */
};

G_DEFINE_FINAL_TYPE(RamureHomeworkWindow, ramure_homework_window, GTK_TYPE_WINDOW)

/* The last four digits alone are not zeros, so that it can be dictated. */
guint32 random_exercise(guint32 model)
{
    const Series *series = series_of_exercise(model);

    return exercise_in_series(series ? series->form : EXERCISE_OF_TEXT,
                              series ? series->level : USUAL_LEVEL,
                              (guint32)g_random_int_range(1000, 9500));
}

/* A number that is still being typed counts too. */
static guint32 value_of(GtkSpinButton *field)
{
    gtk_spin_button_update(field);
    return (guint32)gtk_spin_button_get_value_as_int(field);
}

static QuestionSet ticked_questions(RamureHomeworkWindow *self)
{
    QuestionSet set = 0;

    for (Question question = 0; question < QUESTIONS; question++)
        set |= (QuestionSet)gtk_check_button_get_active(self->questions[question]) << question;
    return set;
}

static QuestionSet possible(RamureHomeworkWindow *self)
{
    if (self->document)
        return possible_questions(ramure_document_get_code(self->document));
    return gtk_drop_down_get_selected(self->form) == EXERCISE_OF_TEXT
               ? ALL_QUESTIONS
               : ALL_QUESTIONS & ~(1U << QUESTION_COUNTS);
}

/* Bits that do not decode are only a doubt, since an exercise may be about them. */
static char *find_fault(RamureHomeworkWindow *self, QuestionSet asked, char **doubt)
{
    const Code *code = self->document ? ramure_document_get_code(self->document) : NULL;
    AUTO_PROBLEM *problem = NULL;

    if (asked == 0)
        return g_strdup(_("Choose at least one question."));
    if (code && has_question(asked, QUESTION_ENCODE))
        shared_unref(message_of_text(code, gtk_editable_get_text(self->word), &problem));

    AUTO_SHARED Message *decoded =
        code && !problem && has_question(asked, QUESTION_DECODE)
            ? message_decode(code, gtk_editable_get_text(self->bits), &problem)
            : NULL;
    *doubt = decoded ? describe_stray_bits(decoded) : NULL;
    return problem ? describe_problem(problem) : NULL;
}

static void on_changed(RamureHomeworkWindow *self)
{
    if (self->is_filling)
        return;

    QuestionSet asked = ticked_questions(self) & possible(self);
    char *doubt = NULL;
    char *fault = find_fault(self, asked, &doubt);
    for (Question question = 0; question < QUESTIONS; question++)
        gtk_widget_set_sensitive(GTK_WIDGET(self->questions[question]),
                                 has_question(possible(self), question));
    gtk_widget_set_sensitive(GTK_WIDGET(self->word), has_question(asked, QUESTION_ENCODE));
    gtk_widget_set_sensitive(GTK_WIDGET(self->bits), has_question(asked, QUESTION_DECODE));
    gtk_widget_set_sensitive(self->print, !fault);
    gtk_widget_set_sensitive(self->export, !fault);
    label_take_text(self->fault, fault ? fault : doubt);
}

/* The number holds the level and the form, so each follows the other. */
static void on_series_chosen(RamureHomeworkWindow *self)
{
    if (!self->is_filling)
        gtk_spin_button_set_value(self->first,
                                  exercise_in_series(gtk_drop_down_get_selected(self->form),
                                                     gtk_drop_down_get_selected(self->level) + 1,
                                                     value_of(self->first)));
}

static void on_number_changed(RamureHomeworkWindow *self)
{
    const Series *series =
        series_of_exercise((guint32)gtk_spin_button_get_value_as_int(self->first));
    bool was_filling = self->is_filling;

    self->is_filling = true;
    gtk_drop_down_set_selected(self->level, series->level - 1);
    gtk_drop_down_set_selected(self->form, series->form);
    self->is_filling = was_filling;
    on_changed(self);
}

static void keep_choices(RamureHomeworkWindow *self)
{
    settings_set_questions(ticked_questions(self));
    g_settings_set_string(settings_get(), "answers",
                          answer_placings[gtk_drop_down_get_selected(self->answers)]);
    settings_set_sheet_size(all_sheet_sizes[gtk_drop_down_get_selected(self->paper)]);
    if (self->document) {
        RamureCoding *coding = ramure_document_get_coding(self->document);

        ramure_coding_type(coding, ENCODING, gtk_editable_get_text(self->word));
        ramure_coding_type(coding, DECODING, gtk_editable_get_text(self->bits));
    }
}

static void finish(RamureHomeworkWindow *self, const char *action, GVariant *parameter)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    keep_choices(self);
    gtk_window_destroy(GTK_WINDOW(self));
    g_action_group_activate_action(G_ACTION_GROUP(parent), action, parameter);
}

static GVariant *homework_of(RamureHomeworkWindow *self)
{
    return g_variant_new("(suu)", answer_placings[gtk_drop_down_get_selected(self->answers)],
                         self->document ? 0 : value_of(self->first), value_of(self->count));
}

static void on_open(RamureHomeworkWindow *self)
{
    finish(self, "exercise", g_variant_new_uint32(value_of(self->first)));
}

static void on_print(RamureHomeworkWindow *self)
{
    finish(self, "print-homework", homework_of(self));
}

static void on_export(RamureHomeworkWindow *self)
{
    finish(self, "export-homework", homework_of(self));
}

/* A field goes with the label that stands to its left. */
static void hide_field(RamureHomeworkWindow *self, gpointer field)
{
    int column = 0;
    int row = 0;

    gtk_grid_query_child(self->fields, field, &column, &row, NULL, NULL);
    gtk_widget_set_visible(gtk_grid_get_child_at(self->fields, column - 1, row), FALSE);
    gtk_widget_set_visible(field, FALSE);
}

static void show_own_source(RamureHomeworkWindow *self)
{
    RamureCoding *coding = ramure_document_get_coding(self->document);

    gtk_window_set_title(GTK_WINDOW(self), _("Worksheet"));
    gtk_label_set_text(self->introduction,
                       _("A page to fill in about the source on screen. Its answers show the "
                         "working."));
    gtk_editable_set_text(self->word, ramure_coding_get_typed(coding, ENCODING));
    gtk_editable_set_text(self->bits, ramure_coding_get_typed(coding, DECODING));
    hide_field(self, self->level);
    hide_field(self, self->form);
    hide_field(self, self->count);
    hide_field(self, self->first);
    gtk_widget_set_visible(self->open, FALSE);
}

static void show_exercises(RamureHomeworkWindow *self, const Source *choices)
{
    g_autofree char *branches = describe_branches(choices->conventions);

    label_take_text(
        self->introduction,
        /* Translators: the first %s is a rule, such as “Lightest Left”. The second is “0 to the
         * left and 1 to the right” or the like. */
        g_strdup_printf(_("Each student gets a different page, and all are equally hard. Its "
                          "number gives the same exercise again. The trees are built by the rule "
                          "%s, with %s; to change that, open an example and use View."),
                        _((choices->rule ? choices->rule : &lightest_left_rule)->title), branches));
    hide_field(self, self->word);
    hide_field(self, self->bits);
}

void ramure_homework_window_open(GtkWindow *parent, RamureDocument *document, const Source *choices)
{
    g_return_if_fail(GTK_IS_WINDOW(parent));

    RamureHomeworkWindow *self =
        g_object_new(RAMURE_TYPE_HOMEWORK_WINDOW, "transient-for", parent, NULL);
    if (g_set_object(&self->document, document))
        show_own_source(self);
    else
        show_exercises(self, choices);
    self->is_filling = false;
    on_changed(self);
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    RAMURE_HOMEWORK_WINDOW(object)->is_filling = true;
    g_clear_object(&RAMURE_HOMEWORK_WINDOW(object)->document);
    template_dispose(object);
}

static void ramure_homework_window_class_init(RamureHomeworkWindowClass *class)
{
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);

    template_set(class, "homework-window.ui");
    BIND_CHILDREN(class, RamureHomeworkWindow, introduction, fields, level, form, count, first,
                  word, bits, question_grid, answers, paper, fault, open, print, export);
    BIND_CALLBACKS(class, on_open, on_print, on_export, on_changed, on_series_chosen,
                   on_number_changed);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void add_questions(RamureHomeworkWindow *self)
{
    for (Question question = 0; question < QUESTIONS; question++) {
        self->questions[question] =
            g_object_new(GTK_TYPE_CHECK_BUTTON, "label", question_title(question), "active",
                         has_question(settings_get_questions(), question), NULL);
        follow_signal(self->questions[question], "toggled", on_changed, self);
        gtk_grid_attach(self->question_grid, GTK_WIDGET(self->questions[question]),
                        (int)question % QUESTIONS_IN_A_ROW, (int)question / QUESTIONS_IN_A_ROW, 1,
                        1);
    }
}

static void add_papers(RamureHomeworkWindow *self)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    gtk_drop_down_set_model(self->paper, G_LIST_MODEL(titles));
    for (guint i = 0; all_sheet_sizes[i]; i++) {
        gtk_string_list_append(titles, all_sheet_sizes[i]->title);
        if (all_sheet_sizes[i] == settings_get_sheet_size())
            gtk_drop_down_set_selected(self->paper, i);
    }
}

static void ramure_homework_window_init(RamureHomeworkWindow *self)
{
    self->is_filling = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    dialog_close_with_parent(GTK_WINDOW(self));
    add_questions(self);
    add_papers(self);

    g_autofree char *placing = g_settings_get_string(settings_get(), "answers");
    gtk_drop_down_set_selected(self->answers, (guint)find_choice(answer_placings, placing));
    g_object_set(gtk_editable_get_delegate(GTK_EDITABLE(self->count)), "activates-default", TRUE,
                 NULL);
    g_object_set(gtk_editable_get_delegate(GTK_EDITABLE(self->first)), "activates-default", TRUE,
                 NULL);
    gtk_spin_button_set_range(self->count, 1, MAX_EXERCISES_AT_ONCE);
    gtk_spin_button_set_range(self->first, 1, MAX_EXERCISE);
    gtk_spin_button_set_value(self->first, random_exercise(0));
}
