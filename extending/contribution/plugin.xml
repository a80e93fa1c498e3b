<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.criteria">
    <criterion id="acme.lower-bound" class="com.example.acme.LowerBound"/>
  </extension>
  <extension point="org.sonde.solver.adapters">
    <adapter id="acme.spring" class="com.example.acme.SpringAdapter"/>
  </extension>
</plugin>
