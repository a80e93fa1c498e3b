<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>A vendor's headless product with Sonde in it. Give -Dsonde.site= and -Declipse.site= the URLs of the two update sites.</description>
  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <modules>
    <module>application</module>
    <module>assembly</module>
  </modules>
  <repositories>
    <repository><id>sonde</id><layout>p2</layout><url>${sonde.site}</url></repository>
    <repository><id>eclipse</id><layout>p2</layout><url>${eclipse.site}</url></repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
