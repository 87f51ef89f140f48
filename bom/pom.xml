<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must pin the eeg modules and nothing else. -->
  <groupId>eeg</groupId>
  <artifactId>eeg.bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>The versions of all eeg modules, for import</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.math</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.preprocess</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.spatial</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.dynamics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.classify</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.bench</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>eeg</groupId>
        <artifactId>eeg.cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
