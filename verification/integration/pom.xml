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

  <artifactId>integration</artifactId>
  <description>Tests of the assembled product, over HTTP on Jetty and Tomcat.</description>

  <properties>
    <!-- The limits must hold in a small heap; LimitsTest checks that it runs in one. -->
    <test.jvm>-Xmx128m</test.jvm>
    <excludedGroups>endurance</excludedGroups>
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
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.ee11</groupId>
      <artifactId>jetty-ee11-webapp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.expressly</groupId>
      <artifactId>expressly</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The compatibility tests use this module's HTTP client. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>io/foyer/integration/*.class</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The soak and the redeployments, in place of the other tests. See docs/limits.md. -->
    <profile>
      <id>endurance</id>
      <properties>
        <!-- What is only softly reachable is no leak, so let every collection clear it. -->
        <test.jvm>-Xmx128m -XX:SoftRefLRUPolicyMSPerMB=0 -Dorg.slf4j.simpleLogger.log.io.foyer.explain=info</test.jvm>
        <groups>endurance</groups>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
