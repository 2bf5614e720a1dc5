<?xml version="1.0" encoding="UTF-8"?>
<!-- The test builds have a local repository of their own. They fill it from the developer's before
     downloading anything, but never with snapshots: Langbox itself must come from this build. -->
<settings>
  <profiles>
    <profile>
      <id>developer-repository</id>
      <repositories>
        <repository>
          <id>developer</id>
          <url>@localRepositoryUrl@</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <snapshots><enabled>false</enabled></snapshots>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>developer</id>
          <url>@localRepositoryUrl@</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <snapshots><enabled>false</enabled></snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>developer-repository</activeProfile>
  </activeProfiles>
</settings>
