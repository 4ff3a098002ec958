/* The session of a window, with no window and no display. */

#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/model/comparer.h"

#include <unistd.h>

/* The names of the signals that the session has emitted, each followed by a space. */
static GString *signals;

static void record_signal(const char *name)
{
    g_string_append_printf(signals, "%s ", name);
}

static void record_state(RamureSession *session)
{
    record_signal(session_state_names[ramure_session_get_state(session)]);
}

static char *take_signals(void)
{
    char *names = g_strchomp(g_strdup(signals->str));

    g_string_truncate(signals, 0);
    return names;
}

static RamureSession *new_session(void)
{
    static const char *const names[] = {"opened", "load-ended", "text-recalled",
                                        "notify::document"};
    RamureSession *session = ramure_session_new();

    signals = signals ? g_string_truncate(signals, 0) : g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        g_signal_connect_swapped(session, names[i], G_CALLBACK(record_signal), (gpointer)names[i]);
    g_signal_connect(session, "notify::state", G_CALLBACK(record_state), NULL);
    return session;
}

static const char *name_of(RamureSession *session)
{
    return ramure_document_get_name(ramure_session_get_document(session));
}

static const char *word_of(RamureSession *session, const char *label)
{
    return codeword_of(code_of(session), code_find(code_of(session), label));
}

/* Starts to read a file of a terabyte. *ended becomes 1 once the load has released the file. */
static void start_endless_load(RamureSession *session, int *ended)
{
    g_autoptr(GFile) file = g_file_new_for_path("endless");

    write_text_file("endless", "");
    CHECK(truncate("endless", (off_t)1 << 40) == 0);
    g_object_weak_ref(G_OBJECT(file), count_finalized, ended);
    ramure_session_open_file(session, file);
}

TEST(a_new_session_has_nothing_to_act_on)
{
    g_autoptr(RamureSession) session = new_session();

    CHECK(gdk_display_get_default() == NULL);
    CHECK_INT(ramure_session_get_state(session), SESSION_START);
    CHECK(!ramure_session_get_document(session) && !ramure_session_get_setup(session)->file);
    CHECK(!ramure_session_has_tree(session) && !ramure_session_can_convert(session));
}

TEST(a_text_becomes_a_document_and_views_hear_of_it_in_order)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "abracadabrara");
    CHECK_TAKEN(take_signals(), "blank notify::document document opened load-ended");
    CHECK_TEXT(name_of(session), "Text");
    CHECK_TEXT(word_of(session, "b"), "110");
    CHECK(ramure_session_get_setup(session)->source.unit == &character_unit);
    CHECK(ramure_session_has_tree(session) && ramure_session_can_convert(session));

    SET(session, "text", "");
    CHECK_TAKEN(take_signals(), "notify::document load-ended");
    CHECK(!ramure_session_has_tree(session) && ramure_session_can_convert(session));
}

TEST(each_option_gives_a_new_code)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "é 1\nb 3");
    CHECK_INT(code_of(session)->weights->total, 7);
    SET(session, "unit", "byte");
    CHECK_INT(code_of(session)->weights->total, 8);
    SET(session, "block", 2);
    CHECK_INT(code_of(session)->weights->total, 4);
    SET(session, "block", 1);

    SET(session, "unit", "weights");
    CHECK_TEXT(name_of(session), "Weights");
    CHECK_TEXT(word_of(session, "b"), "1");
    CHECK(ramure_session_has_tree(session) && !ramure_session_can_convert(session));
    SET(session, "rule", "heaviest-left");
    CHECK_TEXT(word_of(session, "b"), "0");
}

TEST(an_edit_keeps_the_users_place_and_a_new_source_does_not)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "abracadabra");
    RamureDocument *document = ramure_session_get_document(session);
    gtk_adjustment_set_value(ramure_document_get_steps(document), 2);
    ramure_document_select(document, leaf_of(code_of(session), code_find(code_of(session), "r")));

    SET(session, "text", "xyzabracadabra");
    document = ramure_session_get_document(session);
    CHECK_INT(ramure_document_get_step(document), 2);
    CHECK_INT(ramure_document_get_selection(document),
              leaf_of(code_of(session), code_find(code_of(session), "r")));

    open_typed(session, SOURCE_TEXT, "abracadabra");
    CHECK_INT(ramure_document_get_step(ramure_session_get_document(session)), 0);
    CHECK_INT(ramure_document_get_selection(ramure_session_get_document(session)), HUF_NONE);
}

TEST(a_faulty_edit_keeps_the_last_tree_and_gives_its_place_as_data)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_WEIGHTS, "a 1\nb 2");
    SET(session, "text", "a 1\nb 2\nc -3");

    const Problem *problem = ramure_session_get_outcome(session)->text_problem;
    CHECK_INT(problem->code, PROBLEM_WEIGHT_NEGATIVE);
    CHECK(problem->line == 3 && problem->column == 2);
    CHECK_INT(ramure_session_get_state(session), SESSION_DOCUMENT);
    CHECK(code_of(session)->weights->distinct == 2 && !ramure_session_has_tree(session));

    SET(session, "text", "a 1\nb 2\nc 3");
    CHECK(!ramure_session_get_outcome(session)->text_problem);
    CHECK(code_of(session)->weights->distinct == 3 && ramure_session_has_tree(session));

    /* The tree of another source would be misleading beside a new text. */
    open_typed(session, SOURCE_WEIGHTS, "x -1");
    CHECK(ramure_session_get_outcome(session)->text_problem &&
          code_of(session)->weights->distinct == 0);
}

TEST(the_last_text_and_the_last_table_come_back)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, NULL);
    CHECK_TAKEN(take_signals(), "blank notify::document document opened load-ended");
    SET(session, "text", "typed");
    open_typed(session, SOURCE_WEIGHTS, "a 1, b 2");
    g_free(take_signals());

    open_typed(session, SOURCE_TEXT, NULL);
    CHECK_TAKEN(take_signals(), "text-recalled notify::document opened load-ended");
    CHECK_TAKEN(text_of(session), "typed");
    open_typed(session, SOURCE_WEIGHTS, NULL);
    CHECK_TAKEN(text_of(session), "a 1, b 2");
}

TEST(a_text_in_an_old_encoding_is_converted)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "caf\xE9");
    CHECK_TAKEN(text_of(session), "café");
}

TEST(a_failure_can_be_left_for_the_last_document_with_its_options)
{
    g_autoptr(RamureSession) session = new_session();

    open_file(session, "missing");
    CHECK_TAKEN(take_signals(), "blank failed load-ended");
    CHECK_INT(ramure_session_get_outcome(session)->problem->status, HUF_ERROR_READ);
    CHECK_TEXT(ramure_session_get_outcome(session)->problem->file, "missing");
    ramure_session_go_back(session);
    CHECK(ramure_session_get_state(session) == SESSION_START &&
          !ramure_session_get_outcome(session)->problem);

    write_text_file("a", "abracadabra");
    open_file(session, "a");
    SET(session, "block", 3);
    open_file(session, "missing");
    CHECK(ramure_session_get_setup(session)->source.block == 1 &&
          !ramure_session_has_tree(session));
    ramure_session_go_back(session);
    CHECK(ramure_session_get_setup(session)->source.block == 3 && ramure_session_has_tree(session));
    CHECK_TAKEN(g_file_get_basename(ramure_session_get_setup(session)->file), "a");
}

TEST(a_damaged_file_that_is_read_as_plain_stays_so)
{
    g_autoptr(RamureSession) session = new_session();
    AUTO_BYTES whole = read_whole_file(VECTORS "/../kept/v1-checked.HUF");

    write_whole_file("cut", whole.data, whole.size - 1);
    open_file(session, "cut");
    CHECK_INT(ramure_session_get_outcome(session)->problem->status, HUF_ERROR_CUT);
    ramure_session_read_as_plain(session);
    finish_loading(session);
    CHECK(code_of(session)->weights->origin->damage == DAMAGE_UNDECODABLE &&
          code_of(session)->weights->total == whole.size - 1);

    open_file(session, "missing");
    ramure_session_go_back(session);
    SET(session, "rule", "canonical");
    CHECK(ramure_session_has_tree(session) && code_of(session)->construction == &canonical_rule);
}

TEST(the_file_of_a_table_is_read_into_the_text)
{
    g_autoptr(RamureSession) session = new_session();

    write_text_file("t.csv", "a,1\r\nb,2\r\n");
    open_file(session, "t.csv");
    SET(session, "unit", "weights");
    CHECK_TAKEN(text_of(session), "a,1\nb,2\n");
    CHECK_TEXT(name_of(session), "t.csv");
    CHECK(code_of(session)->weights->total == 3 && !ramure_session_get_setup(session)->file);

    write_whole_file("binary", "\0\0\0", 3);
    open_file(session, "binary");
    SET(session, "unit", "weights");
    CHECK_INT(ramure_session_get_outcome(session)->problem->code, PROBLEM_FILE_NOT_TEXT);
}

TEST(only_the_users_own_choice_of_rule_lasts)
{
    g_autoptr(RamureSession) session = new_session();
    const Source example = {SOURCE_TEXT, .text = "abc", .block = 1, .rule = &heaviest_left_rule};

    open_typed(session, SOURCE_TEXT, "abc");
    SET(session, "rule", "canonical");
    ramure_session_open_source(session, &example, NULL);
    CHECK(ramure_session_get_setup(session)->source.rule == &heaviest_left_rule);
    open_typed(session, SOURCE_TEXT, "abc");
    CHECK(code_of(session)->construction == &canonical_rule);

    open_file(session, VECTORS "/exact-abracadabra.HUF");
    CHECK(code_of(session)->construction == &stored_construction);
    CHECK_INT(ramure_document_get_direction(ramure_session_get_document(session)), DECOMPRESS);
}

TEST(display_options_reach_this_document_and_the_next)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "abc");
    g_object_set(session, "weights", WEIGHTS_PERCENT, NULL);
    CHECK_INT(ramure_document_get_display(ramure_session_get_document(session)).weights,
              WEIGHTS_PERCENT);
    open_typed(session, SOURCE_TEXT, "def");
    CHECK_INT(ramure_document_get_display(ramure_session_get_document(session)).weights,
              WEIGHTS_PERCENT);
}

TEST(of_many_quick_edits_only_the_last_is_shown)
{
    g_autoptr(RamureSession) session = new_session();

    open_typed(session, SOURCE_TEXT, "a");
    g_free(take_signals());
    g_object_set(session, "text", "ab", NULL);
    g_object_set(session, "text", "abc", NULL);
    SET(session, "text", "abcd");
    CHECK_TAKEN(take_signals(), "notify::document load-ended");
    CHECK_INT(code_of(session)->weights->distinct, 4);
}

TEST(a_slow_load_shows_its_progress_and_going_back_stops_it)
{
    g_autoptr(RamureSession) session = new_session();
    int has_ended = 0;

    open_typed(session, SOURCE_TEXT, "abc");
    g_free(take_signals());
    start_endless_load(session, &has_ended);
    CHECK(ramure_session_has_tree(session) && !ramure_session_can_convert(session));
    while (ramure_session_get_state(session) != SESSION_LOADING)
        g_main_context_iteration(NULL, TRUE);

    ramure_session_go_back(session);
    wait_until_set(&has_ended);
    CHECK_TAKEN(take_signals(), "loading document");
    CHECK(ramure_session_can_convert(session) && !ramure_session_get_setup(session)->file);
}

TEST(freeing_a_session_stops_its_load)
{
    RamureSession *session = new_session();
    int has_ended = 0;

    start_endless_load(session, &has_ended);
    g_object_unref(session);
    wait_until_set(&has_ended);
    CHECK_TAKEN(take_signals(), "blank");
}

static void finish_comparing(RamureComparer *comparer)
{
    while (!ramure_comparer_get_result(comparer) && !ramure_comparer_get_problem(comparer))
        g_main_context_iteration(NULL, TRUE);
}

/* The work holds a reference to its comparer, and the document holds the only other. */
static void wait_until_idle(RamureComparer *comparer)
{
    while (g_atomic_int_get(&G_OBJECT(comparer)->ref_count) > 1)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(1000);
}

/* Opens a file, which then grows too large for its comparison to end. Returns a reference to its
 * document, as a hidden page would keep. */
static RamureDocument *open_endless_to_compare(RamureSession *session)
{
    write_text_file("a", "abracadabrara");
    open_file(session, "a");
    CHECK(truncate("a", (off_t)1 << 40) == 0);
    return g_object_ref(ramure_session_get_document(session));
}

TEST(a_comparison_stops_when_its_file_is_left_and_starts_again_if_that_comes_back)
{
    g_autoptr(RamureSession) session = new_session();
    g_autoptr(RamureDocument) document = open_endless_to_compare(session);

    RamureComparer *comparer = ramure_document_get_comparer(document);
    ramure_session_go_to_start(session);
    wait_until_idle(comparer);
    ramure_session_go_back(session);
    CHECK_INT(G_OBJECT(comparer)->ref_count, 2);
    open_file(session, "missing");
    wait_until_idle(comparer);
    CHECK(!ramure_comparer_get_result(comparer) && !ramure_comparer_get_problem(comparer));

    write_text_file("a", "abracadabrara");
    ramure_session_go_back(session);
    finish_comparing(comparer);
    CHECK(ramure_comparer_get_result(comparer));
}

TEST(a_comparison_stops_when_another_source_takes_the_place_of_its_own)
{
    g_autoptr(RamureSession) session = new_session();
    g_autoptr(RamureDocument) document = open_endless_to_compare(session);

    RamureComparer *comparer = ramure_document_get_comparer(document);
    open_typed(session, SOURCE_TEXT, "ab");
    wait_until_idle(comparer);
    CHECK(!ramure_comparer_get_result(comparer));
}

TEST(a_change_of_rule_and_a_swap_read_nothing)
{
    g_autoptr(RamureSession) session = new_session();

    write_text_file("a", "abracadabra");
    open_file(session, "a");

    const Weights *weights = code_of(session)->weights;
    RamureComparer *comparer = ramure_document_get_comparer(ramure_session_get_document(session));
    finish_comparing(comparer);
    CHECK(unlink("a") == 0);
    for (const Construction *const *rule = all_rules; *rule != &given_rule; rule++) {
        SET(session, "rule", (*rule)->name);
        CHECK(code_of(session)->construction == *rule);
        ramure_session_swap(session);
        finish_loading(session);
        CHECK(code_of(session)->construction == &given_rule &&
              code_of(session)->weights == weights);
    }
    CHECK(ramure_document_get_comparer(ramure_session_get_document(session)) == comparer);
    CHECK_TAKEN(
        g_path_get_basename(ramure_document_get_source(ramure_session_get_document(session))->path),
        "a");

    /* Other blocks are other weights. */
    SET(session, "block", 2);
    CHECK_INT(ramure_session_get_outcome(session)->problem->status, HUF_ERROR_READ);
}

TEST(a_stored_tree_has_its_own_name_and_lightest_left_still_shows_it)
{
    g_autoptr(RamureSession) session = new_session();

    open_file(session, VECTORS "/exact-abracadabra.HUF");
    CHECK_TEXT(code_of(session)->construction->title, "Stored Tree");
    SET(session, "rule", "heap");
    CHECK_TEXT(code_of(session)->construction->title, "Heap");
    SET(session, "rule", "given");
    CHECK(strstr(code_of(session)->notice, "the rule is Stored Tree"));
    SET(session, "rule", "lightest-left");
    CHECK(code_of(session)->tree == stored_tree_of(code_of(session)->weights));
    SET(session, "block", 2);
    CHECK_TEXT(code_of(session)->construction->title, "Lightest Left");
}

static bool holds(RamureSession *session, const char *condition)
{
    gboolean value = FALSE;

    g_object_get(session, condition, &value, NULL);
    return value;
}

TEST(a_condition_is_announced_when_it_changes_and_only_then)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    signals = signals ? g_string_truncate(signals, 0) : g_string_new(NULL);
    g_signal_connect_swapped(session, "notify::can-swap", G_CALLBACK(record_signal),
                             (gpointer) "can-swap");
    open_typed(session, SOURCE_TEXT, "a");
    CHECK(holds(session, "has-tree") && !holds(session, "can-swap"));
    SET(session, "text", "ab");
    SET(session, "text", "abc");
    SET(session, "rule", "no-such-rule");
    CHECK(holds(session, "can-swap"));
    CHECK_TAKEN(take_signals(), "can-swap");
}
