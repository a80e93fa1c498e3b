<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="adapters" name="Sonde Solver Adapters" schema="schema/adapters.exsd"/>
  <extension-point id="launchers" name="Sonde Launchers" schema="schema/launchers.exsd"/>
  <extension point="org.sonde.solver.adapters">
    <adapter id="formula" class="org.sonde.solver.internal.FormulaAdapter"/>
    <adapter id="command" class="org.sonde.solver.internal.command.CommandAdapter"/>
    <adapter id="dakota" class="org.sonde.solver.internal.command.DakotaAdapter"/>
    <adapter id="fmu" class="org.sonde.solver.internal.fmu.FmuAdapter"/>
  </extension>
  <extension point="org.sonde.solver.launchers">
    <launcher id="local" class="org.sonde.solver.internal.LocalLauncherType"/>
  </extension>
</plugin>
