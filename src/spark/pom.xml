<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fimg</groupId>
    <artifactId>fimg-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>fimg-spark</artifactId>
  <name>fimg-spark</name>
  <description>FreeImage for the JVM: recipes on Apache Spark</description>

  <properties>
    <!-- The oldest line that is supported. The code uses no Scala, so one jar serves every Scala version. -->
    <spark.version>3.5.10</spark.version>
    <spark.scala>2.12</spark.scala>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fimg</groupId>
      <artifactId>fimg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <!-- The state store of streaming, which is a quarter of the download. -->
      <exclusions>
        <exclusion>
          <groupId>org.rocksdb</groupId>
          <artifactId>rocksdbjni</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.fimg</groupId>
      <artifactId>fimg</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
