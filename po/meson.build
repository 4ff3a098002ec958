# This also gives the target ramure-pot, which writes the template for a new language. po/update
# keeps POTFILES and the catalogues in line with the sources.
catalogues = i18n.gettext(meson.project_name(), args: import('fs').read('xgettext-options').split())[0]
