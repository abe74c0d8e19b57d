<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>src/main/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/dist/conf</directory>
      <outputDirectory>conf</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/quarkus-app</directory>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
      <excludes>
        <!-- It fits only the JVM and the path that it was made with. -->
        <exclude>classes.jsa</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/completion</directory>
      <outputDirectory>completion</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../roads/target/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>NOTICE.md</include>
        <include>docs/**</include>
        <include>examples/*.*</include>
        <include>schemas/released/*</include>
        <!-- The manual links to these. -->
        <include>schemas/src/main/avro/*</include>
        <include>service-kit/src/main/resources/META-INF/openapi.yaml</include>
        <include>formats/src/main/resources/dev/mtsp/formats/table/vocabulary.txt</include>
        <include>deploy/**</include>
        <include>benchmarks/records/*</include>
        <include>examples/dispatch-consumer/src/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
