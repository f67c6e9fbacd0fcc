<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
    <modelVersion>4.0.0</modelVersion>

    <parent>
        <groupId>com.powsybl.faultlocation</groupId>
        <artifactId>powsybl-fault-location</artifactId>
        <version>1.2.0</version>
    </parent>

    <artifactId>powsybl-fault-location-comtrade</artifactId>
    <name>Fault location COMTRADE reader</name>
    <description>Reads COMTRADE files as recordings</description>

    <properties>
        <module.name>com.powsybl.faultlocation.comtrade</module.name>
    </properties>

    <dependencies>
        <dependency>
            <groupId>com.powsybl.faultlocation</groupId>
            <artifactId>powsybl-fault-location-api</artifactId>
            <version>${project.version}</version>
        </dependency>
        <dependency>
            <groupId>org.apache.commons</groupId>
            <artifactId>commons-compress</artifactId>
        </dependency>
        <dependency>
            <groupId>commons-io</groupId>
            <artifactId>commons-io</artifactId>
        </dependency>
    </dependencies>

    <profiles>
        <profile>
            <!-- The class path that the script "fuzz" runs Jazzer with. -->
            <id>fuzz</id>
            <dependencies>
                <dependency>
                    <groupId>com.code-intelligence</groupId>
                    <artifactId>jazzer</artifactId>
                    <version>0.30.0</version>
                    <scope>test</scope>
                </dependency>
            </dependencies>
            <build>
                <plugins>
                    <plugin>
                        <artifactId>maven-dependency-plugin</artifactId>
                        <executions>
                            <execution>
                                <phase>test-compile</phase>
                                <goals>
                                    <goal>build-classpath</goal>
                                </goals>
                                <configuration>
                                    <outputFile>${project.build.directory}/fuzz/classpath</outputFile>
                                </configuration>
                            </execution>
                        </executions>
                    </plugin>
                </plugins>
            </build>
        </profile>
    </profiles>
</project>
