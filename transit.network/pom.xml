<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>transit</groupId>
    <artifactId>transit</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>transit.network</artifactId>
  <description>Discretizers and constrained-shortest-path solvers</description>

  <dependencies>
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.api</artifactId>
    </dependency>
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.support</artifactId>
    </dependency>
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.testkit</artifactId>
    </dependency>
  </dependencies>
</project>
