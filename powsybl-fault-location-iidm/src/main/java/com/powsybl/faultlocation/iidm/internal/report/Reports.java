package com.powsybl.faultlocation.iidm.internal.report;

import com.google.auto.service.AutoService;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.commons.report.ReportNodeAdder;
import com.powsybl.commons.report.ReportResourceBundle;
import com.powsybl.commons.report.TypedValue;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.iidm.network.Line;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The functional log. Each message names its bundle, so it has its text whichever bundles the root node was given. */
@AutoService(ReportResourceBundle.class)
public final class Reports implements ReportResourceBundle {

    private static final Logger LOGGER = LoggerFactory.getLogger(Reports.class);
    private static final String BUNDLE = "com.powsybl.faultlocation.iidm.reports";
    private static final String LINE_ID = "lineId";
    private static final String REASON = "reason";

    @Override
    public String getBaseName() {
        return BUNDLE;
    }

    /** Reports what a run found. */
    public static void run(ReportNode parent, String networkId, FaultLocationResult result) {
        long located = result.getEvents().stream().filter(event -> event.getStatus() == EventStatus.LOCATED).count();
        long estimated = result.getLines().stream().filter(line -> line.getStatus() == LineStatus.ESTIMATED).count();
        LOGGER.info("Fault location on network {}: {} of {} events located, {} of {} lines estimated, {} inputs skipped", networkId, located,
                result.getEvents().size(), estimated, result.getLines().size(), result.getSkipped().size());
        if (parent == ReportNode.NO_OP) {
            return;
        }
        ReportNode node = message(parent, "run").withUntypedValue("networkId", networkId).add();
        message(node, "summary").withUntypedValue("located", located).withUntypedValue("events", result.getEvents().size())
                .withUntypedValue("estimated", estimated).withUntypedValue("lines", result.getLines().size())
                .withUntypedValue("skipped", result.getSkipped().size()).withSeverity(TypedValue.INFO_SEVERITY).add();
        result.getEvents().forEach(event -> event(node, event));
        result.getLines().stream().filter(LineEstimate::isModelInDoubt).forEach(line -> message(node, "modelInDoubt")
                .withUntypedValue(LINE_ID, line.getLineId()).withUntypedValue("disagreement", rounded(line.getDisagreement().orElseThrow()))
                .withSeverity(TypedValue.WARN_SEVERITY).add());
        result.getLines().stream().filter(line -> !line.getSuspectReadings().isEmpty()).forEach(line -> message(node, "badReading")
                .withUntypedValue(LINE_ID, line.getLineId()).withUntypedValue("readings", line.getSuspectReadings().toString())
                .withSeverity(TypedValue.WARN_SEVERITY).add());
        result.getSkipped().forEach(input -> skipped(node, input));
    }

    public static void skipped(ReportNode parent, SkippedInput input) {
        message(parent, "skipped").withTypedValue("file", input.file(), TypedValue.FILENAME).withUntypedValue(REASON, input.reason())
                .withSeverity(TypedValue.WARN_SEVERITY).add();
    }

    /** Reports that a line, which still has its old values, takes new ones. */
    public static void lineUpdated(ReportNode parent, Line line, double r, double x, double b) {
        message(parent, "lineUpdated").withUntypedValue(LINE_ID, line.getId())
                .withTypedValue("oldR", line.getR(), TypedValue.RESISTANCE).withTypedValue("r", r, TypedValue.RESISTANCE)
                .withTypedValue("oldX", line.getX(), TypedValue.REACTANCE).withTypedValue("x", x, TypedValue.REACTANCE)
                .withTypedValue("oldB", line.getB1() + line.getB2(), TypedValue.SUSCEPTANCE).withTypedValue("b", b, TypedValue.SUSCEPTANCE)
                .withSeverity(TypedValue.INFO_SEVERITY).add();
    }

    public static void zeroSequenceUpdated(ReportNode parent, String lineId, double r0, double x0) {
        message(parent, "zeroSequenceUpdated").withUntypedValue(LINE_ID, lineId).withTypedValue("r0", r0, TypedValue.RESISTANCE)
                .withTypedValue("x0", x0, TypedValue.REACTANCE).withSeverity(TypedValue.INFO_SEVERITY).add();
    }

    public static void lineKept(ReportNode parent, String lineId, String reason) {
        message(parent, "lineKept").withUntypedValue(LINE_ID, lineId).withUntypedValue(REASON, reason).withSeverity(TypedValue.WARN_SEVERITY).add();
    }

    public static void linesUpdated(ReportNode parent, int count) {
        LOGGER.info("{} lines took their estimated parameters", count);
        message(parent, "linesUpdated").withUntypedValue("count", count).withSeverity(TypedValue.INFO_SEVERITY).add();
    }

    private static void event(ReportNode parent, FaultEvent event) {
        ReportNodeAdder adder;
        if (event.getStatus() == EventStatus.LOCATED) {
            double distance = event.getDistance().orElse(Double.NaN);
            adder = message(parent, "located").withUntypedValue("faultType", event.getFaultType().map(Enum::name).orElse("?"))
                    .withUntypedValue("percent", rounded(100 * distance))
                    .withUntypedValue("percentLow", rounded(100 * event.getDistanceLow().orElse(distance)))
                    .withUntypedValue("percentHigh", rounded(100 * event.getDistanceHigh().orElse(distance)));
        } else {
            adder = message(parent, "notLocated").withUntypedValue("status", event.getStatus().name())
                    .withUntypedValue(REASON, event.getReason().orElse(""));
        }
        ReportNode node = adder.withUntypedValue(LINE_ID, event.getLineId()).withUntypedValue("records", String.join(", ", event.getRecords()))
                .withSeverity(switch (event.getStatus()) {
                    case FAILED -> TypedValue.ERROR_SEVERITY;
                    case UNDETERMINED -> TypedValue.WARN_SEVERITY;
                    default -> TypedValue.INFO_SEVERITY;
                }).add();
        event.getWarnings().forEach(warning -> message(node, "warning").withUntypedValue("code", warning.code().name())
                .withUntypedValue("message", warning.message()).withSeverity(TypedValue.WARN_SEVERITY).add());
    }

    private static ReportNodeAdder message(ReportNode parent, String key) {
        return parent.newReportNode().withResourceBundles(BUNDLE).withMessageTemplate("faultLocation." + key);
    }

    private static double rounded(double value) {
        return Math.rint(value * 100) / 100;
    }
}
