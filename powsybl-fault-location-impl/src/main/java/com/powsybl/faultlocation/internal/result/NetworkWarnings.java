package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the engineer what the network fit found wrong with the network or the tables, and what it had to guess. */
record NetworkWarnings(IncidentWords words) {

    /** Those of an incident. */
    List<FaultWarning> of(Finding finding) {
        List<FaultWarning> warnings = new ArrayList<>();
        finding.network().ifPresent(estimate -> {
            if (estimate.fits()) {
                estimate.anomalies().forEach(anomaly -> of(anomaly).ifPresent(warnings::add));
            } else {
                warnings.add(model("No one fault in the network explains the records of all the recorders, so they were not used together. Check "
                        + "the network's switches, and the ratios and the feeders in the measurement points."));
            }
            estimate.flaws().forEach(flaw -> warnings.add(model("Near the fault, " + flaw + ".")));
            if (estimate.sourceless()) {
                warnings.add(model("The network has no running machine in this island, so a source of unknown strength was put on every busbar. "
                        + "Add the generators to narrow the answer."));
            }
        });
        return warnings;
    }

    /** Those of the event on the circuit that holds it. */
    Stream<FaultWarning> ofPlace(Finding finding, Finding.Member member) {
        if (member.role() != Finding.Role.PLACED) {
            return Stream.empty();
        }
        Stream<FaultWarning> elsewhere = finding.placement().orElseThrow().stretches().stream().map(Stretch::lineId)
                .filter(id -> !member.fault().circuitLines().contains(id)).map(id -> new FaultWarning(WarningCode.AMBIGUOUS_LOCATION,
                        "The fault may instead be on line " + words.grid().line(id).name() + ": see the incident's region."));
        return Stream.concat(Stream.of(new FaultWarning(member.fault().fault().restsOnOneTerminal() ? WarningCode.SINGLE_END
                : WarningCode.UNRECORDED_TERMINAL, "This circuit's own records do not settle the place, so it rests on the network's model and on "
                + String.join(", ", finding.network().orElseThrow().records()) + "."
                + words.recordNeeded(finding).map(record -> " " + record + " would confirm it.").orElse(""))), elsewhere);
    }

    private Optional<FaultWarning> of(NetworkEstimate.Anomaly anomaly) {
        String line = anomaly.lineId().map(id -> "line " + words.grid().line(id).name()).orElse("");
        String bus = anomaly.busId().map(id -> words.grid().bus(id).name()).orElse("");
        String records = String.join(", ", anomaly.records());
        return Optional.ofNullable(switch (anomaly.kind()) {
            case SWITCHED_LINE -> model("The records fit best with " + line + (anomaly.closed() ? " open, which the network has closed,"
                    : " closed, which the network has open,") + " and that was allowed for. Check the network's switches there.");
            case ALTERED_LINE -> model("The records do not fit the current that " + line + " should pass, and that was allowed for. Check its "
                    + "switches and its impedance in the network.");
            case STOPPED_MACHINES -> model("The records fit best with the machines at " + bus + " stopped, and that was allowed for. Check "
                    + "whether they ran.");
            case SPLIT_BUSBAR -> model("The records fit best with the busbar of " + bus + " run in sections, and that was allowed for. Check the "
                    + "network's switches there.");
            case SWITCHED_SOURCE -> model("The grid behind " + bus + " is much stronger or weaker than the network says, which was allowed for. "
                    + "Check for a machine, a transformer or a line there that was stopped or started.");
            case CT_RATIO -> ratio("The currents of " + line + " in " + records);
            case RECORDER_RATIO -> ratio("The currents in " + records);
            case VT_RATIO -> ratio("The voltages in " + records);
            case WRONG_FEEDER -> model("The currents of " + line + " in " + records + " do not fit that line, and were set aside. Check in the "
                    + "measurement points that they are of that feeder.");
            case WRONG_RECORD -> model("The signals of " + records + " do not fit " + bus + ", and were set aside. Check in the measurement points "
                    + "where that recorder is.");
            case FAULT_PATH -> new FaultWarning(WarningCode.POOR_FIT, "The fault does not behave as a resistance between the phases named, so only "
                    + "the spread of its currents placed it.");
            default -> null;
        });
    }

    private static FaultWarning model(String message) {
        return new FaultWarning(WarningCode.NETWORK_MODEL, message);
    }

    private static FaultWarning ratio(String what) {
        return new FaultWarning(WarningCode.WRONG_RATIO, what + " are out of proportion to the other records, which was allowed for. Check their "
                + "transformers' ratio and polarity.");
    }
}
