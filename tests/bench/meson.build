# huff0 is not part of zstd's public interface, so only the static library has it.
zstd = cc.find_library('zstd', static: true, required: false)
if zstd.found() and cc.has_function('HUF_decompress4X_hufOnly_wksp', dependencies: zstd)
  executable('bench-memory', 'memory.c', 'peers.c', build_by_default: false,
             dependencies: [support_dep, zstd, dependency('zlib')])
endif
executable('bench-stopping', 'stopping.c', dependencies: support_dep, build_by_default: false)
if get_option('gui')
  executable('bench-busy', 'busy.c', resources, dependencies: [support_dep, app_dep],
             build_by_default: false)
  executable('bench-changes', 'changes.c', resources, dependencies: [support_dep, app_dep],
             build_by_default: false)
  executable('bench-jobs', 'jobs.c', resources, dependencies: [support_dep, app_dep],
             build_by_default: false)
  executable('bench-frames', 'frames.c', dependencies: draw_dep, build_by_default: false)
  executable('bench-window', 'window.c', resources, dependencies: [support_dep, app_dep],
             build_by_default: false)
endif
