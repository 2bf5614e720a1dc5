<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>test</groupId>
    <artifactId>imports</artifactId>
    <version>1</version>
  </parent>
  <artifactId>library</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.langbox</groupId>
        <artifactId>langbox-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>for-the-tests</id>
            <goals>
              <goal>generate-test</goal>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
