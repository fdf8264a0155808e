<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puiseux</groupId>
    <artifactId>puiseux</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>syntax</artifactId>
  <description>From text to terms: formulas, fields and the scripts of other systems</description>

  <dependencies>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-zp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-rational</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-parametric</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
  </dependencies>
</project>
