configure_file(output: 'config.h', configuration: config)
src_include = include_directories('.')
math_dep = cc.find_library('m', required: false)

tiny_huf = executable('tiny-huf', 'tiny-huf.c', override_options: 'warning_level=3')

subdir('huf')
subdir('study')
subdir('cli')
if get_option('gui')
  subdir('draw')
  subdir('app')
endif
