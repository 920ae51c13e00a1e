<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.foyer</groupId>
    <artifactId>foyer</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mvc-test</artifactId>
  <description>The mock dispatcher.</description>

  <dependencies>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hamcrest</groupId>
      <artifactId>hamcrest</artifactId>
    </dependency>
    <dependency>
      <groupId>com.jayway.jsonpath</groupId>
      <artifactId>json-path</artifactId>
    </dependency>
    <!-- No container provides it to a test, and the mocks implement version 6.1. -->
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-jetty</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-json</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-view-jsp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
