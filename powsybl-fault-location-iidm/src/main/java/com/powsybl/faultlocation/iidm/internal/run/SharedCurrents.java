package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.internal.run.CircuitJob.Outcome;
import com.powsybl.faultlocation.internal.result.TableErrors;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps the same currents of one file from locating a fault on two circuits. Some recorders export a file for each feeder, all under
 * one station and device, so that every file matches every line. The place stands only where it is the one that another end confirms.
 */
final class SharedCurrents {

    /** A fit with one of these does not show that the two ends' records are of one line. */
    private static final Set<WarningCode> UNCONFIRMED = EnumSet.of(WarningCode.SINGLE_END, WarningCode.POOR_FIT, WarningCode.UNCERTAIN_PAIRING);

    /** Some current channels of a file, known by the fingerprint of their samples. */
    private record Currents(String record, String fingerprint) {
    }

    private final Map<Currents, List<FaultEvent>> located = new HashMap<>();

    private SharedCurrents() {
    }

    /** The same outcomes, with the events that are not to be believed made undetermined. */
    static List<Outcome> resolve(List<Outcome> outcomes) {
        SharedCurrents shared = new SharedCurrents();
        outcomes.forEach(outcome -> outcome.analysis().events().forEach(event -> currents(outcome, event)
                .forEach(currents -> shared.located.computeIfAbsent(currents, key -> new ArrayList<>(1)).add(event))));
        return outcomes.stream().map(outcome -> outcome.withEvents(event -> shared.check(outcome, event))).toList();
    }

    private static Stream<Currents> currents(Outcome outcome, FaultEvent event) {
        return event.getRecords().stream().filter(record -> event.getStatus() == EventStatus.LOCATED && outcome.fingerprints().containsKey(record))
                .map(record -> new Currents(record, outcome.fingerprints().get(record)));
    }

    private FaultEvent check(Outcome outcome, FaultEvent event) {
        for (Currents currents : currents(outcome, event).toList()) {
            List<FaultEvent> rivals = located.get(currents).stream().filter(other -> !outcome.lineIds().contains(other.getLineId())).toList();
            List<String> confirmed = lines(rivals.stream().filter(SharedCurrents::isConfirmed));
            if (!rivals.isEmpty() && !(isConfirmed(event) && confirmed.isEmpty())) {
                return TableErrors.sharedCurrents(event, currents.record(), lines(rivals.stream()),
                        confirmed.size() == 1 && !isConfirmed(event) ? Optional.of(confirmed.get(0)) : Optional.empty());
            }
        }
        return event;
    }

    private static List<String> lines(Stream<FaultEvent> events) {
        return events.map(FaultEvent::getLineId).distinct().toList();
    }

    private static boolean isConfirmed(FaultEvent event) {
        return event.getWarnings().stream().noneMatch(warning -> UNCONFIRMED.contains(warning.code()));
    }
}
