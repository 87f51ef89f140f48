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

  <artifactId>checks</artifactId>
  <description>Tests of all modules together: the architecture, the provider contract and the code in the docs</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>eeg</groupId>
      <artifactId>eeg.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>eeg</groupId>
      <artifactId>eeg.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- One report of all modules. JaCoCo's own aggregate would need each of them listed here. -->
    <profile>
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <dependencies>
              <dependency>
                <groupId>org.jacoco</groupId>
                <artifactId>org.jacoco.ant</artifactId>
                <version>${jacoco.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <taskdef name="report" classname="org.jacoco.ant.ReportTask" classpathref="maven.plugin.classpath"/>
                    <report>
                      <executiondata>
                        <file file="${eeg.root}/target/coverage.exec"/>
                      </executiondata>
                      <structure name="eeg">
                        <classfiles>
                          <fileset dir="${eeg.root}" includes="eeg.*/${eeg.target}/classes/**/*.class"/>
                        </classfiles>
                        <sourcefiles encoding="UTF-8">
                          <dirset dir="${eeg.root}" includes="eeg.*/src/main/java"/>
                        </sourcefiles>
                      </structure>
                      <html destdir="${eeg.root}/target/coverage"/>
                      <csv destfile="${eeg.root}/target/coverage/coverage.csv"/>
                    </report>
                    <!-- Or the next run would add to these counts. -->
                    <delete file="${eeg.root}/target/coverage.exec"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
