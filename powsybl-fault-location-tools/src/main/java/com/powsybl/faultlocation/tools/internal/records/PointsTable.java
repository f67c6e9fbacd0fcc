package com.powsybl.faultlocation.tools.internal.records;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.tools.internal.ConsoleMessages;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.CsvTableWriter;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;
import com.powsybl.faultlocation.tools.internal.proposal.PointProposer;
import com.powsybl.faultlocation.tools.internal.proposal.Proposal;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measurement points that are proposed, with a row for each feeder of each recorder: as a table to use or complete, and for the console. */
final class PointsTable {

    private static final List<String> COLUMNS = List.of("line_id", "side", "station_name", "device_id", "file_pattern",
            "va", "vb", "vc", "ia", "ib", "ic", "note");
    /** In characters. The table has three such names of currents and three of voltages in a row. */
    private static final int LONGEST_LISTED = 6;

    private final List<Proposal> proposals;
    private final Optional<PointProposer> proposer;

    /** Without a network, and so without a proposer, the user adds each line and side. */
    PointsTable(List<Feeder> feeders, Optional<PointProposer> proposer) {
        this.proposer = proposer;
        proposals = proposer.map(PointProposer::proposals).orElseGet(() -> feeders.stream().map(Proposal::none).toList());
    }

    void write(Writer writer) throws IOException {
        CsvTableWriter csv = new CsvTableWriter(writer);
        csv.row(COLUMNS);
        for (Proposal proposal : proposals) {
            Feeder feeder = proposal.feeder();
            List<Object> row = new ArrayList<>(List.of(proposal.end().map(end -> end.line().id()), proposal.end().map(end -> end.side().getNum()),
                    feeder.recorder().station(), feeder.recorder().device(), feeder.recorder().pattern()));
            row.addAll(feeder.channels().voltages());
            row.addAll(feeder.channels().currents());
            row.add(note(proposal));
            csv.row(row);
        }
    }

    private String note(Proposal proposal) {
        Feeder feeder = proposal.feeder();
        return Stream.of(evidence(proposal),
                feeder.hasCurrents() ? "" : "No three phase currents are recognized: name the channels.",
                feeder.faults().isEmpty() ? "" : "It saw the fault: " + faults(feeder) + ".",
                feeder.summed() ? "The currents are the sum of two breakers', and both must count toward the line." : "",
                feeder.voltageChoices().isEmpty() ? "" : "Choose the voltages: " + InventoryTables.all(feeder.voltageChoices()))
                .filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    void print(PrintStream out) {
        if (proposals.isEmpty()) {
            return;
        }
        ConsoleTable table = new ConsoleTable().text("Station").text("Device").text("Currents").text("Voltages").text("Fault seen");
        proposer.ifPresent(present -> table.text("Line").text("Side"));
        for (Proposal proposal : proposals) {
            Feeder feeder = proposal.feeder();
            List<String> row = new ArrayList<>(List.of(feeder.recorder().station(), feeder.recorder().device(), named(feeder.channels().currents()),
                    feeder.voltageChoices().isEmpty() ? named(feeder.channels().voltages()) : "one of " + feeder.voltageChoices().size() + " sets",
                    feeder.faults().isEmpty() ? "" : faults(feeder)));
            proposer.ifPresent(present -> row.addAll(proposal.end()
                    .map(end -> List.of(end.line().element().getNameOrId(), Integer.toString(end.side().getNum())))
                    .orElse(List.of("?", ""))));
            table.row(row.toArray(String[]::new));
        }
        table.print(out);
        out.println();
        ConsoleMessages.print(out, "Feeders whose line is not sure:", proposals.stream()
                .filter(proposal -> !proposal.sure() && !evidence(proposal).isEmpty())
                .map(proposal -> new SkippedInput(proposal.feeder().toString(), evidence(proposal)))
                .toList(), "--output-measurement-points");
    }

    String summary() {
        return "Measurement points: the line is sure for " + proposals.stream().filter(Proposal::sure).count() + " of "
                + InventoryTables.count(proposals.size(), "feeder") + ".";
    }

    private String evidence(Proposal proposal) {
        return proposer.map(present -> present.explain(proposal)).orElse("");
    }

    private static String faults(Feeder feeder) {
        double amperes = feeder.faults().stream().mapToDouble(seen -> seen.faultAmperes().orElseThrow()).max().orElseThrow();
        int records = feeder.records().size();
        return Math.round(amperes) + " A" + (records == 1 ? "" : " at most, in " + feeder.faults().size() + " of " + records + " records");
    }

    /** Long names go by phase A's alone. */
    private static String named(List<String> names) {
        return names.get(0).isEmpty() ? "none" : names.get(0).length() > LONGEST_LISTED ? names.get(0) + ", ..." : String.join(", ", names);
    }
}
