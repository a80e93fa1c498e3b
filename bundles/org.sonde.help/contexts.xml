<?xml version="1.0" encoding="UTF-8"?>
<?NLS TYPE="org.eclipse.help.contexts"?>
<contexts>
  <context id="wizardStart">
    <description>Start from your own solver, or from an example.</description>
    <topic href="docs/how-to/workbench.html#tutorial-from-a-deck-to-a-probability" label="Tutorial"/>
  </context>
  <context id="wizardSolver">
    <description>Open the deck, click each number that varies, and name it.</description>
    <topic href="docs/how-to/workbench.html#wiring-the-deck" label="Wiring the deck"/>
  </context>
  <context id="wizardInputs">
    <description>Give each input its law, its range or its catalogue.</description>
    <topic href="docs/how-to/workbench.html#inputs" label="Inputs"/>
  </context>
  <context id="wizardTrial">
    <description>Run the solver once, and click the results that matter.</description>
    <topic href="docs/how-to/workbench.html#reading-the-results" label="Reading the results"/>
  </context>
  <context id="wizardGoal">
    <description>Choose the question, and give its limits.</description>
    <topic href="docs/how-to/workbench.html#goals" label="Goals"/>
  </context>
  <context id="goal">
    <description>The question that the study answers.</description>
    <topic href="docs/how-to/workbench.html#goals" label="Goals"/>
  </context>
  <context id="inputs">
    <description>The law, range or catalogue of each input.</description>
    <topic href="docs/how-to/workbench.html#inputs" label="Inputs"/>
  </context>
  <context id="outputs">
    <description>The names and units of the outputs.</description>
    <topic href="docs/how-to/workbench.html#renaming" label="Renaming"/>
  </context>
  <context id="solver">
    <description>The command, its templates and its rules.</description>
    <topic href="docs/how-to/workbench.html#the-editor" label="The editor"/>
  </context>
  <context id="launcher">
    <description>The computer or the cluster that makes the runs.</description>
    <topic href="docs/how-to/workbench.html#the-editor" label="The editor"/>
  </context>
  <context id="source">
    <description>The study as text. Ctrl+Space offers keys and values.</description>
    <topic href="docs/how-to/workbench.html#the-editor" label="The editor"/>
  </context>
  <context id="export">
    <description>The model as one file that needs no Sonde.</description>
    <topic href="docs/how-to/export.html" label="Exporting the model"/>
  </context>
  <context id="preferences">
    <description>The threads, and the defaults of a new study.</description>
    <topic href="docs/how-to/workbench.html#preferences-and-keys" label="Preferences and keys"/>
  </context>
  <context id="estimate">
    <description>The answer so far, and its interval.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="runs">
    <description>Each run, with the cause of a failure.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="slice">
    <description>The model over one or two inputs.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="leaveOneOut">
    <description>How well the model predicts each run from the others.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="charts">
    <description>The goal's own charts.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="details">
    <description>The tables that explain the answer.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="solverOutput">
    <description>The files that the solver writes.</description>
    <topic href="docs/how-to/workbench.html#the-views" label="The views"/>
  </context>
  <context id="profiler">
    <description>The outputs along each input, through a point that you move.</description>
    <topic href="docs/how-to/exploring.html#the-profiler" label="Profiler"/>
  </context>
  <context id="whatIf">
    <description>The answer under other means, deviations and limits.</description>
    <topic href="docs/how-to/exploring.html#what-if" label="What-If"/>
  </context>
  <context id="runPlots">
    <description>The runs as a scatter matrix or in parallel coordinates.</description>
    <topic href="docs/how-to/exploring.html#the-runs" label="Run Plots"/>
  </context>
  <context id="questions">
    <description>The questions of the study, and their answers.</description>
    <topic href="docs/how-to/exploring.html#questions" label="Questions"/>
  </context>
  <context id="preview">
    <description>A table as the study reads it.</description>
    <topic href="docs/how-to/exploring.html#tables" label="Tables"/>
  </context>
</contexts>
