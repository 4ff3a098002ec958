# The help is one web page for each language, made from the pages of docs. It starts with the guides,
# which are translated, and goes on with the pages of reference that they link to.
guides = ['manual', 'files', 'classroom', 'exercises', 'check']
references = ['desktop', 'other-formats', 'limits', 'formats', 'scripting']

make_help = find_program('make-help.py')
if run_command('/usr/bin/python3', '-c', 'import markdown', check: false).returncode() != 0
  error('The help is made with Python-Markdown. Install it (python3-markdown), and try again.')
endif

help_pages = []
foreach language, suffix : {'en': '.md', 'fr': '.fr.md'}
  pages = []
  foreach page : guides + references
    pages += '../../docs' / page + (page in guides ? suffix : '.md')
  endforeach
  help_pages += custom_target(
    input: ['help.css', pages],
    output: 'help.@0@.html'.format(language),
    command: [make_help, '@OUTPUT@', language, '@INPUT@'],
    install: true,
    install_dir: help_dir,
  )
endforeach
