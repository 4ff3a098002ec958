# po/update refreshes the catalogues from the sources.
catalogues = i18n.gettext(meson.project_name())[0]
