<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toroa</groupId>
    <artifactId>toroa</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>toroa-test-projects</artifactId>
  <description>Projects that a test writes, and takes through the four steps with no broker</description>

  <dependencies>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-readers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
  </dependencies>
</project>
