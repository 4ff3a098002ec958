"""Stand-ins for the desktop's services, on the private bus. Each prints the calls it gets."""

import sys

from gi.repository import Gio, GLib

BUS = Gio.bus_get_sync(Gio.BusType.SESSION)
PORTAL = "org.freedesktop.portal.Desktop"
PORTAL_PATH = "/org/freedesktop/portal/desktop"
APPEARANCE = "org.freedesktop.appearance"
DARK, LIGHT = 1, 2


def log(*words):
    print(*words, file=sys.stderr, flush=True)


def export(path, interface, methods, version=0):
    """`methods` maps each name to its argument types, its result type, and its function."""
    body = "<property name='version' type='u' access='read'/>"
    for name, (arguments, result, _) in methods.items():
        tags = [f"<arg type='{each}'/>" for each in arguments.split()]
        tags += [f"<arg type='{result}' direction='out'/>"] if result else []
        body += f"<method name='{name}'>{''.join(tags)}</method>"
    node = Gio.DBusNodeInfo.new_for_xml(
        f"<node><interface name='{interface}'>{body}</interface></node>")

    def on_call(_bus, _sender, _path, _interface, name, arguments, call):
        _, kind, function = methods[name]
        result = function(call, *arguments.unpack())
        call.return_value(GLib.Variant(f"({kind})", (result,)) if kind else None)

    BUS.register_object(path, node.interfaces[0], on_call, lambda *_: GLib.Variant("u", version))


def notifications():
    export("/org/freedesktop/Notifications", "org.freedesktop.Notifications",
           {"Notify": ("s u s s s as a{sv} i", "u", lambda _, *rest: log("Notify", rest) or 1)})
    return ["org.freedesktop.Notifications"]


def file_manager():
    export("/org/freedesktop/FileManager1", "org.freedesktop.FileManager1",
           {"ShowItems": ("as s", "", lambda _, uris, _id: log("ShowItems", *uris))})
    return ["org.freedesktop.FileManager1"]


def screen_saver():
    export("/org/freedesktop/ScreenSaver", "org.freedesktop.ScreenSaver", {
        "Inhibit": ("s s", "u", lambda _, *names: log("Inhibit", *names) or 9),
        "UnInhibit": ("u", "", lambda _, cookie: log("UnInhibit", cookie))})
    return ["org.freedesktop.ScreenSaver"]


def portal_settings(scheme):
    interface = "org.freedesktop.portal.Settings"
    settings = {"color-scheme": GLib.Variant("u", scheme)}

    def change(_call, new_scheme):
        settings["color-scheme"] = GLib.Variant("u", new_scheme)
        BUS.emit_signal(None, PORTAL_PATH, interface, "SettingChanged", GLib.Variant(
            "(ssv)", (APPEARANCE, "color-scheme", settings["color-scheme"])))

    export(PORTAL_PATH, interface, {
        "Read": ("s s", "v", lambda *_: GLib.Variant("v", settings["color-scheme"])),
        "ReadAll": ("as", "a{sa{sv}}", lambda *_: {APPEARANCE: settings}),
        "Change": ("u", "", change)}, version=2)  # the last is the tests' own


def inhibition():
    """GTK 4.8 asks the session manager and GTK 4.22 the portal, so both print the same lines."""
    request = f"{PORTAL_PATH}/request/inhibit"
    export("/org/gnome/SessionManager", "org.gnome.SessionManager", {
        "Inhibit": ("s u s u", "u",
                    lambda _, _id, _window, reason, flags: log("Inhibit", flags, reason) or 7),
        "Uninhibit": ("u", "", lambda *_: log("Uninhibit"))})
    export(PORTAL_PATH, "org.freedesktop.portal.Inhibit", {
        "CreateMonitor": ("s a{sv}", "o", lambda *_: request),
        "Inhibit": ("s u a{sv}", "o", lambda _, _window, flags, options:
                    log("Inhibit", flags, options["reason"]) or request)}, version=3)
    export(request, "org.freedesktop.portal.Request",
           {"Close": ("", "", lambda _: log("Uninhibit"))})


def session(scheme=LIGHT):
    export(PORTAL_PATH, "org.freedesktop.host.portal.Registry",
           {"Register": ("s a{sv}", "", lambda *_: None)}, version=1)
    portal_settings(scheme)
    inhibition()
    return ["org.gnome.SessionManager", PORTAL]


def serve(name):
    services = {"notifications": notifications, "file-manager": file_manager, "session": session,
                "dark-session": lambda: session(DARK), "screen-saver": screen_saver}
    for bus_name in services[name]():
        BUS.call_sync("org.freedesktop.DBus", "/", "org.freedesktop.DBus", "RequestName",
                      GLib.Variant("(su)", (bus_name, 0)), None, 0, -1)
    log("ready")
    GLib.MainLoop().run()


serve(sys.argv[1])
