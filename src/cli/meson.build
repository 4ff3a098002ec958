huf_program = executable(
  'huf',
  files(
    'arguments.c',
    'bits.c',
    'check.c',
    'codes.c',
    'compare.c',
    'convert.c',
    'help.c',
    'list.c',
    'main.c',
    'syntax.c',
    'terminal.c',
  ),
  implicit_include_directories: false,
  dependencies: study_dep,
  install: true,
)
