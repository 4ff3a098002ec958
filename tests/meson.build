python = find_program('python3', required: false)
# Debian's AT-SPI bindings belong to the system's Python.
system_python = find_program('/usr/bin/python3', 'python3', required: false)

support_dep = declare_dependency(
  link_with: static_library('support', 'support/check.c', 'support/every-path.c',
                            'support/paths.c', 'support/rules.c', 'support/samples.c',
                            dependencies: study_dep),
  include_directories: [include_directories('support'), src_include],
  compile_args: '-DVECTORS="@0@"'.format(meson.current_source_dir() / 'vectors'),
  dependencies: study_dep,
)

study_support_dep = declare_dependency(
  link_with: static_library('study-support', 'study/analyses.c', 'study/characters.c',
                            'study/classic-file.c', 'study/course-files.c',
                            dependencies: support_dep),
  dependencies: study_dep,
)

# Each folder is a suite, and each name a test: NAME.c or NAME.py.
c_suites = {
  'library': [huf_dep, ['checked', 'classic', 'faults', 'files', 'shortcuts', 'streams', 'threads',
                        'trees']],
  'study': [study_support_dep, ['additions', 'arity', 'bare-lists', 'bits', 'blocks', 'cancelling',
                                'code-alone', 'counters', 'courses', 'deflate', 'encodings',
                                'exercises', 'given', 'headlines', 'marking', 'messages', 'numbers',
                                'problems', 'proposals', 'sheets', 'steps', 'table-shapes',
                                'tables', 'tie-rules', 'words', 'working']],
}
python_suites = {
  'cli': ['codes', 'completions', 'convert', 'examples', 'exercises', 'format', 'gzip-habits',
          'hazards', 'lab', 'marking', 'messages', 'methods', 'mistakes', 'other-courses',
          'safe-files', 'spreadsheets', 'tables', 'tiny', 'tree-lists', 'unusual-files'],
  'interface': ['commands', 'exports', 'library'],
  'large': ['large'],
  'structure': ['conventions', 'includes'],
}
desktop_suites = {}

if get_option('corpus') != ''
  python_suites += {
    'corpus': ['classic', 'methods', 'others', 'tiny'] + (get_option('gui') ? ['slides'] : []),
  }
endif
if get_option('gui')
  app_test_dep = app_dep
  thread_order = static_library('thread-order', 'support/thread-order.c', dependencies: app_dep,
                                build_by_default: false)
  if get_option('b_sanitize') == 'thread'
    ordering_calls = []
    foreach call : ['g_object_unref', 'g_task_new', 'g_task_return_boolean',
                    'g_task_run_in_thread', 'g_thread_pool_new', 'g_thread_pool_push']
      ordering_calls += '-Wl,--wrap=' + call
    endforeach
    app_test_dep = declare_dependency(link_whole: thread_order, link_args: ordering_calls,
                                      dependencies: app_dep)
    race = executable('app-race', 'app/race.c', dependencies: [support_dep, app_test_dep])
    test('race', find_program('sh'), suite: 'app',
         args: ['-c', '"$0" 2>&1 | grep "data race.*write_after"', race])
  endif
  shapes_dep = declare_dependency(sources: 'draw/shapes.c', dependencies: draw_dep)
  c_suites += {
    'app': [app_test_dep, ['archives', 'background', 'checker', 'contents', 'conventions',
                           'drops', 'jobs', 'lesson', 'lesson-files', 'recent', 'session', 'trees',
                           'undo', 'watch']],
    'draw': [shapes_dep, ['additions', 'arity', 'direction', 'forest', 'histogram', 'slides',
                          'tree']],
  }
  python_suites += {'draw': ['export', 'handouts', 'help', 'lessons']}
  desktop_suites += {
    'interface': ['window'],
    'packages': ['debian', 'flatpak', 'source'],
    'window': ['appearance', 'check', 'classroom', 'data', 'dialogs', 'drops', 'exercises', 'files',
               'habits', 'lab', 'large-inputs', 'layout', 'lesson', 'methods', 'others', 'overview',
               'printing', 'thunar', 'week'],
  }
  desktop_suites += get_option('corpus') != '' ? {'corpus': ['frame']} : {}
endif

# By default ASan maps the shadow of each large block anew, and then spends its time in page faults.
asan_options = 'abort_on_error=1:clear_shadow_mmap_threshold=100000000'

test_environment = {
  'ASAN_OPTIONS': asan_options,
  'GIO_USE_VFS': 'local',
  'G_SLICE': 'always-malloc',
  'G_DEBUG': 'fatal-warnings',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.txt',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'RAMURE_BUILD': meson.project_build_root(),
  'RAMURE_CORPUS': get_option('corpus'),
  'RAMURE_GTK_VERSION': get_option('gui') ? gtk_dep.version() : '0',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

wrapped_calls = []
foreach call : ['calloc', 'close', 'fchmod', 'free', 'fsync', 'link', 'malloc', 'open', 'open64',
                'pthread_create', 'read', 'realloc', 'rename', 'syscall', 'write']
  wrapped_calls += '-Wl,--wrap=' + call
endforeach
link_args = {'faults': wrapped_calls, 'slides': ['-Wl,--wrap=text_show,--wrap=canvas_paragraph']}

# GIO leaks when it looks at some of the modules that a machine may have, so it is shown none.
c_environment = test_environment + {'GIO_MODULE_DIR': meson.current_build_dir() / 'no-modules'}
# Meson has glibc fill each allocation, so a large one must not be mapped anew every time.
c_environment += {
  'GLIBC_TUNABLES': 'glibc.malloc.mmap_threshold=16777216:glibc.malloc.trim_threshold=268435456',
}

foreach suite, content : c_suites
  foreach name : content[1]
    program = executable(suite + '-' + name, suite / name + '.c',
                         dependencies: [support_dep, content[0]],
                         link_args: link_args.get(name, []))
    test(name, program, suite: suite, env: c_environment, timeout: 600)
  endforeach
endforeach

if python.found()
  locales = custom_target('locales', output: 'locales.stamp',
                          command: [find_program('support/build-locales'), '@OUTPUT@'])
  needs = [locales, catalogues, huf_program, tiny_huf, libhuf.get_shared_lib()]
  needs += get_option('gui') ? [ramure_program, schemas, help_pages] : []
  has_leak_checks = get_option('b_sanitize').contains('address')
  locale_leak = shared_module('locale-leak', 'support/locale-leak.c',
                              override_options: 'b_sanitize=none', build_by_default: has_leak_checks)
  if has_leak_checks
    needs += locale_leak
    test_environment += {'RAMURE_PRELOAD': locale_leak.full_path()}
  endif
  foreach suite, names : python_suites
    foreach name : names
      test(name, python, args: files(suite / name + '.py'), suite: suite, depends: needs,
           env: test_environment, timeout: 600, priority: suite == 'large' ? 1 : 0)
    endforeach
  endforeach
  foreach suite, names : desktop_suites
    foreach name : names
      command = name == 'flatpak' ? files('packages/with-runtime-folder') : []
      command += name == 'appearance' ? ['SCREEN=2600x1700'] : []
      command += [files('support/private-desktop'), system_python.full_path()]
      test(name, find_program('env'), args: [command, files(suite / name + '.py')], suite: suite,
           depends: needs, env: test_environment, timeout: 600, priority: 1,
           is_parallel: name != 'debian') # the others must not find what it installs
    endforeach
  endforeach
endif

# The monkey's keys and drops go through the X server.
if get_option('gui') and system_python.found()
  x11_dep = dependency('gtk4-x11', include_type: 'system')
  monkey = executable('abuse-monkey', 'abuse/data-moves.c', 'abuse/dialog-moves.c',
                      'abuse/driving.c', 'abuse/gtk-faults.c', 'abuse/inputs.c', 'abuse/keyboard.c',
                      'abuse/monkey.c', 'abuse/quick-moves.c', resources,
                      c_args: '-DPYTHON="@0@"'.format(system_python.full_path()),
                      dependencies: [support_dep, app_test_dep, x11_dep])
  # GTK keeps much until exit on purpose, so leaks are looked for below the widgets only.
  test('monkey', find_program('support/private-desktop'), suite: 'abuse', depends: schemas,
       args: ['env', 'G_DEBUG=fatal-warnings', 'GTK_A11Y=none',
              f'ASAN_OPTIONS=@asan_options@:detect_leaks=0',
              'GTK_PRINT_BACKENDS=file', 'LC_ALL=C.UTF-8',
              'GSETTINGS_SCHEMA_DIR=' + meson.project_build_root() / 'data', monkey],
       env: test_environment, timeout: 600, priority: 2)
endif

# The packages are built from the last commit, and their tests take root.
add_test_setup('usual', exclude_suites: 'packages', is_default: true)

subdir('bench')
subdir('fuzz')
