<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>eeg</groupId>
    <artifactId>eeg.parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>JMH benchmarks of the kernels and the decoder; built only with -Pbenchmarks, and never published</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- JMH's generated classes carry no mark by which Error Prone could know them. -->
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/jmh_generated/.* -XepOpt:NullAway:AnnotatedPackages=eeg</errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>eeg</groupId>
      <artifactId>eeg.math</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>eeg</groupId>
      <artifactId>eeg.dynamics</artifactId>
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
      <artifactId>eeg.classify</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
