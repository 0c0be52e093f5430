<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fimg</groupId>
    <artifactId>fimg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fimg-natives</artifactId>
  <packaging>pom</packaging>
  <name>fimg-natives</name>
  <description>The parent of fimg's natives jars</description>

  <!-- For licence scanners: these apply together. The NOTICE in each jar also lists the permissive ones. -->
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <comments>fimg's kernels</comments>
    </license>
    <license>
      <name>FreeImage OR GPL-2.0-only OR GPL-3.0-only</name>
      <comments>FreeImage</comments>
    </license>
    <license>
      <name>GPL-2.0-or-later</name>
      <comments>libjbig</comments>
    </license>
    <license>
      <name>LGPL-2.1-only OR CDDL-1.0</name>
      <comments>LibRaw</comments>
    </license>
    <license>
      <name>GPL-3.0-or-later WITH GCC-exception-3.1</name>
      <comments>libgomp</comments>
    </license>
  </licenses>

  <modules>
    <module>linux-x86_64</module>
    <module>linux-aarch64</module>
  </modules>

  <properties>
    <!-- Which jars to fill: host, possible or all. See docs/platforms.md. -->
    <fimg.natives>possible</fimg.natives>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <executions>
            <execution>
              <phase>compile</phase>
              <goals>
                <goal>exec</goal>
              </goals>
              <configuration>
                <executable>bash</executable>
                <arguments>
                  <argument>${project.basedir}/../build</argument>
                  <argument>${fimg.processor}</argument>
                  <argument>${fimg.natives}</argument>
                  <argument>goals: ${session.goals}</argument>
                </arguments>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifestEntries>
                <Automatic-Module-Name>dev.fimg.natives.linux.${fimg.processor}</Automatic-Module-Name>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <fimg.natives>host</fimg.natives>
      </properties>
    </profile>
    <!-- With no Java here, the sources are our C and its build scripts, and the notice stands in for Javadoc. -->
    <profile>
      <id>documented</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <maven.source.skip>true</maven.source.skip>
        <maven.javadoc.skip>true</maven.javadoc.skip>
      </properties>
      <build>
        <pluginManagement>
          <plugins>
            <plugin>
              <artifactId>maven-jar-plugin</artifactId>
              <executions>
                <execution>
                  <id>sources</id>
                  <goals>
                    <goal>jar</goal>
                  </goals>
                  <configuration>
                    <classifier>sources</classifier>
                    <classesDirectory>${project.basedir}/..</classesDirectory>
                    <includes>build,notice,fetch-*,kernels/**,codecs/**</includes>
                  </configuration>
                </execution>
                <execution>
                  <id>javadoc</id>
                  <goals>
                    <goal>jar</goal>
                  </goals>
                  <configuration>
                    <classifier>javadoc</classifier>
                    <classesDirectory>${project.build.outputDirectory}/META-INF/fimg/linux-${fimg.processor}</classesDirectory>
                    <includes>NOTICE,INCOMPLETE</includes>
                  </configuration>
                </execution>
              </executions>
            </plugin>
          </plugins>
        </pluginManagement>
      </build>
    </profile>
  </profiles>
</project>
