package com.powsybl.faultlocation.tools.internal;

import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.DefaultComputationManagerConfig;
import com.powsybl.tools.CommandLineTools;
import com.powsybl.tools.ToolInitializationContext;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.util.Arrays;

/** One run of itools inside the test's own JVM. */
public record Itools(int status, String out, String err) {

    public static Itools run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new CommandLineTools().run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), new Context(
                new PrintStream(out, true, StandardCharsets.UTF_8), new PrintStream(err, true, StandardCharsets.UTF_8)));
        return new Itools(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private record Context(PrintStream getOutputStream, PrintStream getErrorStream) implements ToolInitializationContext {

        @Override
        public Options getAdditionalOptions() {
            return new Options();
        }

        @Override
        public FileSystem getFileSystem() {
            return FileSystems.getDefault();
        }

        @Override
        public ComputationManager createShortTimeExecutionComputationManager(CommandLine line) {
            return DefaultComputationManagerConfig.load().createShortTimeExecutionComputationManager();
        }

        @Override
        public ComputationManager createLongTimeExecutionComputationManager(CommandLine line) {
            return createShortTimeExecutionComputationManager(line);
        }
    }
}
