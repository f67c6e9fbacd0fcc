package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.testing.TestShortCircuit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The answer for one fault, held against the truth.
 *
 * @param answered whether a fault on the circuit is LOCATED, or one on a busbar EXTERNAL
 * @param miss how well it is placed; empty unless it is on the circuit and located
 * @param blunder what the answer asserts that would mislead a crew
 */
record Score(boolean answered, Optional<Miss> miss, Optional<String> blunder) {

    /** In %: an honest 95 % region misses one fault in twenty, but narrowly. A crew finds those by going on for a few spans. */
    private static final double NARROW_MISS = 2;

    /**
     * Each is in % of the circuit's longest path.
     *
     * @param error from the answer to the truth
     * @param width the length of the whole 95 % region
     * @param outside from that region to the truth, and zero if it holds the truth
     */
    record Miss(double error, double width, double outside) {
    }

    static Score of(Conductors conductors, TestShortCircuit truth, List<FaultEvent> events) {
        List<FaultEvent> located = events.stream().filter(event -> event.getStatus() == EventStatus.LOCATED).toList();
        boolean external = events.stream().anyMatch(event -> event.getStatus() == EventStatus.EXTERNAL);
        if (truth.distance().isEmpty()) {
            return new Score(external && located.isEmpty(), Optional.empty(), located.stream().findFirst().map(Score::describe));
        }
        if (located.isEmpty()) {
            return new Score(false, Optional.empty(), Optional.of("EXTERNAL").filter(status -> external));
        }
        FaultEvent event = located.get(0);
        Miss miss = miss(conductors, new Conductors.Point(truth.element(), truth.distance().getAsDouble()), event);
        boolean wrong = located.size() > 1 || miss.outside > NARROW_MISS
                || event.getFaultType().filter(type -> !fits(type, truth.type())).isPresent();
        String answer = String.format(Locale.ROOT, "%s, %.1f %% outside its region%s", describe(event), miss.outside,
                located.size() > 1 ? ", and located again" : "");
        return new Score(true, Optional.of(miss), Optional.of(answer).filter(text -> wrong));
    }

    private static Miss miss(Conductors conductors, Conductors.Point truth, FaultEvent event) {
        double percentPerKm = 100 / conductors.longestKm();
        return new Miss(percentPerKm * conductors.km(truth, new Conductors.Point(event.getLineId(), event.getDistance().orElseThrow())),
                percentPerKm * event.getStretches().stream().mapToDouble(conductors::km).sum(),
                percentPerKm * event.getStretches().stream().mapToDouble(stretch -> conductors.km(truth, stretch)).min().orElseThrow());
    }

    /** A balanced fault sends no current to earth, so no record tells ABC from ABCG. */
    private static boolean fits(FaultType given, FaultType truth) {
        return given == truth || given.getPhaseCount() == 3 && truth.getPhaseCount() == 3;
    }

    private static String describe(FaultEvent event) {
        return String.format(Locale.ROOT, "%s on %s at %.3f", event.getFaultType().map(Enum::name).orElse("LOCATED"), event.getLineId(),
                event.getDistance().orElseThrow());
    }
}
