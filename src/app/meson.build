app_args = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-Wno-unused-parameter', # GTK dictates the signatures of callbacks
]
app_deps = [draw_dep, dependency('gtk4', version: '>= 4.8', include_type: 'system')]

# A library, so that the tests reach documents and jobs.
app_dep = declare_dependency(
  link_with: static_library(
    'app',
    files(
      'application.c',
      'batch-window.c',
      'chart.c',
      'code-columns.c',
      'code-label.c',
      'code-table.c',
      'command-line.c',
      'dialogs.c',
      'document.c',
      'drop-zones.c',
      'files.c',
      'gather.c',
      'histogram-chart.c',
      'job-row.c',
      'job.c',
      'launch.c',
      'meter.c',
      'options.c',
      'overview.c',
      'queue-guard.c',
      'queue-panel.c',
      'queue.c',
      'recent.c',
      'settings.c',
      'start-page.c',
      'style.c',
      'summary-bar.c',
      'symbol-row.c',
      'tree-chart.c',
      'tween.c',
      'widgets.c',
      'window-actions.c',
      'window-drop.c',
      'window-loading.c',
      'window.c',
    ),
    c_args: app_args,
    implicit_include_directories: false,
    dependencies: app_deps,
  ),
  compile_args: app_args,
  dependencies: app_deps,
)

ramure_program = executable(
  'ramure',
  'main.c',
  resources,
  implicit_include_directories: false,
  dependencies: app_dep,
  install: true,
)
