# tests/fuzz/run builds these with libFuzzer. Any other build only checks that they compile.
is_fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')
foreach name : ['checked', 'classic', 'codes', 'courses', 'diagnosis', 'foreign', 'text', 'weights']
  if is_fuzzing
    executable('fuzz-' + name, name + '.c', dependencies: support_dep,
               link_args: '-fsanitize=fuzzer')
  else
    static_library('fuzz-' + name, name + '.c', dependencies: support_dep, build_by_default: false)
  endif
endforeach
