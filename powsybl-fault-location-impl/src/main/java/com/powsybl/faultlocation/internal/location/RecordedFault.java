package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One fault's episodes at a circuit's terminals, taken as far as they go.
 *
 * @param episodes those that were used
 * @param disturbances the stage that is taken for the fault in each of them
 * @param phasors their phasors and what those show; empty if the records hold too little of the fault
 * @param setAside those with which no place could be found
 * @param cutShort those whose records end before the fault that the others show
 */
public record RecordedFault(List<TerminalEpisode> episodes, List<Disturbance> disturbances, Optional<Phasors> phasors,
                            List<TerminalEpisode> setAside, List<TerminalEpisode> cutShort) {

    /** The phasors of the chosen disturbances, and the location from them. */
    public record Phasors(PhasorExtraction extraction, Location location) {
    }

    RecordedFault(List<TerminalEpisode> episodes, List<Disturbance> disturbances, Optional<Phasors> phasors) {
        this(episodes, disturbances, phasors, List.of(), List.of());
    }

    public Optional<Location> location() {
        return phasors.map(Phasors::location);
    }

    public Outcome outcome() {
        return location().map(Location::outcome).orElseGet(Outcome.Undetermined.Cause.TOO_SHORT::outcome);
    }

    /** The clock of one of the records at its inception. */
    public Optional<LocalDateTime> inception(int record) {
        return episodes.get(record).record().clockAt(disturbances.get(record).inception());
    }

    /** The last record's clock at its inception less another's at its own, in seconds, with their time codes applied. */
    OptionalDouble clockDifference(int record) {
        int zones = episodes.get(episodes.size() - 1).record().clock().zoneAheadOf(episodes.get(record).record().clock());
        return inception(record).flatMap(own -> inception(disturbances.size() - 1).map(last -> Duration.between(own, last))).stream()
                .mapToDouble(difference -> difference.getSeconds() - zones + difference.getNano() / 1e9).findFirst();
    }

    /** The same difference, which the inceptions give to a sample or two, refined by the synchronization angle. */
    public OptionalDouble clockOffset(int record) {
        Optional<Phasors> synchronizing = phasors.filter(found -> found.location.diagnosis().terminals().size() == disturbances.size());
        return clockDifference(record).stream().map(difference -> synchronizing.map(found -> {
            double omega = 2 * Math.PI * found.extraction.frequency();
            double angle = found.location.angles().get(record) + omega * Math.IEEEremainder(difference, 1);
            return difference - Math.IEEEremainder(angle, 2 * Math.PI) / omega;
        }).orElse(difference)).findFirst();
    }

    /** Whether no other stage, and no other choice of records, could do better. */
    boolean isSettled() {
        return location().filter(Location::isClean).isPresent() || outcome() instanceof Outcome.External;
    }

    boolean isTripped() {
        return disturbances.stream().anyMatch(Disturbance::isTripped);
    }
}
