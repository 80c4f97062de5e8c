<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toroa</groupId>
    <artifactId>toroa</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>toroa-compat</artifactId>
  <description>Deprecated forwarders, which keep the public classes of earlier releases working</description>

  <properties>
    <!-- The internal classes behind the forwarders are nothing to inline into a caller. -->
    <errorprone>-Xplugin:ErrorProne -Xep:InlineMeSuggester:OFF</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-readers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-recapture</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-population</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-overlap-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-projection-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-fit-service</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.toroa</groupId>
      <artifactId>toroa-test-projects</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
