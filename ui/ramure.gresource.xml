<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/ramure/Ramure">
    <file>bit-uses.ui</file>
    <file>bits-page.ui</file>
    <file>build-page.ui</file>
    <file>check-screen.ui</file>
    <file>code-table.ui</file>
    <file>compare-page.ui</file>
    <file>convert-button.ui</file>
    <file>drop-zones.ui</file>
    <file>editor.ui</file>
    <file>homework-window.ui</file>
    <file>failure-page.ui</file>
    <file>figures-page.ui</file>
    <file>files-screen.ui</file>
    <file>headline-bar.ui</file>
    <file>item-list.ui</file>
    <file>item-row.ui</file>
    <file>job-bar.ui</file>
    <file>message-page.ui</file>
    <file>notice-line.ui</file>
    <file>notices.ui</file>
    <file>option-bar.ui</file>
    <file>overview-page.ui</file>
    <file>page-stack.ui</file>
    <file>player.ui</file>
    <file>presentation.ui</file>
    <file>proposal-page.ui</file>
    <file>shortcuts.ui</file>
    <file>slide-bar.ui</file>
    <file>slide-editor.ui</file>
    <file>start-page.ui</file>
    <file>style.css</file>
    <file>table-view.ui</file>
    <file>text-area.ui</file>
    <file>tree-bar.ui</file>
    <file>verdict-pane.ui</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/ramure/Ramure/icons/scalable/apps">
    <file alias="org.ramure.Ramure.svg">icons/org.ramure.Ramure.svg</file>
    <file alias="org.ramure.Ramure-symbolic.svg">icons/org.ramure.Ramure-symbolic.svg</file>
  </gresource>
</gresources>
