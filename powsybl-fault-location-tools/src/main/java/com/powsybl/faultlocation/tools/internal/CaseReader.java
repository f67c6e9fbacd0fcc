package com.powsybl.faultlocation.tools.internal;

import com.powsybl.commons.config.ModuleConfig;
import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.datasource.DataSource;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.ImportConfig;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.ImportersServiceLoader;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.NetworkFactory;
import com.powsybl.iidm.network.tools.ConversionToolUtils;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** Reads {@code --case-file} as PowSyBl does, but with a CGMES model's routes and a MATPOWER case's ohms unless told otherwise. */
public final class CaseReader {

    public static final String CASE_FILE = "case-file";

    private static final String CGMES_POST_PROCESSORS = "iidm.import.cgmes.post-processors";
    private static final String CGMES_GEOGRAPHY = "cgmesGLImport";
    private static final String MATPOWER_IN_PER_UNIT = "matpower.import.ignore-base-voltage";

    private final Path file;
    private final Properties parameters;
    private final ToolRunningContext context;
    private final List<SkippedInput> skipped = new ArrayList<>();

    public CaseReader(Arguments arguments, ToolRunningContext context) throws IOException {
        this.context = context;
        file = arguments.input(CASE_FILE).orElseThrow();
        arguments.inputFile("import-parameters");
        parameters = ConversionToolUtils.readProperties(arguments.commandLine(), ConversionToolUtils.OptionType.IMPORT, context);
    }

    /** Adds the option {@link #CASE_FILE} as the command defines it, and those of the importer. */
    public static void addOptions(Options options, Option caseFile) {
        options.addOption(caseFile).addOption(ConversionToolUtils.createImportParametersFileOption())
                .addOption(ConversionToolUtils.createImportParameterOption());
    }

    /** @param cgmesPostProcessors those that a CGMES model gets, whatever the user chose */
    public Network read(String... cgmesPostProcessors) {
        try {
            ReadOnlyDataSource source = DataSource.fromPath(file);
            Importer importer = Importer.find(source, new ImportersServiceLoader(), context.getShortTimeExecutionComputationManager(),
                    ImportConfig.load());
            if (importer == null) {
                throw new CommandFailure("by its name and its content it is in none of the formats "
                        + Importer.getFormats().stream().sorted().toList() + ". "
                        + "Its name must end as its format's do, such as .xiidm, .uct or .mat, and a zip must be named after the file in it");
            }
            if (importer.getFormat().equals("MATPOWER") && !userChose(MATPOWER_IN_PER_UNIT)) {
                parameters.put(MATPOWER_IN_PER_UNIT, "false");
            }
            boolean cgmes = importer.getFormat().equals("CGMES");
            boolean geography = cgmes && !userChose(CGMES_POST_PROCESSORS);
            if (cgmes) {
                Arrays.stream(cgmesPostProcessors).forEach(name -> addPostProcessor(parameters, name));
            }
            Network network = geography ? withGeography(importer, source) : importData(importer, source, parameters);
            if (NetworkLine.all(network).isEmpty()) {
                skipped.add(new SkippedInput(file.toString(), "The network has no lines"
                        + (cgmes ? ". For CGMES, give the folder or the zip that has all the model's files" : "")));
            }
            return network;
        } catch (RuntimeException e) {
            throw new CommandFailure("Cannot read the network " + file, IidmVersions.advice(file).<Throwable>map(CommandFailure::new).orElse(e));
        }
    }

    /** What of the file could not be used. */
    public List<SkippedInput> skipped() {
        return List.copyOf(skipped);
    }

    private static void addPostProcessor(Properties properties, String name) {
        String others = properties.getProperty(CGMES_POST_PROCESSORS,
                String.join(",", defaults().flatMap(module -> module.getOptionalStringListProperty(CGMES_POST_PROCESSORS)).orElse(List.of())));
        properties.put(CGMES_POST_PROCESSORS, others.isBlank() ? name : others + "," + name);
    }

    private boolean userChose(String parameter) {
        return parameters.containsKey(parameter) || defaults().filter(module -> module.hasProperty(parameter)).isPresent();
    }

    private static Optional<ModuleConfig> defaults() {
        return PlatformConfig.defaultConfig().getOptionalModuleConfig("import-export-parameters-default-value");
    }

    /** Geographic data that PowSyBl cannot read cost the coordinates, not the run. */
    private Network withGeography(Importer importer, ReadOnlyDataSource source) {
        Properties extended = new Properties();
        extended.putAll(parameters);
        addPostProcessor(extended, CGMES_GEOGRAPHY);
        try {
            return importData(importer, source, extended);
        } catch (RuntimeException e) {
            Network network = importData(importer, source, parameters);
            skipped.add(new SkippedInput(file.toString(), new CommandFailure("Its geographic data were not read", e).getMessage()));
            return network;
        }
    }

    private static Network importData(Importer importer, ReadOnlyDataSource source, Properties properties) {
        return importer.importData(source, NetworkFactory.findDefault(), properties, ReportNode.NO_OP);
    }
}
