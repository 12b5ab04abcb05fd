<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vitrine</groupId>
    <artifactId>vitrine</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>application</artifactId>
  <description>Use-case ports, the services behind them, and outbound ports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.vitrine</groupId>
      <artifactId>domain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>0.8.16</version>
        <executions>
          <execution><goals><goal>prepare-agent</goal></goals></execution>
          <execution>
            <!-- The coverage of both core modules by their own tests. -->
            <id>core-coverage</id>
            <phase>test</phase>
            <goals><goal>report-aggregate</goal></goals>
            <configuration><includeCurrentProject>true</includeCurrentProject></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The real adapters pass this module's port contracts. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution><goals><goal>test-jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Mutates the domain module, and runs the tests of both core modules on each mutant:
           mvn -pl application -am -Dquick -Pmutation process-test-classes -->
      <id>mutation</id>
      <properties>
        <!-- -DtargetTests='dev.vitrine.domain.*Test' leaves out this module's tests, and is several times quicker. -->
        <targetTests>dev.vitrine.*Test</targetTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals><goal>mutationCoverage</goal></goals>
              </execution>
            </executions>
            <configuration>
              <crossModule>true</crossModule>
              <additionalClasspathElements>
                <element>${project.basedir}/../domain/target/test-classes</element>
              </additionalClasspathElements>
              <targetClasses>dev.vitrine.domain.*</targetClasses>
              <!-- These test the fakes, and say nothing of the domain. -->
              <excludedTestClasses>dev.vitrine.application.memory.*,dev.vitrine.application.contract.*</excludedTestClasses>
              <mutationThreshold>85</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
