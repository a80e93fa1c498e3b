<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sonde.cli.feature" label="Sonde Command Line" version="0.1.0.qualifier" provider-name="Sonde">
  <description>The sonde command.</description>
  <includes id="org.sonde.core.feature" version="0.0.0"/>
  <plugin id="org.sonde.cli" version="0.0.0"/>
</feature>
