<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="failure-probability" class="org.sonde.criteria.reliability.internal.probability.FailureProbabilityType"/>
    <goal id="excursion-set" class="org.sonde.criteria.reliability.internal.probability.ExcursionSetType"/>
    <goal id="quantile" class="org.sonde.criteria.reliability.internal.quantile.QuantileType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="sur-j1" class="org.sonde.criteria.reliability.internal.sur.SurJ1"/>
    <criterion id="sur-j2" class="org.sonde.criteria.reliability.internal.sur.SurJ2"/>
    <criterion id="sur-j3" class="org.sonde.criteria.reliability.internal.sur.SurJ3"/>
    <criterion id="sur-j4" class="org.sonde.criteria.reliability.internal.sur.SurJ4"/>
    <criterion id="volume-variance" class="org.sonde.criteria.reliability.internal.sur.VolumeVariance"/>
    <criterion id="timse" class="org.sonde.criteria.reliability.internal.sur.TargetedImse"/>
    <criterion id="vorobev" class="org.sonde.criteria.reliability.internal.sur.VorobevDeviation"/>
    <criterion id="egl" class="org.sonde.criteria.reliability.internal.pointwise.Egl"/>
    <criterion id="bichon" class="org.sonde.criteria.reliability.internal.pointwise.Bichon"/>
    <criterion id="ranjan" class="org.sonde.criteria.reliability.internal.pointwise.Ranjan"/>
    <criterion id="quantile-sur" class="org.sonde.criteria.reliability.internal.quantile.QuantileSur"/>
  </extension>
</plugin>
