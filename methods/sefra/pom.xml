<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toroa</groupId>
    <artifactId>toroa</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>toroa-sefra-tests</artifactId>
  <description>The tests of SEFRA as a whole, with no broker. Its steps are in the four services</description>

  <properties>
    <test.compiler>${test.optimising}</test.compiler>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-ingest-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-overlap-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-fit-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-projection-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-test-projects</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
