<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="failure-probability" class="org.sonde.criteria.reliability.internal.FailureProbabilityType"/>
    <goal id="excursion-set" class="org.sonde.criteria.reliability.internal.ExcursionSetType"/>
    <goal id="quantile" class="org.sonde.criteria.reliability.internal.QuantileType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="sur-j1" class="org.sonde.criteria.reliability.internal.SurJ1"/>
    <criterion id="sur-j2" class="org.sonde.criteria.reliability.internal.SurJ2"/>
    <criterion id="sur-j3" class="org.sonde.criteria.reliability.internal.SurJ3"/>
    <criterion id="sur-j4" class="org.sonde.criteria.reliability.internal.SurJ4"/>
    <criterion id="volume-variance" class="org.sonde.criteria.reliability.internal.VolumeVariance"/>
    <criterion id="timse" class="org.sonde.criteria.reliability.internal.TargetedImse"/>
    <criterion id="vorobev" class="org.sonde.criteria.reliability.internal.VorobevDeviation"/>
    <criterion id="egl" class="org.sonde.criteria.reliability.internal.Egl"/>
    <criterion id="bichon" class="org.sonde.criteria.reliability.internal.Bichon"/>
    <criterion id="ranjan" class="org.sonde.criteria.reliability.internal.Ranjan"/>
    <criterion id="quantile-sur" class="org.sonde.criteria.reliability.internal.QuantileSur"/>
  </extension>
</plugin>
