<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="optimization" class="org.sonde.criteria.optimization.internal.OptimizationType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="ei" class="org.sonde.criteria.optimization.internal.ExpectedImprovement"/>
    <criterion id="ei-descent" class="org.sonde.criteria.optimization.internal.DescendingImprovement"/>
    <criterion id="pi" class="org.sonde.criteria.optimization.internal.ProbabilityOfImprovement"/>
    <criterion id="ei2" class="org.sonde.criteria.optimization.internal.IntegratedImprovement"/>
    <criterion id="knowledge-gradient" class="org.sonde.criteria.optimization.internal.KnowledgeGradient"/>
    <criterion id="iago" class="org.sonde.criteria.optimization.internal.Iago"/>
    <criterion id="ehvi" class="org.sonde.criteria.optimization.internal.HypervolumeImprovement"/>
  </extension>
</plugin>
