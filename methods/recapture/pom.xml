<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toroa</groupId>
    <artifactId>toroa</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>toroa-recapture</artifactId>
  <description>Survival from ringing records</description>

  <dependencies>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-viability</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-test-projects</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
