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
  <description>The parent of fimg's natives jars</description>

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
  </profiles>
</project>
