<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's own project. The test adds the README's Java example as its source. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
    <modelVersion>4.0.0</modelVersion>
    <groupId>org.example</groupId>
    <artifactId>consumer</artifactId>
    <version>1</version>

    <properties>
        <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        <maven.compiler.release>17</maven.compiler.release>
    </properties>

    <dependencies>
        <dependency>
            <groupId>com.powsybl.faultlocation</groupId>
            <artifactId>powsybl-fault-location-iidm</artifactId>
            <version>${release}</version>
        </dependency>
        <dependency>
            <groupId>com.powsybl</groupId>
            <artifactId>powsybl-iidm-impl</artifactId>
            <version>${powsybl.version}</version>
        </dependency>
        <dependency>
            <groupId>com.powsybl</groupId>
            <artifactId>powsybl-iidm-serde</artifactId>
            <version>${powsybl.version}</version>
        </dependency>
    </dependencies>

    <!-- The test's private repository is filled from the build's own, so that nothing is downloaded twice. -->
    <repositories>
        <repository>
            <id>downloaded</id>
            <url>${downloaded}</url>
            <releases><checksumPolicy>ignore</checksumPolicy></releases>
        </repository>
    </repositories>
    <pluginRepositories>
        <pluginRepository>
            <id>downloaded</id>
            <url>${downloaded}</url>
            <releases><checksumPolicy>ignore</checksumPolicy></releases>
        </pluginRepository>
    </pluginRepositories>
</project>
