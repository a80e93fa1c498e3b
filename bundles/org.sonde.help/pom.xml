<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sonde</groupId><artifactId>org.sonde.bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.sonde.help</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Help shows the checkout's own manual. -->
          <additionalFileSets>
            <fileSet>
              <directory>${sonde.root}</directory>
              <includes><include>README.md</include><include>docs/**</include></includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
