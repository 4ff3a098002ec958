libhuf = both_libraries(
  'huf',
  files(
    'buffer.c',
    'classic-read.c',
    'classic-write.c',
    'code.c',
    'coder-plain.c',
    'coder-table-decode.c',
    'coder-table-encode.c',
    'count.c',
    'descriptor.c',
    'file-target.c',
    'file.c',
    'notation.c',
    'run.c',
    'spool.c',
    'status.c',
    'stream.c',
    'survey.c',
    'tree.c',
  ),
  include_directories: src_include,
  dependencies: [math_dep, dependency('zlib')],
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
  dependencies: math_dep,
)
