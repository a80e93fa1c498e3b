<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="goals" name="Sonde Goals" schema="schema/goals.exsd"/>
  <extension-point id="criteria" name="Sonde Criteria" schema="schema/criteria.exsd"/>
</plugin>
