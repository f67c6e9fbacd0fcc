package com.powsybl.faultlocation.it;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

/** Runs programs in a folder, with the test's own JDK, and with the folder for a home so that no ~/.itools interferes. */
final class Shell {

    record Outcome(int status, String out, String err) {

        Outcome succeeded() {
            assertEquals(0, status, out + err);
            return this;
        }

        Outcome succeededQuietly() {
            assertEquals("", succeeded().err());
            return this;
        }
    }

    private static final long MOST_MINUTES = 10;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    Shell(Path folder) {
        this.folder = folder;
        with("JAVA_HOME", System.getProperty("java.home")).with("HOME", folder.toString()).with("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    Shell with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    /** A list among the words is spliced in. */
    Outcome run(Object... words) throws IOException, InterruptedException {
        List<String> command = flat(Arrays.asList(words)).toList();
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            fail(command + " did not end");
        }
        return new Outcome(process.exitValue(), read(out), read(err));
    }

    private static Stream<String> flat(Object word) {
        return word instanceof List<?> list ? list.stream().flatMap(Shell::flat) : Stream.of(word.toString());
    }

    /** Java announces options that it takes from the machine's environment, which is no noise of ours. */
    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceAll("(?m)^(NOTE: )?Picked up .*\\R", "");
    }
}
