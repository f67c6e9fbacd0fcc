package com.powsybl.faultlocation.tools.internal.records;

import com.google.auto.service.AutoService;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import com.powsybl.faultlocation.tools.internal.OutputFormat;
import com.powsybl.faultlocation.tools.internal.Progress;
import com.powsybl.tools.Tool;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The command {@code fault-records}: what is in a folder of records, and a table of measurement points to start from. */
@AutoService(Tool.class)
public final class FaultRecordsTool extends AbstractTool {

    private static final String RECORDS_DIR = Arguments.RECORDS_DIR;
    private static final String ENCODING = "encoding";
    private static final String OUTPUT_POINTS = "output-measurement-points";

    @Override
    public String getName() {
        return "fault-records";
    }

    @Override
    public String getDescription() {
        return "List the COMTRADE records in a folder, and the voltages and currents recognized in them";
    }

    @Override
    public Options getOptions() {
        return new Options()
                .addOption(requiredOption(RECORDS_DIR, "DIR", "the folder of records, searched in depth; or one record or zip archive"))
                .addOption(option(ENCODING, "NAME", "the encoding of the records' text, such as windows-1251 or GBK (default: detected)"))
                .addOption(option(OutputFormat.FILE_OPTION, "FILE", "write the list to this file"))
                .addOption(option(OutputFormat.FORMAT_OPTION, "FORMAT", "JSON or CSV (default: CSV for a .csv file, else JSON)"))
                .addOption(option(OUTPUT_POINTS, "CSV", "write a new table of measurement points, with a row for each feeder, to complete"));
    }

    @Override
    public String getUsageFooter() {
        return null;
    }

    @Override
    protected void execute(Arguments arguments, ToolRunningContext context) {
        Path folder = arguments.input(RECORDS_DIR).orElseThrow();
        RecordSource source = arguments.charset(ENCODING).map(charset -> Comtrade.folder(folder, charset)).orElseGet(() -> Comtrade.folder(folder));
        OutputFormat format = OutputFormat.of(arguments);
        Optional<Path> output = arguments.outputFile(OutputFormat.FILE_OPTION);
        Optional<Path> points = arguments.outputFile(OUTPUT_POINTS);
        points.ifPresent(table -> requireNew(table, output));

        Inventory inventory;
        try (Progress progress = Progress.on(context.getErrorStream())) {
            inventory = Inventory.of(progress.watch(source));
        }
        output.ifPresent(file -> OutputFiles.writeText(file, writer -> {
            if (format == OutputFormat.JSON) {
                InventoryJson.write(inventory, writer);
            } else {
                InventoryTables.writeCsv(inventory, writer);
            }
        }));
        points.ifPresent(file -> OutputFiles.writeText(file, writer -> PointsTemplate.write(inventory.records(), writer)));

        // An output that goes to a pipe must not be mixed with the table.
        boolean piped = Stream.concat(output.stream(), points.stream()).anyMatch(OutputFiles::isStream);
        InventoryTables.print(inventory, piped ? context.getErrorStream() : context.getOutputStream());
    }

    /** A table that exists may be one that the user has completed. */
    private static void requireNew(Path table, Optional<Path> output) {
        if (Files.exists(table) && !OutputFiles.isStream(table)) {
            throw new CommandFailure("--" + OUTPUT_POINTS + ": " + table + " exists, and is not replaced because it may have been completed");
        }
        if (output.filter(file -> file.toAbsolutePath().normalize().equals(table.toAbsolutePath().normalize())).isPresent()) {
            throw new CommandFailure("--" + OUTPUT_POINTS + " and --" + OutputFormat.FILE_OPTION + " name the same file");
        }
    }
}
