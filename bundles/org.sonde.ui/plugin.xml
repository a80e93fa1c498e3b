<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.sonde.ui.study" name="%content-type.study" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.study.yaml" default-charset="UTF-8" priority="high"/>
  </extension>
  <extension id="org.sonde.ui.problem" name="%extension.problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.sonde.ui.wizards" name="%category.wizards"/>
    <wizard id="org.sonde.ui.newStudy" name="%wizard.newStudy" category="org.sonde.ui.wizards" icon="icons/study.png"
        class="org.sonde.ui.internal.wizard.NewStudyWizard">
      <description>%wizard.newStudy.description</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sonde.ui.studyEditor" name="%editor.studyEditor" icon="icons/study.png" default="true"
        class="org.sonde.ui.internal.editor.StudyEditor" contributorClass="org.sonde.ui.internal.editor.StudyActionBars">
      <contentTypeBinding contentTypeId="org.sonde.ui.study"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.sonde.ui.commands" name="%category.commands"/>
    <command id="org.sonde.ui.run" name="%command.run" categoryId="org.sonde.ui.commands"
        description="%command.run.description"/>
    <command id="org.sonde.ui.stop" name="%command.stop" categoryId="org.sonde.ui.commands"
        description="%command.stop.description"/>
    <command id="org.sonde.ui.verify" name="%command.verify" categoryId="org.sonde.ui.commands"
        description="%command.verify.description"/>
    <command id="org.sonde.ui.report" name="%command.report" categoryId="org.sonde.ui.commands"
        description="%command.report.description"/>
    <command id="org.sonde.ui.exportModel" name="%command.exportModel" categoryId="org.sonde.ui.commands"
        description="%command.exportModel.description"/>
    <command id="org.sonde.ui.wiring" name="%command.wiring" categoryId="org.sonde.ui.commands"
        description="%command.wiring.description"/>
    <command id="org.sonde.ui.updateRuns" name="%command.updateRuns" categoryId="org.sonde.ui.commands"
        description="%command.updateRuns.description"/>
    <command id="org.sonde.ui.explore" name="%command.explore" categoryId="org.sonde.ui.commands"
        description="%command.explore.description" defaultHandler="org.sonde.ui.internal.editor.StudyHandler:explore"/>
    <command id="org.sonde.ui.renameStudy" name="%command.renameStudy" categoryId="org.sonde.ui.commands"
        description="%command.renameStudy.description"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.sonde.ui.inStudy">
      <or>
        <with variable="activeEditorId"><equals value="org.sonde.ui.studyEditor"/></with>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.sonde.ui.explorePerspective"/></with>
      </or>
    </definition>
    <!-- Our own product has its own menu and tool bar. -->
    <definition id="org.sonde.ui.inStudyOfAHost">
      <and>
        <reference definitionId="org.sonde.ui.inStudy"/>
        <not>
          <with variable="org.eclipse.core.runtime.Platform">
            <test property="org.eclipse.core.runtime.product" value="org.sonde.workbench.product"/>
          </with>
        </not>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.sonde.ui.run" class="org.sonde.ui.internal.editor.StudyHandler:run">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.stop" class="org.sonde.ui.internal.editor.StudyHandler:stop">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.verify" class="org.sonde.ui.internal.editor.StudyHandler:verify">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.report" class="org.sonde.ui.internal.editor.StudyHandler:report">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.exportModel" class="org.sonde.ui.internal.editor.StudyHandler:export">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.updateRuns" class="org.sonde.ui.internal.editor.StudyHandler:update">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.wiring" class="org.sonde.ui.internal.wizard.WiringHandler">
      <activeWhen><reference definitionId="org.sonde.ui.inStudy"/></activeWhen>
    </handler>
    <handler commandId="org.sonde.ui.renameStudy" class="org.sonde.ui.internal.rename.RenameStudyHandler">
      <activeWhen><with variable="activeEditorId"><equals value="org.sonde.ui.studyEditor"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sonde.ui.run" icon="icons/run.png"/>
    <image commandId="org.sonde.ui.stop" icon="icons/stop.png"/>
    <image commandId="org.sonde.ui.verify" icon="icons/verify.png"/>
    <image commandId="org.sonde.ui.report" icon="icons/report.png"/>
    <image commandId="org.sonde.ui.explore" icon="icons/profiler.png"/>
    <image commandId="org.sonde.ui.wiring" icon="icons/wiring.png"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.sonde.ui.menu" label="%menu.menu" mnemonic="u">
        <visibleWhen><reference definitionId="org.sonde.ui.inStudyOfAHost"/></visibleWhen>
        <command commandId="org.sonde.ui.run" mnemonic="R"/>
        <command commandId="org.sonde.ui.stop" mnemonic="S"/>
        <command commandId="org.sonde.ui.verify" mnemonic="V"/>
        <command commandId="org.sonde.ui.report" mnemonic="W"/>
        <command commandId="org.sonde.ui.exportModel" mnemonic="E"/>
        <command commandId="org.sonde.ui.wiring" mnemonic="i"/>
        <command commandId="org.sonde.ui.updateRuns" mnemonic="U"/>
        <command commandId="org.sonde.ui.explore" mnemonic="x"/>
        <command commandId="org.sonde.ui.renameStudy" mnemonic="n"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.sonde.ui.preferences" name="%page.preferences" class="org.sonde.ui.internal.preferences.SondePreferencePage"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.sonde.ui.renameRuns" name="%renameParticipant.renameRuns"
        class="org.sonde.ui.internal.rename.StudyRenameParticipant">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.name" value="*.study.yaml"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.sonde.ui.editing" name="%context.editing" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.sonde.ui.run" sequence="CTRL+F11" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sonde.ui.stop" sequence="CTRL+F2" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sonde.ui.report" sequence="CTRL+SHIFT+F11" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sonde.ui.explore" sequence="CTRL+F12" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sonde.ui.wiring" sequence="CTRL+F9" contextId="org.sonde.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.sonde.ui.views" name="%category.views"/>
    <view id="org.sonde.ui.estimate" name="%view.estimate" category="org.sonde.ui.views" icon="icons/estimate.png"
        class="org.sonde.ui.internal.views.EstimateView"/>
    <view id="org.sonde.ui.runs" name="%view.runs" category="org.sonde.ui.views" icon="icons/runs.png"
        class="org.sonde.ui.internal.views.RunsView"/>
    <view id="org.sonde.ui.profiler" name="%view.profiler" category="org.sonde.ui.views" icon="icons/profiler.png"
        class="org.sonde.ui.internal.explore.ProfilerView"/>
    <view id="org.sonde.ui.whatIf" name="%view.whatIf" category="org.sonde.ui.views" icon="icons/what-if.png"
        class="org.sonde.ui.internal.explore.WhatIfView"/>
    <view id="org.sonde.ui.runPlots" name="%view.runPlots" category="org.sonde.ui.views" icon="icons/run-plots.png"
        class="org.sonde.ui.internal.explore.RunPlotsView"/>
    <view id="org.sonde.ui.questions" name="%view.questions" category="org.sonde.ui.views" icon="icons/questions.png"
        class="org.sonde.ui.internal.explore.QuestionsView"/>
    <view id="org.sonde.ui.slice" name="%view.slice" category="org.sonde.ui.views" icon="icons/slice.png"
        class="org.sonde.ui.internal.views.SliceView"/>
    <view id="org.sonde.ui.leaveOneOut" name="%view.leaveOneOut" category="org.sonde.ui.views" icon="icons/leave-one-out.png"
        class="org.sonde.ui.internal.views.LeaveOneOutView"/>
    <view id="org.sonde.ui.charts" name="%view.charts" category="org.sonde.ui.views" icon="icons/charts.png"
        class="org.sonde.ui.internal.views.ChartsView"/>
    <view id="org.sonde.ui.details" name="%view.details" category="org.sonde.ui.views" icon="icons/details.png"
        class="org.sonde.ui.internal.views.DetailsView"/>
    <view id="org.sonde.ui.solverOutput" name="%view.solverOutput" category="org.sonde.ui.views" icon="icons/output.png"
        class="org.sonde.ui.internal.views.SolverOutputView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sonde.ui.perspective" name="%perspective.perspective" icon="icons/study.png" class="org.sonde.ui.internal.Perspective"/>
    <perspective id="org.sonde.ui.explorePerspective" name="%perspective.explore" icon="icons/profiler.png"
        class="org.sonde.ui.internal.ExplorePerspective"/>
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
