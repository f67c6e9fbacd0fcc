<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <parent>
        <groupId>com.powsybl.faultlocation</groupId>
        <artifactId>powsybl-fault-location</artifactId>
        <version>1.0.0</version>
    </parent>

    <artifactId>powsybl-fault-location-iidm</artifactId>
    <name>Fault location for IIDM</name>
    <description>Extensions, the provider and the import post-processor</description>

    <dependencies>
        <dependency>
            <groupId>com.powsybl.faultlocation</groupId>
            <artifactId>powsybl-fault-location-api</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>com.powsybl.faultlocation</groupId>
            <artifactId>powsybl-fault-location-impl</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>com.powsybl.faultlocation</groupId>
            <artifactId>powsybl-fault-location-comtrade</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>com.powsybl</groupId>
            <artifactId>powsybl-iidm-extensions</artifactId>
        </dependency>
        <dependency>
            <!-- PowSyBl's own CSV library from 7.3 on, where it drops the one that 6.8 has. -->
            <groupId>de.siegmar</groupId>
            <artifactId>fastcsv</artifactId>
            <version>4.3.0</version>
        </dependency>
        <dependency>
            <groupId>org.apache.commons</groupId>
            <artifactId>commons-text</artifactId>
        </dependency>
        <dependency>
            <groupId>com.google.auto.value</groupId>
            <artifactId>auto-value-annotations</artifactId>
            <version>${auto-value.version}</version>
            <scope>provided</scope>
        </dependency>
    </dependencies>
</project>
