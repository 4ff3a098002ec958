"""The source's side of a drag on X11, spoken message by message, so that every answer is seen.

As a program, it makes one drop: xdnd.py WINDOW X Y TYPE DATA
"""

import os
import signal
import sys

from common import missing, wait_for

try:
    from Xlib import X, Xatom, display
    from Xlib.protocol import event
except ImportError:
    display = None

VERSION = 5


class Drag:
    """Offers `data` as the type `kind`, and asks for the first of `actions`."""

    def __init__(self, kind, data, actions):
        if not display:
            missing("python3-xlib")
        self.display = display.Display()
        self.atom = self.display.intern_atom
        self.kind, self.data = self.atom(kind), data
        self.actions = [self.atom(f"XdndAction{name}") for name in actions]
        self.window = self.display.screen().root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
        self.window.set_selection_owner(self.atom("XdndSelection"), X.CurrentTime)
        self.window.change_property(self.atom("XdndActionList"), Xatom.ATOM, 32, self.actions)
        self.answers = []  # each is a message's name, and the action that it accepts
        self.refusals = 0

    def close(self):
        self.display.close()

    def send(self, target, name, *numbers):
        numbers = [self.window.id, *numbers, 0, 0, 0, 0][:5]
        target.send_event(event.ClientMessage(window=target, client_type=self.atom(name),
                                              data=(32, numbers)))
        self.display.flush()

    def give_data(self, request):
        if request.target == self.atom("DELETE"):
            self.answers.append(("DELETE", None))
            return
        request.requestor.change_property(request.property, request.target, 8, self.data)
        request.requestor.send_event(event.SelectionNotify(
            time=request.time, requestor=request.requestor, selection=request.selection,
            target=request.target, property=request.property))
        self.display.flush()

    def note_answer(self, message):
        name, numbers = self.display.get_atom_name(message.client_type), message.data[1]
        if numbers[1] & 1:  # or else it is a refusal, as GTK's first answer always is
            action = numbers[4 if name == "XdndStatus" else 2]
            self.answers.append((name, self.display.get_atom_name(action)))
        else:
            self.refusals += 1

    def has_heard(self, name):
        if signal.SIGTERM in signal.sigpending():
            sys.exit(1)
        while self.display.pending_events():
            message = self.display.next_event()
            if message.type == X.SelectionRequest:
                self.give_data(message)
            elif message.type == X.ClientMessage:
                self.note_answer(message)
        return any(heard == name for heard, _ in self.answers)

    def move_to(self, target, x, y):
        place = self.display.screen().root.translate_coords(target, x, y)
        self.send(target, "XdndPosition", 0, place.x << 16 | place.y, X.CurrentTime,
                  self.actions[0])

    def hold(self, target, x, y, until):
        """Goes on with a hover, and answers what the window asks, until something is so."""
        def has_ended():
            self.move_to(target, x, y)
            self.has_heard("XdndStatus")
            return until()
        wait_for(has_ended, "the window to answer the drag")

    def hover(self, window, x, y, until):
        """Holds the drag at a place in the window of this X identifier, and returns that window."""
        target = self.display.create_resource_object("window", int(window))

        def has_ended():
            self.move_to(target, x, y)
            return self.has_heard("XdndStatus") or until()

        # A drag comes in by an edge. GTK 4.22 misses one that starts where the last one ended.
        self.send(target, "XdndEnter", VERSION << 24, self.kind)
        self.move_to(target, x, 0)
        wait_for(has_ended, "the drag to be accepted")
        return target

    def drop(self, window, x, y):
        """Drops there, and returns all the answers."""
        return self.release(self.hover(window, x, y, until=lambda: False))

    def release(self, target):
        self.send(target, "XdndDrop", 0, X.CurrentTime)
        wait_for(lambda: self.has_heard("XdndFinished"), lambda: f"the end, after {self.answers}")
        return set(self.answers)


def drop_once(window, x, y, kind, data):
    """As a real source does, this holds the pointer, and takes leave even if it is interrupted."""
    drag = Drag(kind, os.fsencode(data), ["Copy"])
    drag.display.screen().root.grab_pointer(False, 0, X.GrabModeAsync, X.GrabModeAsync, X.NONE,
                                            X.NONE, X.CurrentTime)
    # An exception in the middle of a request would leave Xlib spinning, so has_heard() looks.
    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGTERM})
    try:
        drag.drop(window, int(x), int(y))
    except SystemExit:
        drag.send(drag.display.create_resource_object("window", int(window)), "XdndLeave")
        drag.display.sync()
        raise


if __name__ == "__main__":
    drop_once(*sys.argv[1:])
