study_deps = [huf_dep, dependency('intl'), dependency('iconv')]

study_dep = declare_dependency(
  link_with: static_library(
    'study',
    files(
      'analysis.c',
      'choice.c',
      'code-table.c',
      'content.c',
      'conversion.c',
      'grid.c',
      'i18n.c',
      'json.c',
      'label.c',
      'load.c',
      'memory.c',
      'messages.c',
      'numbers.c',
      'report.c',
      'summary.c',
      'utf8.c',
      'weights.c',
    ),
    include_directories: src_include,
    implicit_include_directories: false,
    dependencies: study_deps,
  ),
  include_directories: src_include,
  dependencies: study_deps,
)
