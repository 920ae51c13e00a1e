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

  <artifactId>hello</artifactId>
  <packaging>war</packaging>
  <description>The smallest WAR: a JSP page and a JSON route.</description>

  <dependencies>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-json</artifactId>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-view-jsp</artifactId>
    </dependency>
    <!-- The JSP uses JSTL, which Tomcat does not bring. -->
    <dependency>
      <groupId>jakarta.servlet.jsp.jstl</groupId>
      <artifactId>jakarta.servlet.jsp.jstl-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glassfish.web</groupId>
      <artifactId>jakarta.servlet.jsp.jstl</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-jetty</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
