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

  <artifactId>examples</artifactId>
  <packaging>pom</packaging>
  <description>Applications to copy from. Not published.</description>

  <modules>
    <module>bookshelf</module>
    <module>hello</module>
    <module>rest-api</module>
    <module>thymeleaf</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- What the run profile starts. An example with a main class of its own replaces these two. -->
    <example.main>io.foyer.jetty.FoyerServer</example.main>
    <example.arguments>src/main/webapp --port ${port}</example.arguments>
    <port>8080</port>
  </properties>

  <profiles>
    <!-- Serves one example, from the project's root: mvn -q -Prun -pl :hello -am compile -->
    <profile>
      <id>run</id>
      <dependencies>
        <dependency>
          <groupId>io.foyer</groupId>
          <artifactId>mvc-jetty</artifactId>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-simple</artifactId>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <groupId>org.codehaus.mojo</groupId>
              <artifactId>exec-maven-plugin</artifactId>
              <executions>
                <execution>
                  <id>run</id>
                  <phase>compile</phase>
                  <goals>
                    <goal>exec</goal>
                  </goals>
                  <configuration>
                    <executable>${java.home}/bin/java</executable>
                    <classpathScope>provided</classpathScope>
                    <commandlineArgs>-Dport=${port} -Dorg.slf4j.simpleLogger.log.org.eclipse.jetty=warn -Dorg.slf4j.simpleLogger.log.org.apache.tomcat.util.descriptor=error -classpath %classpath ${example.main} ${example.arguments}</commandlineArgs>
                    <!-- The others are how a JVM reports Ctrl-C and a request to stop. -->
                    <successCodes>0,130,143</successCodes>
                  </configuration>
                </execution>
              </executions>
            </plugin>
          </plugins>
        </pluginManagement>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <!-- This parent has nothing to serve. -->
              <execution>
                <id>run</id>
                <phase>none</phase>
                <inherited>false</inherited>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
