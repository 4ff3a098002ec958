resources = gnome.compile_resources(
  'resources',
  'ramure.gresource.xml',
  source_dir: ['.', '../data'],
  c_name: 'ramure',
)
