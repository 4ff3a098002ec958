bench_program = executable('bench-coders', 'coders.c', dependencies: [support_dep, huf_dep])
