<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="org.sonde.workbench.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.sonde.workbench.internal.DesktopApplication"/></application>
  </extension>
  <extension id="org.sonde.workbench.product" point="org.eclipse.core.runtime.products">
    <product name="Sonde" application="org.sonde.workbench.application">
      <property name="appName" value="Sonde"/>
      <property name="windowImages" value="platform:/plugin/org.sonde.ui/icons/study.png,icons/sonde.png"/>
      <property name="aboutImage" value="icons/sonde.png"/>
      <property name="aboutText" value="%about"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sonde.workbench.welcome" name="%editor.welcome" icon="platform:/plugin/org.sonde.ui/icons/study.png"
        class="org.sonde.workbench.internal.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.sonde.workbench.internal.BrowserHelp"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sonde.workbench.newStudy" name="%command.newStudy" categoryId="org.sonde.ui.commands"
        description="%command.newStudy.description" defaultHandler="org.sonde.workbench.internal.FileHandler"/>
    <command id="org.sonde.workbench.help" name="%command.help" categoryId="org.sonde.ui.commands"
        defaultHandler="org.sonde.workbench.internal.HelpKeyHandler"/>
    <command id="org.sonde.workbench.openStudy" name="%command.openStudy" categoryId="org.sonde.ui.commands"
        description="%command.openStudy.description" defaultHandler="org.sonde.workbench.internal.FileHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.sonde.workbench.newStudy" icon="platform:/plugin/org.sonde.ui/icons/study.png"/>
    <image commandId="org.sonde.workbench.openStudy" icon="icons/open.png"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.sonde.workbench.keys" name="%scheme.keys" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.sonde.workbench.newStudy" sequence="M1+N" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.workbench.openStudy" sequence="M1+O" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.workbench.help" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.sonde.workbench.keys"/>
    <!-- In a host these keys serve only in the editor. Here they serve in the views too. -->
    <key commandId="org.sonde.ui.run" sequence="CTRL+F11" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.ui.stop" sequence="CTRL+F2" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.ui.report" sequence="CTRL+SHIFT+F11" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.ui.explore" sequence="CTRL+F12" schemeId="org.sonde.workbench.keys"/>
    <key commandId="org.sonde.ui.wiring" sequence="CTRL+F9" schemeId="org.sonde.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.sonde.workbench.start" name="%perspective.start" icon="platform:/plugin/org.sonde.ui/icons/study.png"
        class="org.sonde.workbench.internal.WelcomePerspective"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <!-- What is bound to an activity that is never enabled stays out of the tool bar and the preferences. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.sonde.workbench.programming" name="%activity.programming">
      <enabledWhen><with variable="activeEditorId"><equals value="none"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.sonde.workbench.programming"
        pattern="org\.eclipse\.ui\.editors/org\.eclipse\.ui\.edit\.text\.(goto|toggle).*"/>
    <activityPatternBinding activityId="org.sonde.workbench.programming" pattern="org\.eclipse\.(team\.ui|compare)/.*Preferences?(Page)?"/>
  </extension>
</plugin>
