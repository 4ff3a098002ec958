# tests/fuzz/run builds these with libFuzzer. Any other build only checks that they compile.
is_fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')
fuzzers = {}
foreach name : ['checked', 'classic', 'codes', 'courses', 'diagnosis', 'foreign', 'text', 'weights']
  fuzzers += {name: []}
endforeach

# A lesson's format needs GIO, but nothing else of the window, which would be long to build here.
if is_fuzzing
  app = '../../src/app'
  fuzzers += {'lesson': declare_dependency(
    sources: files(app / 'base/files.c', app / 'lesson-files/lesson-keys.c',
                   app / 'lesson-files/lesson-reader.c', app / 'lesson-files/lesson-writer.c',
                   app / 'model/page-names.c', app / 'model/setup.c'),
    dependencies: dependency('gio-2.0', include_type: 'system'),
  )}
elif get_option('gui')
  fuzzers += {'lesson': app_dep}
endif

foreach name, more : fuzzers
  if is_fuzzing
    executable('fuzz-' + name, name + '.c', dependencies: [support_dep, more],
               link_args: '-fsanitize=fuzzer')
  else
    static_library('fuzz-' + name, name + '.c', dependencies: [support_dep, more],
                   build_by_default: false)
  endif
endforeach
