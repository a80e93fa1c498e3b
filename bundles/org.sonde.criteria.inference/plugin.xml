<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="inference" class="org.sonde.criteria.inference.internal.goal.InferenceType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="posterior-information" class="org.sonde.criteria.inference.internal.goal.PosteriorInformation"/>
  </extension>
</plugin>
