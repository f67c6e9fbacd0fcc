package com.powsybl.faultlocation.it;

import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** A separate Maven project, whose only source is the README's Java example, on artifacts in a private repository. */
class ConsumerProjectIT {

    /** What the README may leave to the reader's editor. */
    private static final List<String> PACKAGES = List.of("java.nio.file", "com.powsybl.iidm.network", "com.powsybl.faultlocation",
            "com.powsybl.faultlocation.comtrade", "com.powsybl.faultlocation.iidm.tables", "com.powsybl.faultlocation.iidm.extensions");

    @TempDir
    private Path folder;

    @Test
    void theJavaExampleOfTheReadmeLocatesAFault() throws Exception {
        Path repository = folder.resolve("repository");
        install(repository);
        Files.writeString(Files.createDirectories(folder.resolve("src/main/java")).resolve("Example.java"), source());
        Build.maven("consumer", folder, repository, List.of("-Drelease=" + Build.RELEASE,
                "-Dpowsybl.version=" + System.getProperty("powsybl.version"),
                "-Ddownloaded=" + Build.DOWNLOADED.toUri(), "-DoutputDirectory=lib",
                "org.apache.maven.plugins:maven-compiler-plugin:3.14.0:compile", Build.COPY_DEPENDENCIES));
        assertEquals(List.of(), Build.libraries(folder.resolve("lib")).stream()
                .filter(name -> name.matches("slf4j-(?!api).*|logback.*|log4j.*|powsybl-config.*|.*-converter|.*-conversion")).toList(),
                "The library must leave the logging, the importers and the configuration to its user");

        PathUtils.copyDirectory(Build.CHECKOUT.resolve("examples"), folder.resolve("examples"));
        String out = new Shell(folder).run(Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp", "target/classes" + File.pathSeparator + "lib/*", "Example").succeeded().out();
        assertTrue(out.contains("located: true"), out);
    }

    /** The example's statements as a program, which ends by looking at the variable {@code result}. */
    private static String source() throws IOException {
        Map<Boolean, String> parts = Build.fromReadme("```java\n(.*?)```").lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        return PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining()) + """
                %s
                public class Example {
                    public static void main(String[] args) throws Exception {
                %s
                        System.out.println("located: " + result.getEvents().stream().anyMatch(any -> any.getStatus() == EventStatus.LOCATED));
                    }
                }
                """.formatted(parts.get(true), parts.get(false));
    }

    /** Lays the library's artifacts out as {@code mvn install} would. */
    private static void install(Path repository) throws IOException {
        for (String suffix : List.of("", "-api", "-impl", "-comtrade", "-iidm")) {
            String artifact = "powsybl-fault-location" + suffix;
            String name = artifact + "-" + Build.RELEASE;
            Path module = suffix.isEmpty() ? Build.CHECKOUT : Build.CHECKOUT.resolve(artifact);
            Path place = Files.createDirectories(repository.resolve("com/powsybl/faultlocation/" + artifact + "/" + Build.RELEASE));
            Files.copy(module.resolve("pom.xml"), place.resolve(name + ".pom"));
            if (!suffix.isEmpty()) {
                Files.copy(module.resolve("target/" + name + ".jar"), place.resolve(name + ".jar"));
            }
        }
    }
}
