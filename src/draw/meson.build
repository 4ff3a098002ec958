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
      'canvas/canvas.c',
      'canvas/palette.c',
      'canvas/typesetter.c',
      'charts/axis.c',
      'charts/bit-strip.c',
      'charts/comparison-paint.c',
      'charts/histogram-paint.c',
      'charts/histogram.c',
      'charts/message-strip.c',
      'charts/share-bar.c',
      'charts/table-contents.c',
      'charts/table-paint.c',
      'paper/drawing.c',
      'paper/export.c',
      'slides/count-slide.c',
      'slides/result-slide.c',
      'slides/slide-caption.c',
      'slides/tree-slide.c',
      'trees/diagram.c',
      'trees/forest-view.c',
      'trees/tree-layout.c',
      'trees/tree-paint.c',
      'trees/tree-scene.c',
      'trees/tree-viewport.c',
      'views/chart-views.c',
      'views/message-view.c',
      'views/step-views.c',
      'views/table-views.c',
      'views/tree-view.c',
      'views/views.c',
      'views/worksheet.c',
    ),
    c_args: draw_args,
    implicit_include_directories: false,
    dependencies: draw_deps,
  ),
  compile_args: draw_args,
  dependencies: draw_deps,
)
