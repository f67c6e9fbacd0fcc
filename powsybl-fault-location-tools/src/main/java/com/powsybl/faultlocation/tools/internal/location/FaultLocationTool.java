package com.powsybl.faultlocation.tools.internal.location;

import com.google.auto.service.AutoService;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.internal.run.EvidenceStore;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.recording.RecordSource;
import com.powsybl.faultlocation.tools.internal.AbstractTool;
import com.powsybl.faultlocation.tools.internal.Arguments;
import com.powsybl.faultlocation.tools.internal.CaseReader;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.Progress;
import com.powsybl.iidm.network.Network;
import com.powsybl.tools.Tool;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.Options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** The command {@code fault-location}. */
@AutoService(Tool.class)
public final class FaultLocationTool extends AbstractTool {

    private static final String RECORDS_DIR = Arguments.RECORDS_DIR;
    private static final String MEASUREMENT_POINTS = "measurement-points";
    private static final String LINE_DATA = "line-data";
    private static final String PHASORS_FILE = "phasors-file";
    private static final String TOWERS_FILE = "towers-file";
    private static final String PARAMETERS_FILE = "parameters-file";
    private static final String METHOD = "method";
    private static final String ENCODING = "encoding";

    @Override
    public String getName() {
        return "fault-location";
    }

    @Override
    public String getDescription() {
        return "Locate faults on lines from disturbance records, and measure the lines' parameters";
    }

    @Override
    public Options getOptions() {
        Options options = new Options()
                .addOption(option(RECORDS_DIR, "DIR", "the folder of COMTRADE records, searched in depth; or one record or archive"))
                .addOption(option(MEASUREMENT_POINTS, "CSV", "the table that ties recorders to the ends of lines"))
                .addOption(option(LINE_DATA, "CSV", "the table of the lines' lengths, sections and zero sequence"))
                .addOption(option(PHASORS_FILE, "CSV", "the table of phasors, for faults that have no records"))
                .addOption(option(TOWERS_FILE, "CSV", "the table of towers"))
                .addOption(option(PARAMETERS_FILE, "JSON", "parameters that override the configuration"))
                .addOption(option(METHOD, "METHOD", "the method that gives the answer; overrides the parameters"))
                .addOption(option(ENCODING, "CHARSET", "the encoding of records and tables, if it is not to be detected"));
        TimeBounds.addOptions(options);
        CaseReader.addOptions(options, requiredOption(CaseReader.CASE_FILE, "FILE", "the network, in any format that PowSyBl imports"));
        Outputs.addOptions(options);
        return options;
    }

    @Override
    public String getUsageFooter() {
        return "Where METHOD is one of " + EnumSet.range(LocationMethod.JOINT, LocationMethod.ONE_END)
                + ". With no records and no phasors, the lines are measured from the network's P, Q and V.";
    }

    @Override
    protected void execute(Arguments arguments, ToolRunningContext context) throws IOException {
        CaseReader caseReader = new CaseReader(arguments, context);
        Optional<Path> records = arguments.input(RECORDS_DIR);
        Optional<Path> points = arguments.inputFile(MEASUREMENT_POINTS);
        Optional<Path> lineData = arguments.inputFile(LINE_DATA);
        Optional<Path> phasors = arguments.inputFile(PHASORS_FILE);
        Optional<Path> towers = arguments.inputFile(TOWERS_FILE);
        Optional<Charset> encoding = arguments.charset(ENCODING);
        Optional<TimeBounds> bounds = TimeBounds.of(arguments);
        FaultLocationParameters parameters = parameters(arguments);
        Outputs outputs = new Outputs(arguments, context, List.of(MEASUREMENT_POINTS, LINE_DATA, PHASORS_FILE, TOWERS_FILE, PARAMETERS_FILE));

        try (Progress progress = Progress.on(context.getErrorStream())) {
            Optional<RecordSource> source = records.map(folder -> new ListedAhead(encoding.map(charset -> Comtrade.folder(folder, charset))
                    .orElseGet(() -> Comtrade.folder(folder))));
            progress.stage("Reading the network");
            Network network = caseReader.read();

            progress.stage("Reading the tables");
            FaultLocationTables tables = encoding.map(charset -> FaultLocationTables.of(network, charset))
                    .orElseGet(() -> FaultLocationTables.of(network));
            FaultLocationInput.Builder input = FaultLocationInput.builder();
            points.ifPresent(tables::loadMeasurementPoints);
            lineData.ifPresent(tables::loadLineData);
            phasors.map(tables::readPhasors).map(sets -> bounds.map(time -> time.within(sets)).orElse(sets)).ifPresent(input::setPhasors);
            towers.map(tables::readTowers).ifPresent(input::setTowers);
            source.map(all -> bounds.map(time -> all.between(time.from(), time.to())).orElse(all)).map(progress::watch).ifPresent(input::setRecords);
            FaultLocationInput whole = tables.addTo(input.build());

            if (outputs.showEvidence()) {
                EvidenceStore.addTo(parameters);
            }
            progress.stage("Measuring the lines");
            FaultLocationResult result = FaultLocation.run(network, network.getVariantManager().getWorkingVariantId(), whole, parameters,
                    context.getShortTimeExecutionComputationManager(), ReportNode.NO_OP);
            List<SkippedInput> skipped = new ArrayList<>(caseReader.skipped());
            skipped.addAll(tables.addSkippedTo(result).getSkipped());
            if (result.getEvents().isEmpty() && source.filter(folder -> folder.list(other -> { }).isEmpty()).isPresent()) {
                skipped.add(new SkippedInput(records.orElseThrow().toString(), ConsoleMessages.NO_RECORDS));
            }
            outputs.deliver(new Run(network, whole, parameters, result.toBuilder().setSkipped(skipped).build()), progress);
        }
    }

    private static FaultLocationParameters parameters(Arguments arguments) {
        FaultLocationParameters parameters = FaultLocationParameters.load();
        arguments.inputFile(PARAMETERS_FILE).ifPresent(file -> FaultLocationJson.update(parameters, file));
        arguments.choice(METHOD, LocationMethod.class).ifPresent(parameters::setMethod);
        return parameters;
    }
}
