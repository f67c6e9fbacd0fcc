package com.powsybl.faultlocation.it;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.FutureTask;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** When ./itools builds. It runs in a skeleton of a checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {

    @TempDir
    private Path folder;
    private Path source;
    private Path link;

    @BeforeEach
    void layOut() throws IOException {
        for (String name : List.of("itools", "pom.xml", "powsybl-fault-location-tools/pom.xml",
                "powsybl-fault-location-tools/src/distribution/bin/launch.sh")) {
            Path copy = folder.resolve("my checkout").resolve(name);
            Files.createDirectories(copy.getParent());
            Files.copy(Build.CHECKOUT.resolve(name), copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
        source = Files.createDirectories(folder.resolve("my checkout/powsybl-fault-location-tools/src/main")).resolve("Tool.java");
        Files.writeString(source, "first");
        link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/itools"));
        program("java", "printf '%s\\n' \"$@\"");
        program("mvn", """
                echo build >> "$HOME/builds"
                echo chatter
                sleep "${BUILD_SECONDS:-0}"
                grep -rq broken powsybl-fault-location-tools/src/main && exit 1
                for word; do case $word in -Dlauncher.jars=*) mkdir "${word#*=}";; esac; done
                """);
    }

    @Test
    void buildsOnlyWhenTheSourcesDiffer() throws Exception {
        assertTrue(shell().run(link, "x").succeeded().err().startsWith("Building"));
        shell().run(link, "x").succeededQuietly();
        assertEquals(1, builds());

        Files.setLastModifiedTime(Files.writeString(source, "other"), FileTime.fromMillis(0));
        shell().run(link, "x").succeeded();
        Files.delete(source);
        shell().run(link, "x").succeeded();
        assertEquals(3, builds());
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        FutureTask<Shell.Outcome> other = new FutureTask<>(() -> shell().with("BUILD_SECONDS", "1").run(link, "x"));
        new Thread(other).start();
        shell().with("BUILD_SECONDS", "1").run(link, "x").succeeded();
        other.get().succeeded();
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNoOldJars() throws Exception {
        shell().run(link, "x").succeeded();
        Files.writeString(source, "broken");
        Shell.Outcome outcome = shell().run(link, "x");
        assertEquals(3, outcome.status());
        assertEquals("", outcome.out());
        assertTrue(outcome.err().endsWith("chatter\nerror: the build failed\n"), outcome.err());
    }

    @Test
    void passesArgumentsAndJavaOptionsUnchanged() throws Exception {
        List<String> words = shell().with("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC *").run(link, "a b", "", "*").succeeded().out().lines().toList();
        assertEquals(List.of("com.powsybl.tools.Main", "a b", "", "*"), words.subList(words.size() - 4, words.size()));
        assertEquals(List.of("-Xmx256m", "-XX:+UseG1GC", "*"), words.subList(words.indexOf("-Xmx256m"), words.indexOf("-cp")));
        assertEquals(1, words.stream().filter(word -> word.endsWith("GC")).count());
    }

    private Shell shell() {
        return new Shell(folder).with("JAVA_HOME", folder.toString()).with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    private void program(String name, String body) throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder.resolve("bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }
}
