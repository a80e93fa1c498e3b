<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.solver.launchers">
    <launcher id="slurm" class="org.sonde.solver.slurm.internal.SlurmLauncherType"/>
  </extension>
</plugin>
