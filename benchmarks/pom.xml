<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toroa</groupId>
    <artifactId>toroa</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>toroa-benchmarks</artifactId>
  <description>The simulator, the studies of calibration, and Toroa's side of the overlap and stream benchmarks</description>

  <properties>
    <test.compiler>${test.optimising}</test.compiler>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-ingest-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-overlap-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-fit-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-projection-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-population</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-test-projects</artifactId>
    </dependency>
  </dependencies>
</project>
