<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.borrowkit</groupId>
    <artifactId>borrowkit-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>borrowkit-formats</artifactId>
  <description>Study files and data tables in; CSV, JSON and mixture files out.</description>

  <dependencies>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-plugins</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
