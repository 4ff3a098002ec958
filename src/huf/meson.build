libhuf = both_libraries(
  'huf',
  files(
    'adaptive.c',
    'blocks.c',
    'buffer.c',
    'checked-read.c',
    'checked-write.c',
    'chunk.c',
    'classic-header.c',
    'classic-read.c',
    'classic-write.c',
    'code.c',
    'codebook.c',
    'coder-plain.c',
    'coder-portable.c',
    'coders.c',
    'count.c',
    'descriptor.c',
    'file-target.c',
    'file.c',
    'formats.c',
    'notation.c',
    'pipeline.c',
    'run.c',
    'spool.c',
    'static-tables.c',
    'status.c',
    'stream.c',
    'survey.c',
    'tree.c',
    'unpack.c',
  ),
  host_machine.cpu_family() == 'x86_64' ? ['coder-avx2.c', 'coder-avx512.c', 'coder-bmi2.c'] : [],
  include_directories: src_include,
  dependencies: [math_dep, dependency('threads'), dependency('zlib')],
  gnu_symbol_visibility: 'hidden',
  version: '1.0.0',
  install: true,
)
install_headers('huf.h')

import('pkgconfig').generate(libhuf, name: 'huf', description: 'Huffman trees, codes and .HUF files')

# The programs carry their own copy, so that they run from any prefix.
huf_dep = declare_dependency(
  link_with: libhuf.get_static_lib(),
  include_directories: include_directories('.'),
  dependencies: [math_dep, dependency('threads'), dependency('zlib')],
)
