package com.powsybl.faultlocation.internal.pairing;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Sorts the records of one end into faults: a copy of a record is dropped, and a reclose shot joins the fault that opened the line. */
final class EndEvents {
    /** Automatic reclosing follows within these seconds, even when it waits for a check of synchronism. */
    private static final double LONGEST_DEAD_TIME = 60;
    /** An open pole carries less than this share of the load that it had. */
    private static final double OPEN = 0.05;
    /** A record is compared with this many before it; more than that in a few seconds are not copies. */
    private static final int NEIGHBOURS = 8;

    private final List<Sighting> faults = new ArrayList<>();
    private final Map<Sighting, List<Sighting>> shots = new HashMap<>();

    EndEvents(List<Sighting> sightings, Consumer<SkippedInput> skipped) {
        for (Sighting sighting : sightings.stream().sorted(Comparator.comparingDouble(Sighting::timeOrZero)).toList()) {
            int copy = IntStream.range(Math.max(0, faults.size() - NEIGHBOURS), faults.size()).filter(k -> isCopy(faults.get(k), sighting))
                    .findFirst().orElse(-1);
            if (copy >= 0) {
                Sighting known = faults.get(copy);
                Sighting kept = isBetter(sighting, known) ? sighting : known;
                faults.set(copy, kept);
                Optional.ofNullable(shots.remove(known)).ifPresent(its -> shots.put(kept, its));
                skipped.accept(new SkippedInput((kept == known ? sighting : known).name(),
                        "It shows the same fault at side " + kept.side().getNum() + " as " + kept.name() + ", which was used instead"));
            } else if (!faults.isEmpty() && isShot(faults.get(faults.size() - 1), sighting)) {
                shots.computeIfAbsent(faults.get(faults.size() - 1), fault -> new ArrayList<>()).add(sighting);
            } else {
                faults.add(sighting);
            }
        }
    }

    /** One record for each fault, in order of time. */
    List<Sighting> faults() {
        return faults;
    }

    /** The records of the reclose shots that followed a fault. */
    List<Sighting> shots(Sighting fault) {
        return shots.getOrDefault(fault, List.of());
    }

    private static boolean isCopy(Sighting known, Sighting other) {
        return Math.abs(Clocks.offset(known, other).orElse(0)) <= Clocks.SET && Resemblance.isSameFault(known, other);
    }

    /** Voltages count first, then a pre-fault state, then a clearly lower noise. */
    private static boolean isBetter(Sighting one, Sighting other) {
        EndMeasurement a = one.summary().orElseThrow().end();
        EndMeasurement b = other.summary().orElseThrow().end();
        if (a.hasVoltages() != b.hasVoltages()) {
            return a.hasVoltages();
        }
        return a.hasPreFault() == b.hasPreFault() ? a.currents().noise() < 0.8 * b.currents().noise() : a.hasPreFault();
    }

    private static boolean isShot(Sighting fault, Sighting later) {
        if (Clocks.offset(fault, later).orElse(Double.POSITIVE_INFINITY) > LONGEST_DEAD_TIME || later.summary().isEmpty()
                || fault.summary().filter(first -> first.duration().isPresent() && first.end().hasPreFault()).isEmpty()) {
            return false;
        }
        List<Phasor> before = later.summary().get().end().currents().preFault();
        return before.stream().anyMatch(current -> current.value().abs() < OPEN * fault.load());
    }
}
