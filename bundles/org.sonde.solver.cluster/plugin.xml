<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.solver.launchers">
    <launcher id="ssh" class="org.sonde.solver.cluster.internal.schedulers.SshLauncherType"/>
    <launcher id="slurm" class="org.sonde.solver.cluster.internal.schedulers.SlurmLauncherType"/>
    <launcher id="sge" class="org.sonde.solver.cluster.internal.schedulers.GridEngineLauncherType"/>
    <launcher id="pbs" class="org.sonde.solver.cluster.internal.schedulers.PbsLauncherType"/>
    <launcher id="lsf" class="org.sonde.solver.cluster.internal.schedulers.LsfLauncherType"/>
  </extension>
</plugin>
