"""Stand-ins for the desktop's services, on the private bus. Each prints the calls it gets."""

import sys

from gi.repository import Gio, GLib

# name: (path, interface, {method: (argument types, result type, result)})
SERVICES = {
    "org.freedesktop.Notifications": (
        "/org/freedesktop/Notifications", "org.freedesktop.Notifications",
        {"Notify": ("s u s s s as a{sv} i", "u", 1)}),
    "org.freedesktop.FileManager1": (
        "/org/freedesktop/FileManager1", "org.freedesktop.FileManager1",
        {"ShowItems": ("as s", "", None)}),
    "org.gnome.SessionManager": (
        "/org/gnome/SessionManager", "org.gnome.SessionManager",
        {"Inhibit": ("s u s u", "u", 7), "Uninhibit": ("u", "", None)}),
    "org.freedesktop.portal.Desktop": (
        "/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings",
        {"Read": ("s s", "v", GLib.Variant("v", GLib.Variant("u", 1))),
         "Change": ("", "", None)}),
}


def describe(method, arguments, result):
    tags = [f"<arg type='{each}'/>" for each in arguments.split()]
    tags += [f"<arg type='{result}' direction='out'/>"] if result else []
    return f"<method name='{method}'>{''.join(tags)}</method>"


def serve(name):
    path, interface, methods = SERVICES[name]
    body = "".join(describe(method, *details[:2]) for method, details in methods.items())
    node = Gio.DBusNodeInfo.new_for_xml(
        f"<node><interface name='{interface}'>{body}</interface></node>")

    def on_call(_bus, _sender, _path, _interface, method, arguments, call):
        _, kind, result = methods[method]
        print(method, arguments.unpack(), file=sys.stderr, flush=True)
        if method == "Change":  # the tests' own: the user has chosen the light style
            bus.emit_signal(None, path, interface, "SettingChanged", GLib.Variant(
                "(ssv)", ("org.freedesktop.appearance", "color-scheme", GLib.Variant("u", 2))))
        call.return_value(GLib.Variant(f"({kind})", (result,)) if kind else None)

    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    bus.register_object(path, node.interfaces[0], on_call)
    Gio.bus_own_name_on_connection(
        bus, name, 0, lambda *_: print("ready", file=sys.stderr, flush=True))
    GLib.MainLoop().run()


serve(sys.argv[1])
