# These pin the API to Debian 12's, so that newer libraries neither warn nor tempt.
draw_args = [
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
]
draw_deps = [
  study_dep,
  dependency('glib-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('pangocairo', version: '>= 1.50', include_type: 'system'),
]

draw_dep = declare_dependency(
  link_with: static_library(
    'draw',
    files(
      'axis.c',
      'band.c',
      'bit-strip.c',
      'canvas.c',
      'comparison-paint.c',
      'diagram.c',
      'drawing.c',
      'export.c',
      'forest-view.c',
      'histogram-paint.c',
      'histogram.c',
      'palette.c',
      'tree-layout.c',
      'tree-paint.c',
      'tree-scene.c',
      'tree-viewport.c',
      'typesetter.c',
    ),
    c_args: draw_args,
    implicit_include_directories: false,
    dependencies: draw_deps,
  ),
  compile_args: draw_args,
  dependencies: draw_deps,
)
