package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import com.powsybl.iidm.network.Exporter;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.tools.ConversionToolUtils;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** Writes {@code --output-case-file}. */
final class CaseWriter {

    static final String FILE = "output-case-file";
    static final String FORMAT = "output-case-format";

    private static final Map<String, String> FORMAT_OF_EXTENSION = Map.of("xiidm", "XIIDM", "iidm", "XIIDM", "jiidm", "JIIDM", "json", "JIIDM",
            "biidm", "BIIDM", "uct", "UCTE", "mat", "MATPOWER");

    private final Path file;
    private final String format;
    private final Properties parameters;

    CaseWriter(Path file, Arguments arguments, ToolRunningContext context) throws IOException {
        this.file = file;
        if (OutputFiles.isStream(file)) {
            throw new CommandFailure("--" + FILE + ": " + file + " is not an ordinary file");
        }
        String extension = file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2|xz|zst|zip)$", "")
                .replaceFirst("^[^.]*$|^.*\\.", "");
        Optional<String> named = Optional.ofNullable(FORMAT_OF_EXTENSION.get(extension));
        String wanted = arguments.text(FORMAT).or(() -> named).orElse("XIIDM");
        format = Exporter.getFormats().stream().filter(wanted::equalsIgnoreCase).findFirst().orElseThrow(
                () -> new CommandFailure("--" + FORMAT + ": '" + wanted + "' is not one of " + Exporter.getFormats().stream().sorted().toList()));
        if (!named.orElse(format).equals(format)) {
            throw new CommandFailure("--" + FORMAT + " is " + format + ", but PowSyBl would take " + file + " for " + named.orElseThrow());
        }
        arguments.inputFile("export-parameters");
        parameters = ConversionToolUtils.readProperties(arguments.commandLine(), ConversionToolUtils.OptionType.EXPORT, context);
        if (!format.endsWith("IIDM")) {
            context.getErrorStream().println("warning: " + format + " has no place for the results. XIIDM, JIIDM and BIIDM keep them");
        }
    }

    static void addOptions(Options options) {
        options.addOption(AbstractTool.option(FILE, "FILE", "where to save the network, with the tables and the results attached"))
                .addOption(AbstractTool.option(FORMAT, "FORMAT", "XIIDM, JIIDM or BIIDM; by default what the file's name says, else XIIDM"))
                .addOption(ConversionToolUtils.createExportParametersFileOption())
                .addOption(ConversionToolUtils.createExportParameterOption());
    }

    List<Path> write(Network network) {
        return OutputFiles.writeAll(file, staged -> {
            try {
                network.write(format, parameters, staged);
            } catch (RuntimeException e) {
                throw new CommandFailure("Cannot write " + file, e);
            }
            keepTheGivenName(staged);
        });
    }

    /** An exporter puts its own extension in place of the user's. That is wanted only where the user gave none. */
    private static void keepTheGivenName(Path staged) throws IOException {
        List<Path> written;
        try (Stream<Path> files = Files.list(staged.getParent())) {
            written = files.toList();
        }
        if (written.size() == 1 && staged.getFileName().toString().contains(".")) {
            Files.move(written.get(0), staged);
        }
    }
}
