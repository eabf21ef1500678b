<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>transit</groupId>
    <artifactId>transit</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>transit.testkit</artifactId>
  <description>Conformance tests for providers</description>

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
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the installation run the same suites on every installed provider. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <executions>
          <execution>
            <id>suites</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/Suites*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
