package com.powsybl.faultlocation.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.ParameterShape;
import com.powsybl.faultlocation.internal.format.ResultShapes;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Function;

/**
 * Results and parameters as versioned JSON in UTF-8. A file is written whole or not at all, and a stream is left open.
 * Every failure is a {@link PowsyblException} that names the file, the place and the cause.
 */
public final class FaultLocationJson {

    private static final String STREAM = "JSON stream";

    /** The fast writer also prints a double the same way on every JDK. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE).enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET).disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

    private FaultLocationJson() {
    }

    public static void write(FaultLocationResult result, Path file) {
        writeFile(ResultShapes.FORMAT, result, file);
    }

    public static void write(FaultLocationResult result, OutputStream out) {
        writeStream(ResultShapes.FORMAT, result, out);
    }

    public static void write(FaultLocationParameters parameters, Path file) {
        writeFile(ParameterShape.FORMAT, parameters, file);
    }

    public static void write(FaultLocationParameters parameters, OutputStream out) {
        writeStream(ParameterShape.FORMAT, parameters, out);
    }

    public static FaultLocationResult readResult(Path file) {
        return readFile(file, in -> readResult(in, file.toString()));
    }

    public static FaultLocationResult readResult(InputStream in) {
        return readResult(in, STREAM);
    }

    /** Reads parameters. What the file leaves out has its built-in default. */
    public static FaultLocationParameters readParameters(Path file) {
        return update(new FaultLocationParameters(), file);
    }

    /** Reads parameters. What the stream leaves out has its built-in default. */
    public static FaultLocationParameters readParameters(InputStream in) {
        return update(new FaultLocationParameters(), in);
    }

    /** Sets the parameters that the file names, and returns the same instance. After an error it is unchanged. */
    public static FaultLocationParameters update(FaultLocationParameters parameters, Path file) {
        return readFile(file, in -> update(parameters, in, file.toString()));
    }

    /** Sets the parameters that the stream names, and returns the same instance. After an error it is unchanged. */
    public static FaultLocationParameters update(FaultLocationParameters parameters, InputStream in) {
        return update(parameters, in, STREAM);
    }

    private static FaultLocationResult readResult(InputStream in, String source) {
        return read(ResultShapes.FORMAT, FaultLocationResult.builder(), in, source);
    }

    private static FaultLocationParameters update(FaultLocationParameters parameters, InputStream in, String source) {
        FaultLocationParameters draft = ParameterShape.copy(parameters, new FaultLocationParameters());
        return ParameterShape.copy(read(ParameterShape.FORMAT, draft, in, source), parameters);
    }

    private static <T> T readFile(Path file, Function<InputStream, T> reader) {
        try (InputStream in = Files.newInputStream(file)) {
            return reader.apply(in);
        } catch (IOException e) {
            throw failure("read", file.toString(), e);
        }
    }

    private static <T> T read(Format<T> format, Object builder, InputStream in, String source) {
        try (JsonParser json = FACTORY.createParser(in)) {
            return new ShapeReader(json, source).readDocument(format, builder);
        } catch (IOException e) {
            throw failure("read", source, e);
        }
    }

    private static <T> void writeStream(Format<T> format, T value, OutputStream out) {
        try {
            write(format, value, out);
        } catch (IOException e) {
            throw failure("write", STREAM, e);
        }
    }

    private static <T> void writeFile(Format<T> format, T value, Path file) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                writeInPlace(format, value, file);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                writeInPlace(format, value, draft);
                Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure("write", file.toString(), e);
        }
    }

    private static <T> void writeInPlace(Format<T> format, T value, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            write(format, value, out);
        }
    }

    private static <T> void write(Format<T> format, T value, OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators).withObjectIndenter(indenter).withArrayIndenter(indenter));
            new ShapeWriter(json).writeDocument(format, value);
        }
    }

    private static PowsyblException failure(String verb, String source, IOException e) {
        String cause = e.getMessage();
        if (e instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        }
        return new PowsyblException("Cannot " + verb + " " + source + ": " + cause, e);
    }
}
