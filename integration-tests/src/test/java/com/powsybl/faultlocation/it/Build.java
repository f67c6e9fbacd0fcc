package com.powsybl.faultlocation.it;

import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.SystemUtils;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** What the running Maven build has made, and the Maven that runs it. */
final class Build {

    static final Path CHECKOUT = Path.of(System.getProperty("checkout")).normalize();
    static final String RELEASE = System.getProperty("release");
    static final Path DOWNLOADED = Path.of(System.getProperty("maven.repository"));
    static final String COPY_DEPENDENCIES = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies";

    private static final int OWNER_MAY_RUN = 0b001_000_000;

    private Build() {
    }

    /** Unpacks the distribution, and returns its launcher. */
    static Path unpackDistribution(Path folder) throws IOException {
        unpack("distribution", folder);
        return folder.resolve("powsybl-fault-location-" + RELEASE + (SystemUtils.IS_OS_WINDOWS ? "/bin/itools.bat" : "/bin/itools"));
    }

    static void unpack(String bundle, Path folder) throws IOException {
        Path archive = CHECKOUT.resolve("powsybl-fault-location-tools/target/powsybl-fault-location-" + RELEASE + "-" + bundle + ".zip");
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    assertTrue((entry.getUnixMode() & OWNER_MAY_RUN) == 0 || file.toFile().setExecutable(true));
                }
            }
        }
    }

    /** Runs Maven on a copy of one of the projects under src/test/projects. */
    static void maven(String project, Path folder, Path repository, List<String> arguments) throws IOException, InterruptedException {
        Files.copy(CHECKOUT.resolve("integration-tests/src/test/projects/" + project + "/pom.xml"), folder.resolve("pom.xml"));
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn");
        List<String> offline = System.getProperty("maven.mode").equals("offline=true")
                ? List.of("--offline", "-Daether.offline.protocols=file") : List.of();
        new Shell(folder).with("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1")
                .run(mvn, "--batch-mode", "--quiet", offline, "-Dmaven.repo.local=" + repository, arguments).succeeded();
    }

    /** The first group of the pattern's first match in the README. */
    static String fromReadme(String pattern) throws IOException {
        Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(Files.readString(CHECKOUT.resolve("README.md")).replace("\r", ""));
        assertTrue(matcher.find(), "The README has nothing like " + pattern);
        return matcher.group(1);
    }

    /** The jars' names in a folder, without their versions. */
    static List<String> libraries(Path folder) throws IOException {
        try (Stream<Path> jars = Files.list(folder)) {
            return jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*\\.jar$", "")).sorted().toList();
        }
    }
}
