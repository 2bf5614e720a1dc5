<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test.reactor</groupId>
    <artifactId>parent</artifactId>
    <version>1-SNAPSHOT</version>
  </parent>
  <artifactId>plain</artifactId>
  <description>Does not use the plugin, and makes the library an indirect dependency.</description>

  <dependencies>
    <dependency>
      <groupId>test.reactor</groupId>
      <artifactId>library</artifactId>
      <version>1-SNAPSHOT</version>
    </dependency>
  </dependencies>
</project>
