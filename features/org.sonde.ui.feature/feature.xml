<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sonde.ui.feature" label="Sonde Workbench Tools" version="0.1.0.qualifier" provider-name="Sonde">
  <description>The New Study wizard, the study editor and the live views, for any Eclipse from 2023-03 on.</description>
  <includes id="org.sonde.core.feature" version="0.0.0"/>
  <plugin id="org.sonde.ui" version="0.0.0"/>
  <plugin id="org.sonde.help" version="0.0.0"/>
</feature>
