datadir = get_option('datadir')
paths = {'ramure': get_option('prefix') / get_option('bindir') / 'ramure'}

# Entries name the program by its full path, so that they work from any prefix.
entries = {
  app_id + '.desktop': ['.', 'applications'],
  'ramure-compress.desktop': ['menus', 'Thunar/sendto'],
  'ramure-decompress.desktop': ['menus', 'Thunar/sendto'],
  'ramure-dolphin-compress.desktop': ['menus', 'kio/servicemenus'],
  'ramure-dolphin-decompress.desktop': ['menus', 'kio/servicemenus'],
  'ramure-compress.nemo_action': ['menus', 'nemo/actions'],
  'ramure-decompress.nemo_action': ['menus', 'nemo/actions'],
}
foreach name, places : entries
  custom_target(
    input: configure_file(input: places[0] / name + '.in', output: name + '.in',
                          configuration: paths),
    output: name,
    command: [find_program('msgfmt'), '--desktop', '--template=@INPUT@', '--output-file=@OUTPUT@',
              '-d', meson.project_source_root() / 'po'],
    depend_files: '../po/fr.po',
    install: true,
    install_dir: datadir / places[1],
    # Outside the system's folders, Dolphin trusts an entry only if it is executable.
    install_mode: name.contains('dolphin') ? 'rwxr-xr-x' : 'rw-r--r--',
  )
endforeach

# Nautilus reads scripts from the home folder only: docs/desktop.md says how to link these.
foreach verb, option : {'compress': 'pack', 'decompress': 'unpack'}
  configure_file(input: 'menus/nautilus-script.in', output: verb,
                 configuration: paths + {'option': option},
                 install_dir: datadir / 'ramure/nautilus', install_mode: 'rwxr-xr-x')
endforeach

i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml',
                po_dir: '../po', install: true, install_dir: datadir / 'metainfo')
install_data(app_id + '.xml', install_dir: datadir / 'mime/packages')

icons = datadir / 'icons/hicolor'
install_data('icons' / app_id + '.svg', install_dir: icons / 'scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icons / 'symbolic/apps')
install_data('icons' / app_id + '-huf.svg', install_dir: icons / 'scalable/mimetypes')

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')

subdir('help')
install_man('man/ramure.1')
install_man('man/ramure.fr.1', locale: 'fr')

meson.add_install_script('keep-text-editor', datadir)
gnome.post_install(glib_compile_schemas: true, gtk_update_icon_cache: true,
                   update_desktop_database: true)
meson.add_install_script('sh', '-c',
  '[ -n "$DESTDIR" ] || update-mime-database "$MESON_INSTALL_PREFIX/$0/mime" 2>/dev/null', datadir)
