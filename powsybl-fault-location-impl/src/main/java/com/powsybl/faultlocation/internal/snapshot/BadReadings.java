package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.CrossCheck;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells a bad reading from a bad model, for a line whose readings disagree with its model.
 * <ol>
 * <li>A suspect is one reading, or one end's P and Q, without which the rest agree with the model. The other end then says what it should be.</li>
 * <li>If the other measurements at its busbar say the same, the suspect is bad.</li>
 * <li>Otherwise the model is to blame, unless no {@link PlausibleLine} balances the ends.</li>
 * <li>The line alone cannot tell which end is wrong. A reading of exactly zero, or the network's state, may.</li>
 * </ol>
 */
final class BadReadings {

    /** A cross-check confirms a correction if it is this many times nearer to the corrected value than to the reading. */
    private static final double CONFIRMING = 3;

    private static final List<List<Integer>> ONE_READING = List.of(List.of(Readings.V), List.of(Readings.P), List.of(Readings.Q));
    private static final List<List<Integer>> BOTH_POWERS = List.of(List.of(Readings.P, Readings.Q));

    /** One end's readings, held against what the other end and the model say of them. */
    private record Side(int first, PiCircuit model, Readings readings, CrossCheck crossCheck) {

        double value(int row) {
            return readings.values()[Readings.SIDE_2 + row];
        }
    }

    private record Suspect(Side side, List<Integer> rows, double[] corrections) {

        boolean isConfirmedBy(Function<CrossCheck, End> witness) {
            End end = witness.apply(side.crossCheck);
            double[] said = {end.v().value(), end.p().value(), end.q().value()};
            double toReading = 0;
            double toCorrected = 0;
            for (int row : rows) {
                toReading = Math.hypot(toReading, said[row] - side.value(row));
                toCorrected = Math.hypot(toCorrected, said[row] - side.value(row) - corrections[row]);
            }
            return CONFIRMING * toCorrected < toReading;
        }

        /** A transducer or a link that has failed reads exactly zero. */
        boolean isDead() {
            return rows.stream().allMatch(row -> side.value(row) == 0);
        }

        Stream<LineReading> names() {
            return rows.stream().map(row -> LineReading.values()[side.first + row]);
        }
    }

    private BadReadings() {
    }

    /**
     * Finds the bad readings.
     *
     * @return empty if the model may be to blame; otherwise the readings among which the bad one is, or none if no single one explains it
     */
    static Optional<List<LineReading>> find(LineSnapshot snapshot, PiCircuit model, Readings all) {
        Readings readings = all.withoutAngle();
        if (Significance.isChance(Mismatch.of(model, readings).sigmas())) {
            return Optional.empty();
        }
        List<Side> sides = List.of(new Side(Readings.SIDE_1, model.reversed(), readings.reversed(),
                snapshot.crossCheck1()), new Side(Readings.SIDE_2, model, readings, snapshot.crossCheck2()));
        List<Suspect> suspects = suspects(sides);
        Predicate<Suspect> busbarConfirms = suspect -> suspect.isConfirmedBy(CrossCheck::busbar);
        if (suspects.stream().noneMatch(busbarConfirms) && PlausibleLine.exists(model, readings)) {
            return Optional.empty();
        }
        List<Suspect> named = Stream.<Predicate<Suspect>>of(busbarConfirms, Suspect::isDead, suspect -> suspect.isConfirmedBy(CrossCheck::state))
                .map(evidence -> suspects.stream().filter(evidence).toList()).filter(found -> !found.isEmpty()).findFirst().orElse(suspects);
        return Optional.of(named.stream().flatMap(Suspect::names).distinct().sorted().toList());
    }

    static String reason(List<LineReading> suspects) {
        if (suspects.isEmpty()) {
            return "The two ends do not balance, whatever the line is, and no single reading explains it: check their signs, sides and units, "
                    + "and whether the line has a tap";
        }
        return "The two ends do not balance, and a bad reading explains it: check " + suspects.stream()
                .map(reading -> reading.name().charAt(0) + " at side " + reading.name().charAt(1)).collect(Collectors.joining(", "));
    }

    /** The simplest explanations: one reading before two, and a right model before one that is somewhat off too. */
    private static List<Suspect> suspects(List<Side> sides) {
        for (List<List<Integer>> choices : List.of(ONE_READING, BOTH_POWERS)) {
            for (boolean rightModel : List.of(true, false)) {
                List<Suspect> found = new ArrayList<>();
                for (Side side : sides) {
                    Mismatch mismatch = rightModel ? Mismatch.of(side.model, side.readings) : PlausibleLine.mismatch(side.model, side.readings);
                    choices.stream().filter(rows -> Significance.isChance(mismatch.without(rows).sigmas()))
                            .forEach(rows -> found.add(new Suspect(side, rows, mismatch.residuals())));
                }
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }
}
