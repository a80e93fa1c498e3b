<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sonde.platform.feature" label="Eclipse Platform Parts" version="0.1.0.qualifier" provider-name="Sonde">
  <description>What a workbench needs, and no bundle asks for when Eclipse comes from Maven Central.</description>
  <plugin id="org.eclipse.swt" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
</feature>
