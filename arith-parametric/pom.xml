<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puiseux</groupId>
    <artifactId>puiseux</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>arith-parametric</artifactId>
  <description>Rational functions of some parameters</description>

  <dependencies>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-rational</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
