<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fimg</groupId>
    <artifactId>fimg-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fimg-bindings-gen</artifactId>
  <description>Reads FreeImage.h and writes the JNA mapping</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <!-- Building the natives fetches the header. -->
    <dependency>
      <groupId>dev.fimg</groupId>
      <artifactId>fimg-natives-linux-x86_64</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.fimg</groupId>
      <artifactId>fimg-natives-linux-aarch64</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
