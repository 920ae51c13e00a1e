<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.foyer</groupId>
    <artifactId>examples</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rest-api</artifactId>
  <description>A JSON service started from main: validation, problem details, ETags and server-sent events.</description>

  <properties>
    <example.main>com.example.tasks.TaskApplication</example.main>
    <example.arguments/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-jetty</artifactId>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-json</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
