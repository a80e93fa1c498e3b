<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="calibration" class="org.sonde.criteria.calibration.internal.CalibrationType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="slice-imse" class="org.sonde.criteria.calibration.internal.SliceImse"/>
    <criterion id="delta-variance" class="org.sonde.criteria.calibration.internal.DeltaVariance"/>
    <criterion id="targeted-delta" class="org.sonde.criteria.calibration.internal.TargetedDelta"/>
  </extension>
</plugin>
