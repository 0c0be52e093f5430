<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fimg</groupId>
    <artifactId>fimg-natives</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fimg-natives-linux-aarch64</artifactId>
  <name>fimg-natives-linux-aarch64</name>
  <description>FreeImage, the libraries that it needs and fimg's kernels, for Linux on arm64</description>

  <properties>
    <fimg.processor>aarch64</fimg.processor>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
