project(
  'ramure', 'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 0.62.0',
  default_options: ['c_std=c11', 'warning_level=2', 'optimization=2'],
)

app_id = 'org.ramure.Ramure'
help_dir = get_option('datadir') / 'doc/ramure' # the one place that Ubuntu lets its browser read
cc = meson.get_compiler('c')
i18n = import('i18n')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-D_FILE_OFFSET_BITS=64', # on 32 bits, for files past 2 GiB
  '-D_TIME_BITS=64', # and for dates past 2038
  cc.get_supported_arguments(
    '-Wconversion', '-Wformat=2', '-Wmissing-prototypes', '-Wshadow', '-Wstrict-prototypes',
    '-Wundef', '-Wvla', '-Wwrite-strings',
  ),
  language: 'c',
)

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('HELP_DIR', get_option('prefix') / help_dir)
config.set_quoted('LOCALE_DIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('RESOURCE_PATH', '/org/ramure/Ramure')
config.set_quoted('SCHEMA_DIR', get_option('prefix') / get_option('datadir') / 'glib-2.0/schemas')
config.set_quoted('VERSION', meson.project_version())

subdir('po')
if get_option('gui')
  gnome = import('gnome')
  subdir('data')
  subdir('ui')
endif
subdir('src')
install_man('data/man/huf.1')
install_man('data/man/huf.fr.1', locale: 'fr')
install_data('data/completions/huf.bash', rename: 'huf',
             install_dir: get_option('datadir') / 'bash-completion/completions')
install_data('data/completions/_huf', install_dir: get_option('datadir') / 'zsh/site-functions')
install_data('data/completions/huf.fish',
             install_dir: get_option('datadir') / 'fish/vendor_completions.d')
if get_option('tests')
  subdir('tests')
endif
