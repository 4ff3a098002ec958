<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-huf">
    <comment>Huffman-compressed file</comment>
    <comment xml:lang="fr">fichier compressé par codage de Huffman</comment>
    <icon name="org.ramure.Ramure-huf"/>
    <generic-icon name="package-x-generic"/>
    <magic priority="50">
      <match type="string" offset="0" value="\211HUF\nR"/>
    </magic>
    <glob pattern="*.huf"/>
    <glob pattern="*.hf"/>
    <glob pattern="*.huff"/>
  </mime-type>
  <mime-type type="application/x-ramure-lesson">
    <comment>Ramure lesson</comment>
    <comment xml:lang="fr">leçon de Ramure</comment>
    <icon name="org.ramure.Ramure"/>
    <generic-icon name="x-office-presentation"/>
    <glob pattern="*.ramure"/>
  </mime-type>
</mime-info>
