<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="ramure">
  <enum id="org.ramure.Ramure.Rule">
    <value nick="lightest-left" value="0"/>
    <value nick="heaviest-left" value="1"/>
    <value nick="canonical" value="2"/>
    <value nick="heap" value="3"/>
    <value nick="minimum-variance" value="4"/>
  </enum>
  <enum id="org.ramure.Ramure.Method">
    <value nick="classic" value="0"/>
    <value nick="checked" value="1"/>
    <value nick="static-fr" value="2"/>
    <value nick="static-en" value="3"/>
    <value nick="adaptive" value="4"/>
    <value nick="blocks-2" value="5"/>
    <value nick="blocks-3" value="6"/>
    <value nick="blocks-4" value="7"/>
    <value nick="best" value="8"/>
  </enum>
  <flags id="org.ramure.Ramure.Question">
    <value nick="counts" value="1"/>
    <value nick="tree" value="2"/>
    <value nick="codes" value="4"/>
    <value nick="size" value="8"/>
    <value nick="entropy" value="16"/>
    <value nick="encode" value="32"/>
    <value nick="decode" value="64"/>
  </flags>
  <schema id="org.ramure.Ramure" path="/org/ramure/Ramure/">
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>"system"</default>
      <summary>Light, dark, or as the desktop prefers</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>The size of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="table-width" type="i">
      <default>430</default>
      <summary>The width of the code table, or the default to follow its content</summary>
    </key>
    <key name="histogram-height" type="i">
      <default>170</default>
      <summary>The height of the histogram</summary>
    </key>
    <key name="method" enum="org.ramure.Ramure.Method">
      <default>"classic"</default>
      <summary>Method</summary>
    </key>
    <key name="restore-names" type="b">
      <default>false</default>
      <summary>Whether a decompressed file takes its original name, where that is free</summary>
    </key>
    <key name="rule" enum="org.ramure.Ramure.Rule">
      <default>"lightest-left"</default>
      <summary>Tie rule</summary>
    </key>
    <key name="left" type="i">
      <range min="0" max="1"/>
      <default>0</default>
      <summary>The bit on the left branches</summary>
    </key>
    <key name="baseline" type="s">
      <choices>
        <choice value="usual"/>
        <choice value="8"/>
        <choice value="7"/>
        <choice value="shortest"/>
      </choices>
      <default>"usual"</default>
      <summary>The fixed length that a code is compared with</summary>
    </key>
    <key name="questions" flags="org.ramure.Ramure.Question">
      <default>["counts", "tree", "codes", "size", "encode", "decode"]</default>
      <summary>What a worksheet asks</summary>
    </key>
    <key name="answers" type="s">
      <choices>
        <choice value="worksheet"/>
        <choice value="apart"/>
        <choice value="questions"/>
        <choice value="answers"/>
      </choices>
      <default>"worksheet"</default>
      <summary>Where the answers of a worksheet go</summary>
    </key>
    <key name="paper" type="s">
      <choices>
        <choice value="locale"/>
        <choice value="a4"/>
        <choice value="letter"/>
        <choice value="legal"/>
      </choices>
      <default>"locale"</default>
      <summary>The size of the sheets</summary>
    </key>
    <key name="weights" type="s">
      <choices>
        <choice value="automatic"/>
        <choice value="counts"/>
        <choice value="percent"/>
      </choices>
      <default>"automatic"</default>
      <summary>How weights are shown</summary>
    </key>
    <key name="histogram-order" type="s">
      <choices>
        <choice value="frequency"/>
        <choice value="value"/>
      </choices>
      <default>"frequency"</default>
      <summary>The order of the histogram’s bars</summary>
    </key>
    <key name="logarithmic" type="b">
      <default>false</default>
      <summary>Whether the histogram’s scale is logarithmic</summary>
    </key>
    <key name="play-speed" type="s">
      <choices>
        <choice value="slow"/>
        <choice value="usual"/>
        <choice value="fast"/>
        <choice value="fastest"/>
      </choices>
      <default>"usual"</default>
      <summary>How fast Play goes through the steps</summary>
    </key>
  </schema>
</schemalist>
