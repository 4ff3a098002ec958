libhuf = both_libraries(
  'huf',
  files(
    'api/buffer.c',
    'api/file.c',
    'api/status.c',
    'api/stream.c',
    'coders/codebook.c',
    'coders/coder-plain.c',
    'coders/coder-portable.c',
    'coders/coder.c',
    'coders/decoding-table.c',
    'coders/multi-cursor.c',
    'formats/adaptive-replay.c',
    'formats/adaptive.c',
    'formats/blocks.c',
    'formats/checked-read.c',
    'formats/checked-write.c',
    'formats/chunk.c',
    'formats/classic-header.c',
    'formats/classic-plain.c',
    'formats/classic-read.c',
    'formats/classic-write.c',
    'formats/crc.c',
    'formats/formats.c',
    'formats/static-tables.c',
    'io/descriptor.c',
    'io/file-target.c',
    'io/first-pass.c',
    'io/pipeline.c',
    'io/run.c',
    'io/same-file.c',
    'io/spool.c',
    'trees/count.c',
    'trees/notation.c',
    'trees/tree-codes.c',
    'trees/tree.c',
  ),
  host_machine.cpu_family() == 'x86_64' ? files(
    'coders/coder-avx512.c',
    'coders/coder-bmi2.c',
  ) : [],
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
