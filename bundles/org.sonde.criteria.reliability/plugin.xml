<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="failure-probability" class="org.sonde.criteria.reliability.FailureProbabilityType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="sur-j1" class="org.sonde.criteria.reliability.internal.SurJ1"/>
    <criterion id="sur-j2" class="org.sonde.criteria.reliability.internal.SurJ2"/>
    <criterion id="sur-j3" class="org.sonde.criteria.reliability.internal.SurJ3"/>
    <criterion id="sur-j4" class="org.sonde.criteria.reliability.internal.SurJ4"/>
  </extension>
</plugin>
