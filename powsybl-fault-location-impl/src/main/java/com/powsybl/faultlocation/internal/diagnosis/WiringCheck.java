package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds swapped phases and reversed transformers, from relations that hold whatever the line's parameters are. */
public final class WiringCheck {
    /** A fault is unbalanced enough to name a phase if its negative sequence is this share of its positive one. */
    private static final double UNBALANCED = 0.3;
    /** A phasor's angle is good to a few degrees at this many standard deviations. */
    private static final double SEEN = 10;
    /** A current that passes through drops at least this share of what the model says, even with a model that is twice too large. */
    private static final double LEAST_DROP = 0.45;
    /** Sound transformers lose less than this share of such a current. */
    private static final double SOUND_LOSS = 0.03;
    /** If they lose more, the model is not believed to be wrong too: the drop must have this share. */
    private static final double SOUND_DROP = 0.8;
    /** What speaks against a choice of polarities: load that enters at both ends, an end that looks the wrong way, a rare error. */
    private static final double LOAD_COST = 3;
    private static final double DIRECTION_COST = 1.5;
    private static final double REVERSAL_COST = 1;

    private WiringCheck() {
    }

    /** How to mend each of one or two ends. */
    public static List<EndWiring> of(LineModel line, List<EndMeasurement> ends, boolean aligned) {
        List<EndWiring> wirings = new ArrayList<>(ends.stream().map(EndWiring::of).toList());
        if (ends.size() == 2 && ends.get(0).hasPreFault()) {
            int suspect = 1 - namingEnd(wirings);
            double apart = signature(wirings.get(1 - suspect).mend(ends.get(1 - suspect)))
                    .multiply(signature(wirings.get(suspect).mend(ends.get(suspect))).conjugate()).getArgument();
            wirings.set(suspect, wirings.get(suspect).shifted(Math.floorMod(-Math.round(apart / (2 * Math.PI / 3)), 3)));
        }
        return ends.size() == 2 ? withPolarity(line, ends, wirings, aligned) : wirings;
    }

    /** The end whose names of the phases count: the first that rotates A, B, C as recorded. */
    public static int namingEnd(List<EndWiring> wirings) {
        return wirings.size() == 2 && wirings.get(0).voltages().swapped() && !wirings.get(1).voltages().swapped() ? 1 : 0;
    }

    /** The angle of the negative sequence to the positive one tells the faulted phases, and is the same all over the grid. Zero if unseen. */
    public static Complex signature(EndMeasurement end) {
        Complex sum = Complex.ZERO;
        for (Channels channels : List.of(end.voltages(), end.currents())) {
            if (channels.hasPreFault()) {
                Sequences added = channels.superimposed();
                double negative = added.negative().abs();
                if (negative > UNBALANCED * added.positive().abs() && Math.min(negative, added.positive().abs()) > SEEN * channels.noise()) {
                    sum = sum.add(ComplexUtils.polar2Complex(negative / channels.noise(), added.negative().divide(added.positive()).getArgument()));
                }
            }
        }
        return sum.abs() > 0 ? sum.divide(sum.abs()) : sum;
    }

    private static List<EndWiring> withPolarity(LineModel line, List<EndMeasurement> ends, List<EndWiring> wirings, boolean aligned) {
        List<EndWiring> best = wirings;
        double least = Double.POSITIVE_INFINITY;
        for (int signs = 0; signs < 4 && least > REVERSAL_COST; signs++) {
            List<EndWiring> tried = List.of((signs & 1) == 0 ? wirings.get(0) : wirings.get(0).withNegatedCurrents(),
                    (signs & 2) == 0 ? wirings.get(1) : wirings.get(1).withNegatedCurrents());
            double cost = REVERSAL_COST * Integer.bitCount(signs)
                    + cost(line, List.of(tried.get(0).mend(ends.get(0)), tried.get(1).mend(ends.get(1))), aligned);
            if (cost < least) {
                least = cost;
                best = tried;
            }
        }
        return best;
    }

    private static double cost(LineModel line, List<EndMeasurement> ends, boolean aligned) {
        Balance balance = new Balance(line, ends.get(0), ends.get(1));
        OptionalDouble ofVoltages = balance.angleOfVoltages();
        double angle = ofVoltages.orElseGet(() -> balance.angle(aligned));
        double expected = ofVoltages.orElse(aligned ? 0 : angle);
        double cost = balance.angleOfLoad().stream().anyMatch(load -> Math.cos(load - expected) < 0) ? LOAD_COST : 0;
        double lost = balance.lostShare(angle);
        boolean through = lost < Verdict.INTERNAL_SHARE
                && (ofVoltages.isEmpty() || balance.dropShare(angle) > (lost < SOUND_LOSS ? LEAST_DROP : SOUND_DROP));
        Optional<TwoSides> behind = through ? balance.nearerEnd() : Optional.empty();
        for (TwoSides side : TwoSides.values()) {
            Direction wrong = behind.equals(Optional.of(side)) ? Direction.FORWARD : Direction.REVERSE;
            cost += Direction.of(ends.get(side.getNum() - 1)) == wrong ? DIRECTION_COST : 0;
        }
        return cost;
    }

    /**
     * Whether a current that seems to pass through may be a fault's on the line, with one end reversed: there is no load to show the
     * polarity, and the voltages do not bear the passage out.
     */
    public static boolean mayHideReversal(LineModel line, List<EndMeasurement> ends, double angle) {
        Balance balance = new Balance(line, ends.get(0), ends.get(1));
        return balance.angleOfLoad().isEmpty() && (balance.angleOfVoltages().isEmpty() || balance.lostShare(angle) > SOUND_LOSS
                || balance.dropShare(angle) < SOUND_DROP);
    }

    /** What to tell the engineer. */
    public static List<FaultWarning> warnings(List<EndWiring> wirings, List<TwoSides> sides) {
        List<FaultWarning> warnings = new ArrayList<>();
        Wiring naming = wirings.get(namingEnd(wirings)).voltages();
        if (naming.swapped()) {
            warnings.add(new FaultWarning(WarningCode.ACB_ROTATION, "The phases rotate A, C, B, which was allowed for. If this grid rotates A, B, C, "
                    + "check the channels' phases: the fault's type is given in the recorded names."));
        }
        for (int k = 0; k < wirings.size(); k++) {
            EndWiring wiring = wirings.get(k);
            String side = "side " + sides.get(k).getNum();
            boolean voltages = !wiring.voltages().hasOrderOf(naming);
            boolean currents = !wiring.currents().hasOrderOf(naming);
            if (voltages || currents) {
                warnings.add(new FaultWarning(WarningCode.SWAPPED_PHASES, "The " + (!voltages ? "currents" : currents ? "channels" : "voltages")
                        + " of " + side + " fit only in the order " + (currents ? wiring.currents() : wiring.voltages()).order() + " where "
                        + naming.order() + " was expected, and were taken so. Check the wiring and the channels' names."));
            }
            if (wiring.voltages().reversed() != 0) {
                warnings.add(reversal("voltage", side, wiring.voltages()));
            }
            if (wiring.currents().reversed() != 0) {
                warnings.add(reversal("current", side, wiring.currents()));
            }
        }
        return warnings;
    }

    private static FaultWarning reversal(String quantity, String side, Wiring wiring) {
        return new FaultWarning(WarningCode.REVERSED_POLARITY, "The " + quantity + " of " + wiring.reversedPhases() + " at " + side
                + " is reversed, which was corrected. Check the polarity of the " + quantity + " transformers and the channels' multipliers.");
    }
}
