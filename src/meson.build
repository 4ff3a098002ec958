configure_file(output: 'config.h', configuration: config)
src_include = include_directories('.')
math_dep = cc.find_library('m', required: false)

tiny_huf = executable('tiny-huf', 'tiny-huf.c', override_options: 'warning_level=3')

subdir('huf')

# Each of these layers is a library that stands on the one before.
layer_dep = declare_dependency(include_directories: src_include,
                               dependencies: [huf_dep, dependency('intl'), dependency('threads')])
foreach layer : ['base', 'code', 'sources', 'study']
  subdir(layer)
  layer_dep = declare_dependency(
    link_with: static_library(layer, layer_files, implicit_include_directories: false,
                              dependencies: layer_dep),
    dependencies: layer_dep,
  )
endforeach
study_dep = layer_dep

subdir('cli')
if get_option('gui')
  subdir('draw')
  subdir('app')
endif
