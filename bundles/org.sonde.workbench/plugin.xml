<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="org.sonde.workbench.application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.sonde.workbench.internal.DesktopApplication"/></application>
  </extension>
  <extension id="org.sonde.workbench.product" point="org.eclipse.core.runtime.products">
    <product name="Sonde" application="org.sonde.workbench.application">
      <property name="appName" value="Sonde"/>
      <property name="windowImages" value="icons/sonde.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.sonde.workbench.welcome" name="Welcome" icon="platform:/plugin/org.sonde.ui/icons/study.png"
        class="org.sonde.workbench.internal.Welcome"/>
  </extension>
</plugin>
