<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.borrowkit</groupId>
    <artifactId>borrowkit-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>borrowkit-cli</artifactId>
  <description>The command and the distribution archive.</description>

  <dependencies>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-plugins</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
