<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>transit</groupId>
    <artifactId>transit</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>transit.detection</artifactId>
  <description>Detection models</description>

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
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <!-- Embedded; see bnd.bnd. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
