<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>transit</groupId>
    <artifactId>transit</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>transit.cpet</artifactId>
  <description>The paper's refiner</description>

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
    <!-- The tests refine on the engine's field, and let it audit the result. -->
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.engine</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.network</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>transit</groupId>
      <artifactId>transit.solvers.sqp</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
