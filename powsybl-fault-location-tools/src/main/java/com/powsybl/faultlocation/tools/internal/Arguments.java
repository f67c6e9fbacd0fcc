package com.powsybl.faultlocation.tools.internal;

import org.apache.commons.cli.CommandLine;
import org.apache.commons.io.FilenameUtils;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The values of a command's options. A wrong one is a {@link CommandFailure} that names the option. */
public final class Arguments {

    public static final String RECORDS_DIR = "records-dir";

    /** A zip that is named as a network, such as {@code grid.xiidm.zip}, is an earlier output. */
    private static final Pattern RECORD_NAME = Pattern.compile("(?is).*\\.(cfg|dat|cff|hdr|inf|zic)|.*(?<!iidm)\\.zip");

    private final CommandLine line;
    private final FileSystem fileSystem;

    Arguments(CommandLine line, FileSystem fileSystem) {
        if (!line.getArgList().isEmpty()) {
            throw new CommandFailure("'" + line.getArgList().get(0) + "' belongs to no option. Put quotes around a name that has spaces");
        }
        this.line = line;
        this.fileSystem = fileSystem;
    }

    /** The parsed line, for PowSyBl's own options. */
    public CommandLine commandLine() {
        return line;
    }

    public Optional<String> text(String option) {
        String[] values = line.getOptionValues(option);
        if (values == null) {
            return Optional.empty();
        }
        if (values.length > 1) {
            throw new CommandFailure("--" + option + " is given more than once");
        }
        if (values[0].isBlank()) {
            throw new CommandFailure("--" + option + " is empty");
        }
        return Optional.of(values[0]);
    }

    public Optional<Path> path(String option) {
        try {
            return text(option).map(fileSystem::getPath);
        } catch (InvalidPathException e) {
            throw new CommandFailure("--" + option + " is not a file name that this system and its locale allow", e);
        }
    }

    /** A file or a folder that exists and can be read. */
    public Optional<Path> input(String option) {
        Optional<Path> input = path(option);
        input.ifPresent(path -> {
            require(!Files.notExists(path), option, path, "does not exist");
            require(Files.isReadable(path), option, path, "cannot be read");
        });
        return input;
    }

    public Optional<Path> inputFile(String option) {
        Optional<Path> file = input(option);
        file.ifPresent(path -> require(!Files.isDirectory(path), option, path, "is a folder, not a file"));
        return file;
    }

    /** A file that can be written. Ask for it before the work, so that no long run is lost to a typing error. */
    public Optional<Path> outputFile(String option) {
        Optional<Path> file = path(option);
        file.ifPresent(path -> checkOutput(option, path));
        return file;
    }

    /** Fails if the file cannot be written, or is one of the records, of which there may be no other copy. */
    public void checkOutput(String option, Path file) {
        OutputFiles.checkWritable(file);
        try {
            Optional<Path> records = path(RECORDS_DIR).filter(Files::exists);
            if (records.isPresent() && Files.isRegularFile(file) && RECORD_NAME.matcher(file.getFileName().toString()).matches()) {
                Path real = records.get().toRealPath();
                // The files of one record differ only in their extensions.
                boolean isRecord = Files.isDirectory(real) ? file.toRealPath().startsWith(real) : stem(file.toRealPath()).equals(stem(real));
                require(!isRecord, option, file, "may be one of the records of --" + RECORDS_DIR + ", and is not replaced");
            }
        } catch (IOException e) {
            throw new CommandFailure("Cannot write " + file, e);
        }
    }

    private static String stem(Path file) {
        return FilenameUtils.removeExtension(file.toString());
    }

    /** One of an enum's constants, in any letter case and with hyphens for underscores. */
    public <E extends Enum<E>> Optional<E> choice(String option, Class<E> type) {
        return text(option).map(value -> Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equals(value.toUpperCase(Locale.ROOT).replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new CommandFailure(
                        "--" + option + ": '" + value + "' is not one of " + Arrays.toString(type.getEnumConstants()))));
    }

    public Optional<Charset> charset(String option) {
        return text(option).map(name -> {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new CommandFailure("--" + option + ": '" + name + "' is not a known encoding, such as UTF-8, windows-1251 or GBK");
            }
        });
    }

    /** Refuses an option that would have no effect without another. */
    public void requireWith(String option, String needed) {
        if (line.hasOption(option) && !line.hasOption(needed)) {
            throw new CommandFailure((option.length() == 1 ? "-" : "--") + option + " needs --" + needed);
        }
    }

    private static void require(boolean condition, String option, Path path, String problem) {
        if (!condition) {
            throw new CommandFailure("--" + option + ": " + path + " " + problem);
        }
    }
}
