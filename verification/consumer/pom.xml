<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.foyer</groupId>
    <artifactId>verification</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>consumer</artifactId>
  <description>Foyer as a user meets it: the manual, the exported API and the installed jars.</description>

  <properties>
    <consumer.excluded>black-box</consumer.excluded>
  </properties>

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
      <artifactId>mvc-jetty</artifactId>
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
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludedGroups>${consumer.excluded}</excludedGroups>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds StrangerTest, which builds the last commit twice more. -->
    <profile>
      <id>black-box</id>
      <properties>
        <consumer.excluded/>
      </properties>
    </profile>
  </profiles>
</project>
