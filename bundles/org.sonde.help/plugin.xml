<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.help.toc">
    <tocProvider class="org.sonde.help.internal.ManualContents"/>
  </extension>
  <extension point="org.eclipse.help.contentProducer">
    <contentProducer producer="org.sonde.help.internal.ManualPages"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml" plugin="org.sonde.ui"/>
  </extension>
</plugin>
