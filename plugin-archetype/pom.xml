<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.borrowkit</groupId>
    <artifactId>borrowkit-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>borrowkit-plugin-archetype</artifactId>
  <description>A Maven archetype for a new borrowing method.</description>
</project>
