package com.powsybl.faultlocation.tools.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class OutputFilesTest {

    @TempDir
    private Path folder;

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        CommandFailure failure = assertThrows(CommandFailure.class, () -> OutputFiles.writeText(file, writer -> {
            writer.write("new".repeat(10_000));
            throw new IOException("No space left on device");
        }));
        assertEquals("Cannot write " + file + ": No space left on device", failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), contents());
    }

    @Test
    void noneOfSeveralFilesLandsIfOneCannot() throws IOException {
        Path inTheWay = Files.createDirectory(folder.resolve("b"));
        assertThrows(CommandFailure.class, () -> OutputFiles.writeAll(folder.resolve("a"), staged -> {
            Files.writeString(staged, "a");
            Files.writeString(staged.resolveSibling("b"), "b");
        }));
        assertEquals(List.of(inTheWay), contents());
    }

    @Test
    void theCheckLeavesNothingBehind() throws IOException {
        OutputFiles.checkWritable(folder.resolve("result.json"));
        assertThrows(CommandFailure.class, () -> OutputFiles.checkWritable(folder.resolve("x".repeat(300))));
        assertEquals(List.of(), contents());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWrittenThroughAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("real.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        OutputFiles.writeText(link, writer -> writer.write("né"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("né", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    private List<Path> contents() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
