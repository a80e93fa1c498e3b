<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sonde.sources.feature" label="Sonde Sources" version="0.1.0.qualifier" provider-name="Sonde">
  <description>The source of each bundle, for those who build on Sonde.</description>
  <plugin id="org.sonde.options.source" version="0.0.0"/>
  <plugin id="org.sonde.numerics.source" version="0.0.0"/>
  <plugin id="org.sonde.gp.source" version="0.0.0"/>
  <plugin id="org.sonde.design.source" version="0.0.0"/>
  <plugin id="org.sonde.criteria.reliability.source" version="0.0.0"/>
  <plugin id="org.sonde.criteria.optimization.source" version="0.0.0"/>
  <plugin id="org.sonde.criteria.calibration.source" version="0.0.0"/>
  <plugin id="org.sonde.criteria.exploration.source" version="0.0.0"/>
  <plugin id="org.sonde.criteria.inference.source" version="0.0.0"/>
  <plugin id="org.sonde.solver.source" version="0.0.0"/>
  <plugin id="org.sonde.solver.cluster.source" version="0.0.0"/>
  <plugin id="org.sonde.study.source" version="0.0.0"/>
  <plugin id="org.sonde.report.source" version="0.0.0"/>
  <plugin id="org.sonde.cli.source" version="0.0.0"/>
  <plugin id="org.sonde.ui.source" version="0.0.0"/>
  <plugin id="org.sonde.help.source" version="0.0.0"/>
</feature>
