<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor xmlns="https://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0" name="borrowkit-plugin">
  <requiredProperties>
    <requiredProperty key="groupId">
      <defaultValue>com.example</defaultValue>
    </requiredProperty>
    <requiredProperty key="artifactId">
      <defaultValue>my-prior</defaultValue>
    </requiredProperty>
    <requiredProperty key="version">
      <defaultValue>0.1.0</defaultValue>
    </requiredProperty>
  </requiredProperties>
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
    </fileSet>
    <fileSet filtered="true" encoding="UTF-8">
      <directory>src/main/resources</directory>
    </fileSet>
    <fileSet encoding="UTF-8">
      <directory></directory>
      <includes>
        <include>README.md</include>
        <include>study.yaml</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
