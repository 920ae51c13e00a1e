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

  <artifactId>mvc-migrate</artifactId>
  <description>Converts a Spring MVC source tree to Foyer.</description>

  <!-- The real classes, against which a test checks the table of names. -->
  <dependencies>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-core</artifactId>
      <scope>test</scope>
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
      <groupId>io.foyer</groupId>
      <artifactId>mvc-view-thymeleaf</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.foyer</groupId>
      <artifactId>mvc-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/dependencies.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/dependencies.txt</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>io.foyer.migrate.Migrate</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
