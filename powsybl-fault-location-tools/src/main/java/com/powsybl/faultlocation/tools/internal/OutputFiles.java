package com.powsybl.faultlocation.tools.internal;

import com.powsybl.commons.PowsyblException;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.stream.Stream;

/** Writes files whole or not at all: first in a hidden folder beside their place, and then renamed into it. */
public final class OutputFiles {

    private static final String STAGE_PREFIX = ".itools-";

    private OutputFiles() {
    }

    /** Fails now if writing the file later would. It leaves nothing behind. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new CommandFailure("Cannot write " + file + ": it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new CommandFailure("Cannot write " + file + ": permission denied");
        }
        if (!isStream(file)) {
            writeAll(file, staged -> Files.delete(Files.createFile(staged)));
        }
    }

    /** Writes text in UTF-8. */
    public static void writeText(Path file, IOConsumer<Writer> content) {
        write(file, stream -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                content.accept(writer);
            }
        });
    }

    public static void write(Path file, IOConsumer<OutputStream> content) {
        IOConsumer<Path> writer = path -> {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
                content.accept(stream);
            }
        };
        if (isStream(file)) {
            attempt(file, file, writer);
        } else {
            writeAll(file, writer);
        }
    }

    /**
     * For a writer that wants a path, and may make several files.
     *
     * @param content given a path of the same name in an empty folder; all that it makes there lands beside {@code file}
     * @return the files that were written
     */
    public static List<Path> writeAll(Path file, IOConsumer<Path> content) {
        Path folder = file.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new CommandFailure("Cannot write " + file + ": there is no folder " + folder);
        }
        try {
            Path stage = Files.createTempDirectory(followed(file).getParent(), STAGE_PREFIX);
            try {
                attempt(file, stage.resolve(file.getFileName()), content);
                return publish(stage, file);
            } finally {
                PathUtils.deleteDirectory(stage);
            }
        } catch (IOException e) {
            throw new CommandFailure("Cannot write " + file, e);
        }
    }

    /** Whether the file is a pipe, a device or an open descriptor, such as /dev/stdout. These are written in place. */
    public static boolean isStream(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Files.exists(file) && (!Files.isRegularFile(file) || absolute.startsWith("/dev/fd") || absolute.startsWith("/proc")
                || absolute.startsWith("/dev/stdout") || absolute.startsWith("/dev/stderr"));
    }

    /** Whether the file is where the console's text would go, which must then stay away. */
    public static boolean isStandardOutput(Path file) {
        return List.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1").contains(file.toAbsolutePath().normalize().toString());
    }

    private static void attempt(Path file, Path place, IOConsumer<Path> content) {
        try {
            content.accept(place);
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailure("Cannot write " + file, e);
        } catch (PowsyblException e) {
            // A writer that was given only a stream cannot name the file.
            throw e.getCause() instanceof IOException cause && !(e instanceof CommandFailure) ? new CommandFailure("Cannot write " + file, cause) : e;
        }
    }

    private static List<Path> publish(Path stage, Path file) throws IOException {
        List<Path> staged;
        try (Stream<Path> files = Files.list(stage)) {
            staged = files.sorted().toList();
        }
        List<Path> targets = staged.stream().map(path -> file.resolveSibling(path.getFileName())).toList();
        for (int i = 0; i < staged.size(); i++) {
            prepare(staged.get(i), targets.get(i));
        }
        for (int i = 0; i < staged.size(); i++) {
            Files.move(staged.get(i), followed(targets.get(i)), StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
        return targets;
    }

    /** Puts the bytes on the disk before the name, and keeps the permissions of the file that is replaced. */
    private static void prepare(Path staged, Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new CommandFailure("Cannot write " + target + ": it is not an ordinary file");
        }
        try (FileChannel channel = FileChannel.open(staged, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
        PosixFileAttributeView replaced = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (replaced != null && Files.exists(target)) {
            Files.setPosixFilePermissions(staged, replaced.readAttributes().permissions());
        }
    }

    /** A link is written through, not replaced. */
    private static Path followed(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }
}
