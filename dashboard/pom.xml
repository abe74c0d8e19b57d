<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mtsp</groupId>
    <artifactId>mtsp</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dashboard</artifactId>
  <description>The pages that the aggregator serves at /</description>

  <dependencies>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-vertx-http</artifactId>
    </dependency>
    <!-- libraries.js and index.html name these versions in their paths. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>META-INF/resources/dashboard/examples</targetPath>
        <includes>
          <include>deliveries.csv</include>
          <include>grocer-orders.csv</include>
          <include>grocer-vans.csv</include>
          <include>monday.json</include>
          <include>matrix.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
