<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sonde.core.feature" label="Sonde Core" version="0.1.0.qualifier" provider-name="Sonde">
  <description>The engine, goals, criteria and solver adapters of Sonde, with no user interface.</description>
  <plugin id="org.sonde.options" version="0.0.0"/>
  <plugin id="org.sonde.numerics" version="0.0.0"/>
  <plugin id="org.sonde.gp" version="0.0.0"/>
  <plugin id="org.sonde.design" version="0.0.0"/>
  <plugin id="org.sonde.criteria.reliability" version="0.0.0"/>
  <plugin id="org.sonde.criteria.optimization" version="0.0.0"/>
  <plugin id="org.sonde.criteria.calibration" version="0.0.0"/>
  <plugin id="org.sonde.criteria.exploration" version="0.0.0"/>
  <plugin id="org.sonde.criteria.inference" version="0.0.0"/>
  <plugin id="org.sonde.solver" version="0.0.0"/>
  <plugin id="org.sonde.solver.cluster" version="0.0.0"/>
  <plugin id="org.sonde.study" version="0.0.0"/>
  <plugin id="org.sonde.report" version="0.0.0"/>
</feature>
