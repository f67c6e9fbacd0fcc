package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CaseReader;
import com.powsybl.faultlocation.tools.internal.CommandFailure;
import com.powsybl.faultlocation.tools.internal.GeoJsonExport;
import com.powsybl.faultlocation.tools.internal.InertText;
import com.powsybl.faultlocation.tools.internal.OutputFiles;
import com.powsybl.faultlocation.tools.internal.OutputFormat;
import com.powsybl.faultlocation.tools.internal.Progress;
import com.powsybl.faultlocation.tools.internal.report.HtmlReport;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the user asked to be written. It is all checked before the run, and one output that fails after it does not cost the others. */
final class Outputs {

    private static final String REPORT_FILE = "report-file";
    private static final String GEOJSON_FILE = "geojson-file";
    private static final String OUTPUT_LINE_DATA = "output-line-data";

    /** Writes one file. */
    @FunctionalInterface
    private interface Content {
        void write(Run run, OutputStream stream) throws IOException;
    }

    private final Arguments arguments;
    private final ToolRunningContext context;
    private final List<Function<Run, List<Path>>> writers = new ArrayList<>();
    private final Map<Path, String> optionOfFile = new HashMap<>();
    private boolean standardOutputTaken;

    /** The inputs are the options whose files must not be overwritten. The network may be, by its own output. */
    Outputs(Arguments arguments, ToolRunningContext context, List<String> inputs) throws IOException {
        this.arguments = arguments;
        this.context = context;
        inputs.forEach(this::protect);
        List.of(CaseWriter.FORMAT, "E", "export-parameters").forEach(option -> arguments.requireWith(option, CaseWriter.FILE));
        Optional<Path> caseFile = arguments.path(CaseWriter.FILE).map(file -> claim(CaseWriter.FILE, file));
        protect(CaseReader.CASE_FILE);

        if (OutputFormat.of(arguments) == OutputFormat.JSON) {
            add(OutputFormat.FILE_OPTION, (run, stream) -> FaultLocationJson.write(run.result(), stream));
        } else {
            addCsv(arguments.path(OutputFormat.FILE_OPTION).orElseThrow());
        }
        if (caseFile.isPresent()) {
            CaseWriter writer = new CaseWriter(caseFile.get(), arguments, context);
            writers.add(writer::write);
        }
        add(OUTPUT_LINE_DATA, LineDataCsv::write);
        add(GEOJSON_FILE, (run, stream) -> GeoJsonExport.write(stream, run.result(),
                new NetworkGeography(run.network(), run.input())));
        add(REPORT_FILE, (run, stream) -> HtmlReport.write(stream, run.network(), run.input(), run.parameters(), run.result(),
                context.getShortTimeExecutionComputationManager().getExecutor()));
    }

    static void addOptions(Options options) {
        options.addOption(AbstractTool.option(OutputFormat.FILE_OPTION, "FILE", "where to write the result"))
                .addOption(AbstractTool.option(OutputFormat.FORMAT_OPTION, "FORMAT", "JSON or CSV; by default CSV for a .csv file, else JSON"))
                .addOption(AbstractTool.option(REPORT_FILE, "HTML", "where to write the incident report, one self-contained page"))
                .addOption(AbstractTool.option(GEOJSON_FILE, "FILE", "where to write the located faults as GeoJSON"))
                .addOption(AbstractTool.option(OUTPUT_LINE_DATA, "CSV", "where to write the measured values as a line-data table"));
        CaseWriter.addOptions(options);
    }

    /** Whether an output draws what stands behind the events. */
    boolean showEvidence() {
        return arguments.path(REPORT_FILE).isPresent();
    }

    /** Writes the files, prints the result, and then fails if a file did. */
    void deliver(Run run, Progress progress) {
        progress.stage("Writing the outputs");
        if (standardOutputTaken) {
            progress.close();
        }
        List<Path> written = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (Function<Run, List<Path>> writer : writers) {
            try {
                written.addAll(writer.apply(run));
            } catch (RuntimeException e) {
                failures.add(e);
            }
        }
        progress.close();
        if (!standardOutputTaken) {
            new ResultPrinter(context.getOutputStream(), run).print();
            written.forEach(file -> context.getOutputStream().println("Wrote " + InertText.forTerminal(file.toString())));
        }
        if (!failures.isEmpty()) {
            failures.subList(1, failures.size()).forEach(other -> new CommandFailure("", other).printStackTrace(context.getErrorStream()));
            throw failures.get(0);
        }
    }

    /** An output of one file, if its option is given. */
    private void add(String option, Content content) {
        arguments.path(option).map(file -> claim(option, file)).ifPresent(file -> writers.add(run -> {
            OutputFiles.write(file, stream -> content.write(run, stream));
            return List.of(file);
        }));
    }

    private void addCsv(Path file) {
        claim(OutputFormat.FILE_OPTION, file);
        if (OutputFiles.isStream(file)) {
            context.getErrorStream().println("warning: only the events go to a pipe as CSV. JSON has the whole result");
        } else {
            ResultCsv.companions(file).forEach(companion -> claim(OutputFormat.FILE_OPTION, companion));
        }
        writers.add(run -> ResultCsv.write(run.result(), file));
    }

    private void protect(String option) {
        arguments.path(option).ifPresent(file -> optionOfFile.putIfAbsent(identity(file), option));
    }

    private Path claim(String option, Path file) {
        arguments.checkOutput(option, file);
        standardOutputTaken |= OutputFiles.isStandardOutput(file);
        String other = OutputFiles.isStream(file) ? null : optionOfFile.put(identity(file), option);
        if (other != null) {
            throw new CommandFailure("--" + option + " would overwrite " + file + ", which is the file of --" + other);
        }
        return file;
    }

    private static Path identity(Path file) {
        try {
            return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
        } catch (IOException e) {
            // A pipe has no real path.
            return file;
        }
    }
}
