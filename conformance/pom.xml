<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.puiseux</groupId>
    <artifactId>puiseux</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>conformance</artifactId>
  <description>The laws that a backend must pass</description>

  <dependencies>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-rational</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-parametric</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>arith-reference</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.puiseux</groupId>
      <artifactId>d5-trisets</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
