<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sonde</groupId><artifactId>org.sonde.bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.sonde.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The wizard offers the checkout's own examples. -->
          <additionalFileSets>
            <fileSet>
              <directory>${sonde.root}</directory>
              <includes><include>examples/*/*.study.yaml</include><include>examples/*/*.tmpl</include><include>examples/*/*.csv</include></includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
