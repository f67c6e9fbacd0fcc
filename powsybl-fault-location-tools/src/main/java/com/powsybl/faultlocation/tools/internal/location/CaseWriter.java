package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import com.powsybl.faultlocation.tools.internal.InertText;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import com.powsybl.iidm.network.Exporter;
import com.powsybl.iidm.network.tools.ConversionToolUtils;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;
import org.apache.commons.io.FilenameUtils;

import java.io.IOException;
import java.io.PrintStream;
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

    private static final String COMPRESSED = "\\.(gz|bz2|xz|zst|zip)$";
    /** PowSyBl leaves these files beside each tar archive that it writes. */
    private static final List<String> LEFTOVERS = List.of("tmp_%s", "tmp_stream_%s.stream");
    private static final Map<String, String> FORMAT_OF_EXTENSION = Map.of("xiidm", "XIIDM", "iidm", "XIIDM", "jiidm", "JIIDM", "json", "JIIDM",
            "biidm", "BIIDM", "bin", "BIIDM", "uct", "UCTE", "mat", "MATPOWER");

    private final Path file;
    private final String format;
    private final Properties parameters;
    private final PrintStream warnings;

    CaseWriter(Path file, Arguments arguments, ToolRunningContext context) throws IOException {
        this.file = file;
        warnings = context.getErrorStream();
        if (OutputFiles.isStream(file)) {
            throw new CommandFailure("--" + FILE + ": " + file + " is not an ordinary file");
        }
        String extension = file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst(COMPRESSED, "").replaceFirst("^[^.]*$|^.*\\.", "");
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
            warnings.println("warning: " + format + " has no place for the results. XIIDM, JIIDM and BIIDM keep them");
        } else if (!isFoundByItsName()) {
            warnings.println("warning: PowSyBl will not read " + InertText.forTerminal(file.toString()) + " until its name ends in ."
                    + format.toLowerCase(Locale.ROOT));
        }
    }

    /** The importers go by the extension, in lower case. An archive, and a name without an extension, get the format's own. */
    private boolean isFoundByItsName() {
        String name = file.getFileName().toString();
        String extension = FilenameUtils.getExtension(name.replaceFirst(COMPRESSED, ""));
        return !name.contains(".") || name.endsWith(".zip") || extension.equals("tar")
                || format.equals(extension.equals("xml") ? "XIIDM" : FORMAT_OF_EXTENSION.get(extension));
    }

    static void addOptions(Options options) {
        options.addOption(AbstractTool.option(FILE, "FILE", "where to save the network, with the tables and the results attached"))
                .addOption(AbstractTool.option(FORMAT, "FORMAT", "XIIDM, JIIDM or BIIDM; by default what the file's name says, else XIIDM"))
                .addOption(ConversionToolUtils.createExportParametersFileOption())
                .addOption(ConversionToolUtils.createExportParameterOption());
    }

    List<Path> write(Run run) {
        if (!run.parameters().isAttachResults()) {
            warnings.println("warning: the network is saved without this run's results, because the parameter attachResults is false");
        }
        return OutputFiles.writeAll(file, staged -> {
            try {
                run.network().write(format, parameters, staged);
            } catch (RuntimeException e) {
                throw new CommandFailure("Cannot write " + file, e);
            }
            for (String leftover : LEFTOVERS) {
                Files.deleteIfExists(staged.resolveSibling(leftover.formatted(staged.getFileName())));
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
