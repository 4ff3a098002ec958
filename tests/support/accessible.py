"""A client of AT-SPI that reads widgets in bulk.

pyatspi makes six calls for each widget, one after the other, and a window has up to thousands.
"""

import collections
import functools

import dbus
import dbus.lowlevel
import gi

from common import PATIENCE

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi  # noqa: E402

Error = dbus.DBusException

PREFIX = "org.a11y.atspi."
NO_PATH = "/org/a11y/atspi/null"
NO_SUCH_OBJECT = {f"org.freedesktop.DBus.Error.Unknown{what}" for what in ("Method", "Object")}

Box = collections.namedtuple("Box", "x y width height")
Item = collections.namedtuple(
    "Item", "address program parent index child_count interfaces name role description states")


@functools.cache
def bus():
    address = dbus.SessionBus().call_blocking("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus",
                                              "GetAddress", "", (), PATIENCE)
    return dbus.bus.BusConnection(address)


@functools.cache
def role_name(number):
    return Atspi.role_get_name(Atspi.Role(number))


def holds(states, state):
    return bool(states[state // 32] >> state % 32 & 1)


def unless_gone(query, otherwise):
    try:
        return query()
    except Error as error:
        if error.get_dbus_name() not in NO_SUCH_OBJECT:
            raise
        return otherwise


def read_items(program):
    """What a program says, in one answer, of every widget that it has ever been asked about."""
    cache = Node(program, "/org/a11y/atspi/cache")
    items = map(Item._make, unless_gone(lambda: cache.call("Cache", "GetItems"), []))
    return {item.address[1]: item for item in items}


def read_children(nodes):
    """Asks each of them before it waits for any answer."""
    answers, calls = {}, []
    for node in nodes:
        question = dbus.lowlevel.MethodCallMessage(node.program, node.path, PREFIX + "Accessible",
                                                   "GetChildren")
        calls.append(bus().send_message_with_reply(
            question, functools.partial(answers.__setitem__, node), PATIENCE, False))
    for call in calls:
        call.block()
    return {node: unless_gone(lambda: node.relatives(value_of(answers[node])), [])
            for node in nodes}


def value_of(answer):
    if answer.get_error_name():
        raise Error(*answer.get_args_list(), name=answer.get_error_name())
    return answer.get_args_list()[0]


class Node:
    """A widget. During a walk it answers from the walk's items, and otherwise it asks afresh."""

    def __init__(self, program, path, items=None):
        self.program, self.path = program, path
        self.items = {} if items is None else items
        self.children = []  # as the walk found them

    def call(self, interface, method, signature="", *arguments):
        return bus().call_blocking(self.program, self.path, PREFIX + interface, method, signature,
                                   arguments, PATIENCE)

    def get(self, interface, name):
        return bus().call_blocking(self.program, self.path, dbus.PROPERTIES_IFACE, "Get", "ss",
                                   (PREFIX + interface, name), PATIENCE)

    def relatives(self, addresses):
        return [Node(program, path, self.items) for program, path in addresses if path != NO_PATH]

    def __iter__(self):
        return iter(self.relatives(self.call("Accessible", "GetChildren")))

    @property
    def item(self):
        return self.items.get(self.path)

    @property
    def name(self):
        return str(self.item.name if self.item else self.get("Accessible", "Name"))

    @property
    def description(self):
        return str(self.get("Accessible", "Description"))

    @property
    def parent(self):
        return next(iter(self.relatives([self.get("Accessible", "Parent")])), None)

    @property
    def text(self):
        return str(self.call("Text", "GetText", "ii", 0, self.get("Text", "CharacterCount")))

    @property
    def box(self):
        return Box(*map(int, self.call("Component", "GetExtents", "u", Atspi.CoordType.WINDOW)))

    def has_state(self, name):
        states = self.item.states if self.item else self.call("Accessible", "GetState")
        return holds(states, getattr(Atspi.StateType, name))

    # These three have the names that pyatspi gives them.
    def getRoleName(self):
        return role_name(self.item.role if self.item else self.call("Accessible", "GetRole"))

    def queryAction(self):
        return self

    def doAction(self, index):
        return bool(self.call("Action", "DoAction", "i", index))

    def is_visible(self):
        return unless_gone(lambda: self.has_state("VISIBLE"), False)

    def walk(self):
        yield self
        for child in filter(Node.is_visible, self.children):
            yield from child.walk()


def programs():
    return list(Node(PREFIX + "Registry", "/org/a11y/atspi/accessible/root"))


def survey(top):
    """The items cannot give the tree, since GTK keeps hidden widgets among them, unmarked."""
    top.items.update(read_items(top.program))
    level, has_new = [top], False
    while level:
        for node, children in read_children(level).items():
            node.children = children
        level = [child for node in level for child in node.children
                 if not child.item or (child.item.child_count != 0 and child.is_visible())]
        has_new |= not all(node.item for node in level)
    if has_new:
        top.items.update(read_items(top.program))


def descendants(node):
    """The node and everything visible below it."""
    if node.item:  # a walk within a walk
        yield from node.walk()
        return
    top = Node(node.program, node.path)
    try:
        survey(top)
        yield from top.walk()
    finally:
        top.items.clear()
