<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.borrowkit</groupId>
    <artifactId>borrowkit-plugins-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>borrowkit-plugins</artifactId>
  <packaging>pom</packaging>
  <description>One dependency that brings every bundled plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-normal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-binomial</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-poisson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-standard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-power-prior</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-robust-mixture</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-map-prior</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.borrowkit</groupId>
      <artifactId>borrowkit-compromise</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
