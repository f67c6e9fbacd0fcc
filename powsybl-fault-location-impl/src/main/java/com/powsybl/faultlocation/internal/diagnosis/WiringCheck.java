package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds swapped phases and reversed transformers, from relations that hold whatever the line's parameters are. */
final class WiringCheck {
    /** A fault is unbalanced enough to name a phase if its negative sequence is this share of its positive one. */
    private static final double UNBALANCED = 0.3;
    /** A current that passes through drops at least this share of what the model says, even with a model that is twice too large. */
    private static final double LEAST_DROP = 0.45;
    /** Sound transformers lose less than this share of such a current. */
    private static final double SOUND_LOSS = 0.03;
    /** If they lose more, the model is not believed to be wrong too: the drop must have this share. */
    private static final double SOUND_DROP = 0.8;
    /** What speaks against a choice of polarities: load that enters at both ends, a terminal that looks the wrong way, a rare error. */
    private static final double LOAD_COST = 3;
    private static final double DIRECTION_COST = 1.5;
    private static final double REVERSAL_COST = 1;

    private WiringCheck() {
    }

    /** How to correct each terminal. */
    static List<TerminalWiring> of(Circuit circuit, Observation observation) {
        List<TerminalWiring> wirings = observation.measurements().stream().map(TerminalWiring::of).toList();
        if (observation.size() == 1) {
            return wirings;
        }
        return withPolarity(circuit, observation, observation.hasPreFault() ? withSamePhases(observation, wirings) : wirings);
    }

    static Observation correct(Observation recorded, List<TerminalWiring> wirings) {
        return recorded.map(k -> wirings.get(k).correct(recorded.measurements().get(k)));
    }

    /** The position of the terminal whose names of the phases count: the first that rotates A, B, C as recorded. */
    static int namingTerminal(List<TerminalWiring> wirings) {
        return IntStream.range(0, wirings.size()).filter(k -> !wirings.get(k).voltages().swapped()).findFirst().orElse(0);
    }

    /** Shifts each terminal's phases until it names the same ones as faulted as the naming terminal does. */
    private static List<TerminalWiring> withSamePhases(Observation observation, List<TerminalWiring> wirings) {
        List<Complex> signatures = correct(observation, wirings).measurements().stream().map(WiringCheck::signature).toList();
        Complex named = signatures.get(namingTerminal(wirings));
        return IntStream.range(0, wirings.size()).mapToObj(k -> {
            Complex apart = named.multiply(signatures.get(k).conjugate());
            return wirings.get(k).shifted(apart.abs() > 0 ? Math.floorMod(-Math.round(apart.getArgument() / (2 * Math.PI / 3)), 3) : 0);
        }).toList();
    }

    /** The angle of the negative sequence to the positive one tells the faulted phases, and is the same all over the grid. Zero if unseen. */
    private static Complex signature(EndMeasurement end) {
        Complex sum = Complex.ZERO;
        for (Channels channels : List.of(end.voltages(), end.currents())) {
            if (channels.hasPreFault()) {
                Sequences added = channels.superimposed();
                double negative = added.negative().abs();
                if (negative > UNBALANCED * added.positive().abs()
                        && Math.min(negative, added.positive().abs()) > Pickup.ANGLE_KNOWN * channels.noise()) {
                    sum = sum.add(ComplexUtils.polar2Complex(negative / channels.noise(), added.negative().divide(added.positive()).getArgument()));
                }
            }
        }
        return sum.abs() > 0 ? sum.divide(sum.abs()) : sum;
    }

    /** Reverses the currents of the terminals, two at most, whose reversal best explains the load and the directions. */
    private static List<TerminalWiring> withPolarity(Circuit circuit, Observation observation, List<TerminalWiring> wirings) {
        List<TerminalWiring> best = wirings;
        double least = cost(circuit, correct(observation, wirings));
        for (int first = 0; first < wirings.size() && least > REVERSAL_COST; first++) {
            for (int second = first; second >= 0 && least > REVERSAL_COST; second--) {
                List<TerminalWiring> tried = new ArrayList<>(wirings);
                tried.set(first, wirings.get(first).withNegatedCurrents());
                tried.set(second, wirings.get(second).withNegatedCurrents());
                double cost = REVERSAL_COST * (first == second ? 1 : 2) + cost(circuit, correct(observation, tried));
                if (cost < least) {
                    least = cost;
                    best = tried;
                }
            }
        }
        return best;
    }

    private static double cost(Circuit circuit, Observation observation) {
        // The two terminals of one leg are checked by the same load.
        List<Integer> checked = circuit.twoEnded().isPresent() ? observation.terminals().subList(0, 1) : observation.terminals();
        double cost = checked.stream().anyMatch(terminal -> new LegFlows(circuit, observation, terminal).isLoadOpposed()) ? LOAD_COST : 0;
        if (observation.isCompensated(circuit)) {
            // Beside a capacitor, a direction says nothing of the polarity.
            return cost;
        }
        CurrentDifferential differential = CurrentDifferential.byVoltages(circuit, observation);
        double lost = differential.lostShare();
        boolean through = lost < Verdict.INTERNAL_SHARE
                && (!differential.hasVoltagesOnBothSides() || differential.dropShare() > (lost < SOUND_LOSS ? LEAST_DROP : SOUND_DROP));
        OptionalInt outlet = through ? differential.outlet() : OptionalInt.empty();
        for (int terminal : observation.terminals()) {
            Direction wrong = outlet.equals(OptionalInt.of(terminal)) ? Direction.FORWARD : Direction.REVERSE;
            cost += Direction.of(observation.at(terminal)) == wrong ? DIRECTION_COST : 0;
        }
        return cost;
    }

    /** Whether nothing confirms the polarity of a through current: there is no load, and the voltages do not drop as it would make them. */
    static boolean mayHideReversal(CurrentDifferential differential) {
        return !differential.hasThroughLoad()
                && (!differential.hasVoltagesOnBothSides() || differential.lostShare() > SOUND_LOSS || differential.dropShare() < SOUND_DROP);
    }
}
