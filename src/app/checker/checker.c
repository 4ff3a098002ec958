/* The files are polled, for the reasons that file-watch.c gives. */
#include "app/checker/checker.h"

#include "app/base/signals.h"
#include "app/checker/marking-work.h"
#include "study/marking/totals.h"

/* Looking at a large class takes no more than this share of the time. */
#define WAITS_PER_LOOK 10

struct _RamureChecker {
    GObject parent;
    GPtrArray *files;
    GFile *original;
    char *original_text;

    CheckerState state;
    Worker *worker;
    RamureProgress *progress; /* of the check or the look that is under way */
    Marks *marks;
    GDateTime *time;
    const Mark *selection;

    guint interval;
    guint timer;
    uint32_t seen_stamp; /* that of the last look */
};

G_DEFINE_FINAL_TYPE(RamureChecker, ramure_checker, G_TYPE_OBJECT)

static void stop(RamureChecker *self)
{
    progress_stop(&self->progress);
    g_clear_handle_id(&self->timer, g_source_remove);
}

static void start(RamureChecker *self, WorkDepth depth, TaskDone done)
{
    stop(self);
    self->progress = ramure_progress_new();
    task_start((Task){marking_work_new(self->files, self->original, self->original_text, depth),
                      marking_work_run, self->progress, done, self, self->worker});
}

static void set_state(RamureChecker *self, CheckerState state)
{
    self->state = state;
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "selected");
}

static void set_marks(RamureChecker *self, const Marks *marks)
{
    unref_in_background(self->marks);
    self->marks = shared_ref(marks);
}

static gboolean look(gpointer checker);

static void look_after(RamureChecker *self, guint milliseconds)
{
    if (self->interval > 0)
        self->timer = g_timeout_add(milliseconds, look, self);
}

/* A program that writes a file may first remove or empty it, so one look decides nothing. */
static void on_looked(gpointer checker, gpointer data)
{
    RamureChecker *self = checker;
    const MarkingWork *work = data;
    bool is_still = work->marks->stamp == self->seen_stamp;

    self->seen_stamp = work->marks->stamp;
    if (is_still && self->seen_stamp != self->marks->stamp)
        ramure_checker_check_again(self);
    else
        look_after(self, is_still ? MAX(self->interval,
                                        (guint)(WAITS_PER_LOOK * work->microseconds / 1000))
                                  : self->interval / 2);
}

static gboolean look(gpointer checker)
{
    RAMURE_CHECKER(checker)->timer = 0;
    start(checker, WORK_LISTS, on_looked);
    return G_SOURCE_REMOVE;
}

static size_t find_path(const Marks *marks, const char *path)
{
    size_t index = 0;

    while (index < marks->count && g_strcmp0(marks->marks[index].path, path) != 0)
        index++;
    return index;
}

static void on_checked(gpointer checker, gpointer data)
{
    RamureChecker *self = checker;
    const Marks *marks = ((const MarkingWork *)data)->marks;
    const Mark *before = ramure_checker_get_selection(self);
    size_t same = before ? find_path(marks, before->path) : marks->count;

    self->selection =
        same < marks->count ? &marks->marks[same] : first_failure(marks->marks, marks->count);
    self->selection = marks->problem ? NULL : self->selection;
    set_marks(self, marks);
    self->seen_stamp = marks->stamp;
    g_clear_pointer(&self->time, g_date_time_unref);
    self->time = g_date_time_new_now_local();
    look_after(self, self->interval);
    set_state(self, CHECKER_DONE);
}

void ramure_checker_check_again(RamureChecker *self)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    stop(self);
    if (self->files->len > 0)
        start(self, WORK_CHECKS, on_checked);
    set_state(self, self->files->len > 0 ? CHECKER_BUSY : CHECKER_WITHOUT_FILES);
}

/* The old marks go too, since they may be out of date. */
void ramure_checker_cancel(RamureChecker *self)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    if (self->state != CHECKER_BUSY)
        return;
    stop(self);
    set_marks(self, NULL);
    set_state(self, CHECKER_CANCELLED);
}

void ramure_checker_watch(RamureChecker *self, guint interval)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    self->interval = interval;
    if (self->state == CHECKER_DONE) {
        stop(self);
        look_after(self, 0);
    }
}

static void keep_original(RamureChecker *self, GFile *file, const char *text)
{
    g_set_object(&self->original, file);
    g_free(self->original_text);
    self->original_text = g_strdup(text);
}

void ramure_checker_set_files(RamureChecker *self, GPtrArray *files)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    g_ptr_array_ref(files);
    g_ptr_array_unref(self->files);
    self->files = files;
    set_marks(self, NULL);
    ramure_checker_check_again(self);
}

void ramure_checker_set_original(RamureChecker *self, GFile *file_or_folder, const char *text)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    keep_original(self, file_or_folder, text);
    ramure_checker_set_files(self, self->files);
}

void ramure_checker_show_file(RamureChecker *self, GFile *file)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));
    g_return_if_fail(G_IS_FILE(file));

    size_t index = self->marks ? find_path(self->marks, g_file_peek_path(file)) : 0;
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);

    if (self->marks && !self->marks->problem && index < self->marks->count) {
        ramure_checker_select(self, &self->marks->marks[index]);
        return;
    }
    g_ptr_array_add(files, g_object_ref(file));
    keep_original(self, NULL, NULL);
    ramure_checker_set_files(self, files);
}

static bool is_compressed(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);

    return name && has_compressed_extension(name);
}

void ramure_checker_take(RamureChecker *self, GSList *files, Giving giving)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    g_autoptr(GPtrArray) compressed = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GPtrArray) others = g_ptr_array_new_with_free_func(g_object_unref);

    for (GSList *link = files; link; link = link->next)
        g_ptr_array_add(is_compressed(link->data) ? compressed : others, g_object_ref(link->data));
    if (compressed->len == 0 && giving == GIVEN_TO_CHECK) {
        ramure_checker_set_files(self, others);
        return;
    }

    g_autoptr(GFile) folder = others->len > 1 ? g_file_get_parent(others->pdata[0]) : NULL;
    if (others->len > 0)
        keep_original(self, folder ? folder : others->pdata[0], NULL);
    ramure_checker_set_files(self, compressed->len > 0 ? compressed : self->files);
}

CheckerState ramure_checker_get_state(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), CHECKER_WITHOUT_FILES);

    return self->state;
}

double ramure_checker_get_fraction(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), 0);

    return self->state == CHECKER_BUSY ? ramure_progress_get_fraction(self->progress) : 0;
}

GPtrArray *ramure_checker_get_files(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), NULL);

    return self->files;
}

GFile *ramure_checker_get_original(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), NULL);

    return self->original;
}

bool ramure_checker_has_typed_original(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), false);

    return self->original_text != NULL;
}

const Marks *ramure_checker_get_marks(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), NULL);

    return self->marks;
}

char *ramure_checker_format_time(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), NULL);

    return self->time ? g_date_time_format(self->time, "%X") : NULL;
}

const Mark *ramure_checker_get_selection(RamureChecker *self)
{
    g_return_val_if_fail(RAMURE_IS_CHECKER(self), NULL);

    return self->marks ? self->selection : NULL;
}

void ramure_checker_select(RamureChecker *self, const Mark *mark)
{
    g_return_if_fail(RAMURE_IS_CHECKER(self));

    self->selection = mark;
    g_signal_emit_by_name(self, "selected");
}

static void dispose(GObject *object)
{
    stop(RAMURE_CHECKER(object));
    G_OBJECT_CLASS(ramure_checker_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    RamureChecker *self = RAMURE_CHECKER(object);

    worker_free(self->worker);
    g_ptr_array_unref(self->files);
    keep_original(self, NULL, NULL);
    shared_unref(self->marks);
    g_clear_pointer(&self->time, g_date_time_unref);
    G_OBJECT_CLASS(ramure_checker_parent_class)->finalize(object);
}

static void ramure_checker_class_init(RamureCheckerClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_CHECKER);
    plain_signal_new("selected", RAMURE_TYPE_CHECKER);
}

static void ramure_checker_init(RamureChecker *self)
{
    self->files = g_ptr_array_new();
    self->worker = worker_new();
}

RamureChecker *ramure_checker_new(void)
{
    return g_object_new(RAMURE_TYPE_CHECKER, NULL);
}
