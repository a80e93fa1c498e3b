<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.sonde.ui.study" name="Sonde Study" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.study.yaml" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension id="org.sonde.ui.problem" name="Study Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.sonde.ui.wizards" name="Sonde"/>
    <wizard id="org.sonde.ui.newStudy" name="Sonde Study" category="org.sonde.ui.wizards" icon="icons/study.png"
        class="org.sonde.ui.internal.wizard.NewStudyWizard">
      <description>Wire a solver, and find a failure probability, an optimum, a calibration or a surrogate.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sonde.ui.studyEditor" name="Study Editor" icon="icons/study.png" default="true"
        class="org.sonde.ui.internal.editor.StudyEditor">
      <contentTypeBinding contentTypeId="org.sonde.ui.study"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sonde.ui.run" name="Run Study" defaultHandler="org.sonde.ui.internal.editor.RunHandler"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.sonde.ui.editing" name="Editing a Study" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sonde.ui.run" sequence="CTRL+F11" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.sonde.ui.views" name="Sonde"/>
    <view id="org.sonde.ui.estimate" name="Estimate" category="org.sonde.ui.views" icon="icons/estimate.png"
        class="org.sonde.ui.internal.views.EstimateView"/>
    <view id="org.sonde.ui.runs" name="Runs" category="org.sonde.ui.views" icon="icons/runs.png"
        class="org.sonde.ui.internal.views.RunsView"/>
    <view id="org.sonde.ui.slice" name="Slice" category="org.sonde.ui.views" icon="icons/slice.png"
        class="org.sonde.ui.internal.views.SliceView"/>
    <view id="org.sonde.ui.leaveOneOut" name="Leave-One-Out" category="org.sonde.ui.views" icon="icons/leave-one-out.png"
        class="org.sonde.ui.internal.views.LeaveOneOutView"/>
    <view id="org.sonde.ui.charts" name="Charts" category="org.sonde.ui.views" icon="icons/charts.png"
        class="org.sonde.ui.internal.views.ChartsView"/>
    <view id="org.sonde.ui.details" name="Details" category="org.sonde.ui.views" icon="icons/details.png"
        class="org.sonde.ui.internal.views.DetailsView"/>
    <view id="org.sonde.ui.solverOutput" name="Solver Output" category="org.sonde.ui.views" icon="icons/output.png"
        class="org.sonde.ui.internal.views.SolverOutputView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sonde.ui.perspective" name="Sonde" icon="icons/study.png" class="org.sonde.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.sonde.ui.newStudy"/>
    </perspectiveExtension>
    <!-- In the IDE's own perspective, the charts open where they have room. -->
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.sonde.ui.estimate" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.6" visible="false"/>
      <view id="org.sonde.ui.slice" relative="org.sonde.ui.estimate" relationship="stack" visible="false"/>
      <view id="org.sonde.ui.charts" relative="org.sonde.ui.estimate" relationship="stack" visible="false"/>
      <view id="org.sonde.ui.leaveOneOut" relative="org.sonde.ui.estimate" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
