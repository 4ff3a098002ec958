"""Batches, closing, pasting, and what the application remembers and follows."""

import os
import pathlib
import signal

from common import PATIENCE, VECTORS, Lease, main, need, wait_for
from desktop import Program, WindowTest, copy, press, xdotool

TEXT = b"abracadabrara"


class Batches(WindowTest):
    def close(self, app, title):
        app.focus(title)
        press("ctrl+w")

    def test_all_went_well_so_it_notifies_and_quits(self):
        notifications = self.serve("notifications")
        self.write("-dash", TEXT)
        self.write("notes:1", TEXT)
        self.assert_ends_well(self.launch("--compress", "--", "-dash", "notes:1"))
        self.assert_ends_well(self.launch("--decompress", "notes:1.HUF", language="fr"))
        self.assertEqual(self.read("notes:1.DEC"), TEXT)
        self.assert_called(notifications, "'2 files written'")
        self.assert_called(notifications, "'notes:1.DEC', '10 → 13\\xa0octets'")

    def test_a_failure_stays_on_screen(self):
        manager = self.serve("file-manager")
        self.write("a.HUF", (VECTORS / "bad-tree-cut.HUF").read_bytes())
        self.write("b.HUF", b"")
        app = self.launch("--decompress", "a.HUF", "b.HUF")
        app.see("1 file written, 1 failure")
        app.see("it ends in the middle of its tree")
        app.click("Show in Folder")
        self.assert_called(manager, (self.folder / "b.DEC").as_uri())
        self.close(app, "Files")
        self.assertEqual(app.process.wait(PATIENCE), 1)

    def start_endless_job(self):
        os.truncate(self.write("huge", b""), 1 << 40)
        self.write("z", TEXT)
        app = self.launch("--compress", "huge", "z")
        app.see("Compressing…")
        return app

    def test_closing_asks_first_and_logout_is_inhibited(self):
        session = self.serve_session()
        app = self.start_endless_job()
        self.assert_called(session, "Inhibit 5 Files are being written")
        self.close(app, "Files")
        app.click("Keep Working")
        app.see_no("Stop the work")
        self.close(app, "Files")
        app.click("Stop and Close")
        self.assertEqual((app.process.wait(PATIENCE), app.errors()), (1, ""))
        self.assert_called(session, "Uninhibit")
        self.assert_files("huge", "z")

    def test_the_work_may_end_before_the_question_is_answered(self):
        app = self.start_endless_job()
        self.close(app, "Files")
        app.see("Stop the work")
        app.find("push button", "Cancel").queryAction().doAction(0)
        app.see("2 files cancelled")
        app.click("Stop and Close")
        self.assertEqual((app.process.wait(PATIENCE), app.errors()), (1, ""))

    def test_one_file_is_cancelled_and_the_next_runs(self):
        app = self.start_endless_job()
        app.see(" left")
        app.focus("Files")
        app.point_at(app.find("push button", "More for this file"), x=0.8)
        xdotool("click", 1)
        app.find("menu item")
        press("Return")
        app.see("1 file written, 1 file cancelled")
        self.assert_files("huge", "z", "z.HUF")

    def test_a_signal_leaves_no_temporary_file(self):
        app = self.start_endless_job()
        app.process.send_signal(signal.SIGTERM)
        self.assertEqual((app.process.wait(PATIENCE), app.errors()), (1, ""))
        self.assert_files("huge", "z")

    def test_a_signal_that_nohup_ignores_stays_ignored(self):
        self.addCleanup(signal.signal, signal.SIGHUP, signal.signal(signal.SIGHUP, signal.SIG_IGN))
        with Lease(self.write("a", TEXT)) as lease:  # which holds the job back until the signal
            app = self.launch("--compress", "a")
            lease.wait_until_wanted()
            app.process.send_signal(signal.SIGHUP)
            app.see("Compressing…")
        self.assert_ends_well(app)
        self.assert_files("a", "a.HUF")

    def test_a_file_lent_by_the_portal_asks_where_to_save(self):
        lent = pathlib.Path(os.environ["XDG_RUNTIME_DIR"], "doc/1f2e/a")
        lent.parent.mkdir(parents=True)
        lent.write_bytes(TEXT)
        app = self.launch("--compress", lent)
        app.choose_file("Choose Where to Save", self.folder / "kept.HUF")
        self.assert_ends_well(app)
        self.assertEqual((os.listdir(lent.parent), len(self.read("kept.HUF"))), (["a"], 10))

    def test_on_wayland(self):
        need("weston")
        weston = Program(["weston", "--backend=headless-backend.so", "--use-pixman",
                          "--socket=test", "--idle-time=0"])
        self.addCleanup(weston.kill)
        wait_for(pathlib.Path(os.environ["XDG_RUNTIME_DIR"], "test").exists, "Weston")
        self.write("a", TEXT)
        app = self.launch("a", GDK_BACKEND="wayland", WAYLAND_DISPLAY="test", DISPLAY="")
        app.click("Compress")
        app.see("13 → 10 bytes, saves")
        self.quit(app)


class Habits(WindowTest):
    def test_pasted_files_get_the_targets_of_a_drop(self):
        self.write("a.HUF", (VECTORS / "exact-abracadabra.HUF").read_bytes())
        self.write("b", TEXT)
        for kind in "text/uri-list", "UTF8_STRING":
            app = self.launch()
            app.focus("Ramure")
            copy("".join(f"{(self.folder / name).as_uri()}\r\n" for name in ("a.HUF", "b")), kind)
            press("ctrl+v")
            app.see("“a.HUF” into “a.DEC”")
            app.click("Decompress")
            app.see("1 file written, 1 left out as not compressed")
            self.assert_files("a.HUF", "a.DEC", "b")
            self.quit(app)
            os.remove("a.DEC")

    def test_a_file_under_a_lease_is_waited_for_until_that_is_cancelled(self):
        with Lease(self.write("a", TEXT)) as lease:
            app = self.launch("a")
            lease.wait_until_wanted()
            app.click("Cancel")
            app.see("Drop")
            app.act("open-uri", repr((self.folder / "a").as_uri()))
            app.find("push button", "Cancel")
        app.see("5 distinct bytes")
        self.quit(app)

    def test_size_options_and_recent_files_are_remembered(self):
        kept = {"GSETTINGS_BACKEND": "keyfile", "XDG_CONFIG_HOME": str(self.folder)}
        self.write("spell", TEXT)
        app = self.launch("spell", **kept)
        xdotool("windowsize", "--sync", app.focus("spell"), 1000, 650)
        app.wait(lambda: app.box(app.find("frame")).width <= 1000, "the new size")
        app.act("weights", "'percent'")
        self.quit(app)

        app = self.launch(**kept)
        self.assertIn("1000x650", xdotool("getwindowgeometry", app.focus("Ramure")))
        app.click("spell")
        app.see("weights in %")
        self.quit(app)

    def test_a_second_start_and_the_help_windows(self):
        self.write("a", TEXT)
        app = self.launch()
        app.focus("Ramure")
        self.assert_ends_well(self.launch("a"))
        app.see("5 distinct bytes")
        self.assertEqual(len(list(app.windows())), 2)
        app.act("show-help-overlay")
        app.see("Follow an edge")
        app.act("about", window=None)
        app.focus("About Ramure")
        self.quit(app)


main()
