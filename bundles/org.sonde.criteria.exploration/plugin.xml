<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="surrogate" class="org.sonde.criteria.exploration.internal.SurrogateType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="max-variance" class="org.sonde.criteria.exploration.internal.MaxVariance"/>
    <criterion id="imse" class="org.sonde.criteria.exploration.internal.Imse"/>
    <criterion id="maximin" class="org.sonde.criteria.exploration.internal.Maximin"/>
    <criterion id="margin-sampling" class="org.sonde.criteria.exploration.internal.MarginSampling"/>
  </extension>
</plugin>
