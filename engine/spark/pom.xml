<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.borrowkit</groupId>
    <artifactId>borrowkit-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>borrowkit-spark</artifactId>
  <description>Sweeps on Apache Spark.</description>

  <dependencies>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
