<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sonde.design.goals">
    <goal id="optimization" class="org.sonde.criteria.optimization.internal.goal.OptimizationType"/>
  </extension>
  <extension point="org.sonde.design.criteria">
    <criterion id="ei" class="org.sonde.criteria.optimization.internal.criterion.ExpectedImprovement"/>
    <criterion id="ei-descent" class="org.sonde.criteria.optimization.internal.criterion.DescendingImprovement"/>
    <criterion id="pi" class="org.sonde.criteria.optimization.internal.criterion.ProbabilityOfImprovement"/>
    <criterion id="ei2" class="org.sonde.criteria.optimization.internal.criterion.IntegratedImprovement"/>
    <criterion id="knowledge-gradient" class="org.sonde.criteria.optimization.internal.criterion.KnowledgeGradient"/>
    <criterion id="iago" class="org.sonde.criteria.optimization.internal.criterion.Iago"/>
    <criterion id="ehvi" class="org.sonde.criteria.optimization.internal.criterion.HypervolumeImprovement"/>
  </extension>
</plugin>
