<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sonde.core.feature"><category name="sonde"/></feature>
  <feature id="org.sonde.ui.feature"><category name="sonde"/></feature>
  <feature id="org.sonde.cli.feature"><category name="sonde"/></feature>
  <feature id="org.sonde.sources.feature"><category name="sonde"/></feature>
  <category-def name="sonde" label="Sonde"/>
  <!-- The libraries that a host may lack. Eclipse's own bundles stay out: the host keeps its versions. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.sun.jna"/>
  <bundle id="picocli"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.numbers.combinatorics"/>
  <bundle id="org.apache.commons.numbers.core"/>
  <bundle id="org.apache.commons.numbers.fraction"/>
  <bundle id="org.apache.commons.numbers.gamma"/>
  <bundle id="org.apache.commons.numbers.rootfinder"/>
  <bundle id="org.apache.commons.rng"/>
  <bundle id="org.apache.commons.rng.sampling"/>
  <bundle id="org.apache.commons.statistics.distribution"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.commonmark.ext-heading-anchor"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.snakeyaml.engine"/>
  <bundle id="org.sonde.wrapped.ejml-core"/>
  <bundle id="org.sonde.wrapped.ejml-ddense"/>
</site>
