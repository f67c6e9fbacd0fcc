package com.powsybl.faultlocation.tools.internal.records;

import com.google.auto.service.AutoService;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CaseReader;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.ConsoleText;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import com.powsybl.faultlocation.tools.internal.OutputFormat;
import com.powsybl.faultlocation.tools.internal.Progress;
import com.powsybl.faultlocation.tools.internal.proposal.CgmesLineData;
import com.powsybl.faultlocation.tools.internal.proposal.LineDataProposal;
import com.powsybl.faultlocation.tools.internal.proposal.PointProposer;
import com.powsybl.iidm.network.Network;
import com.powsybl.tools.Tool;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The command {@code fault-records}: what is in a folder of records, and the tables that it suggests for a network. */
@AutoService(Tool.class)
public final class FaultRecordsTool extends AbstractTool {

    private static final String RECORDS_DIR = Arguments.RECORDS_DIR;
    private static final String ENCODING = "encoding";
    private static final String OUTPUT_POINTS = "output-measurement-points";
    private static final String OUTPUT_LINE_DATA = "output-line-data";

    @Override
    public String getName() {
        return "fault-records";
    }

    @Override
    public String getDescription() {
        return "List the COMTRADE records in a folder, and propose their measurement points on a network";
    }

    @Override
    public Options getOptions() {
        Options options = new Options()
                .addOption(requiredOption(RECORDS_DIR, "DIR", "the folder of records, searched in depth; or one record or zip archive"))
                .addOption(option(ENCODING, "NAME", "the encoding of the records' text, such as windows-1251 or GBK (default: detected)"))
                .addOption(option(OutputFormat.FILE_OPTION, "FILE", "write the list to this file"))
                .addOption(option(OutputFormat.FORMAT_OPTION, "FORMAT", "JSON or CSV (default: CSV for a .csv file, else JSON)"))
                .addOption(option(OUTPUT_POINTS, "CSV", "write a new table of measurement points, with a row for each feeder"))
                .addOption(option(OUTPUT_LINE_DATA, "CSV", "write a new table of line data to start from, with a row for each line of the network"));
        CaseReader.addOptions(options, option(CaseReader.CASE_FILE, "FILE", "the network, on which to propose each feeder's line and side"));
        return options;
    }

    @Override
    public String getUsageFooter() {
        return null;
    }

    @Override
    protected void execute(Arguments arguments, ToolRunningContext context) throws IOException {
        Path folder = arguments.input(RECORDS_DIR).orElseThrow();
        RecordSource source = arguments.charset(ENCODING).map(charset -> Comtrade.folder(folder, charset)).orElseGet(() -> Comtrade.folder(folder));
        OutputFormat format = OutputFormat.of(arguments);
        Optional<Path> output = arguments.outputFile(OutputFormat.FILE_OPTION);
        Stream.of(OUTPUT_LINE_DATA, "I", "import-parameters").forEach(option -> arguments.requireWith(option, CaseReader.CASE_FILE));
        Optional<CaseReader> caseReader = arguments.text(CaseReader.CASE_FILE).isEmpty() ? Optional.empty()
                : Optional.of(new CaseReader(arguments, context));
        Optional<Path> pointsFile = newTable(arguments, OUTPUT_POINTS);
        Optional<Path> lineDataFile = newTable(arguments, OUTPUT_LINE_DATA);
        requireDistinct(arguments, List.of(CaseReader.CASE_FILE, OUTPUT_POINTS, OUTPUT_LINE_DATA, OutputFormat.FILE_OPTION));

        Inventory inventory;
        Optional<PointProposer> proposer = Optional.empty();
        Optional<LineDataProposal> lineData = Optional.empty();
        try (Progress progress = Progress.on(context.getErrorStream())) {
            caseReader.ifPresent(reader -> progress.stage("Reading the network"));
            Optional<Network> network = caseReader.map(reader -> reader.read(CgmesLineData.POST_PROCESSOR));
            inventory = Inventory.of(progress.watch(source));
            if (network.isPresent()) {
                progress.stage("Proposing the tables");
                LineModels models = new LineModels(network.get(), FaultLocationParameters.load().getImpedanceConvention(), Map.of());
                proposer = Optional.of(new PointProposer(network.get(), models, inventory.survey().feeders()));
                Set<String> recorded = proposer.get().recordedLines();
                lineData = lineDataFile.map(file -> new LineDataProposal(network.get(), models, recorded));
            }
        }
        PointsTable points = new PointsTable(inventory.survey().feeders(), proposer);
        output.ifPresent(file -> OutputFiles.writeText(file, writer -> {
            if (format == OutputFormat.JSON) {
                InventoryJson.write(inventory, writer);
            } else {
                InventoryTables.writeCsv(inventory, writer);
            }
        }));
        pointsFile.ifPresent(file -> OutputFiles.writeText(file, points::write));
        lineData.ifPresent(table -> OutputFiles.writeText(lineDataFile.orElseThrow(), table::write));

        // An output that goes to a pipe must not be mixed with the table.
        boolean piped = Stream.of(output, pointsFile, lineDataFile).flatMap(Optional::stream).anyMatch(OutputFiles::isStream);
        PrintStream out = piped ? context.getErrorStream() : context.getOutputStream();
        caseReader.ifPresent(reader -> reader.skipped().forEach(input -> ConsoleText.print(out, 0, input.file() + ": " + input.reason())));
        InventoryTables.print(inventory, points, out);
        if (inventory.records().isEmpty() && inventory.skipped().isEmpty()) {
            ConsoleText.print(out, 0, folder + ": " + ConsoleMessages.NO_RECORDS);
        }
        proposer.ifPresent(present -> out.println(points.summary() + (pointsFile.isEmpty() ? " --" + OUTPUT_POINTS + " writes them." : "")));
        lineData.ifPresent(table -> out.println(table.summary()));
    }

    /** A table that exists may be one that the user has completed. */
    private static Optional<Path> newTable(Arguments arguments, String option) {
        OutputFormat.refuseWorkbook(arguments, option);
        Optional<Path> table = arguments.outputFile(option);
        if (table.filter(file -> Files.exists(file) && !OutputFiles.isStream(file)).isPresent()) {
            throw new CommandFailure("--" + option + ": " + table.get() + " exists, and is not replaced because it may have been completed");
        }
        return table;
    }

    private static void requireDistinct(Arguments arguments, List<String> options) {
        Map<Path, String> optionOfFile = new HashMap<>();
        for (String option : options) {
            arguments.path(option).map(file -> optionOfFile.put(file.toAbsolutePath().normalize(), option)).ifPresent(other -> {
                throw new CommandFailure("--" + other + " and --" + option + " name the same file");
            });
        }
    }
}
