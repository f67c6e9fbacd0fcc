package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.stream.Stream;

/**
 * How well several terminals' measurements agree that they are of one fault, by relations that need no fit. Each misfit is in its standard
 * deviations, and 0 if its relation cannot be tested.
 *
 * @param sequences one fault adds the negative and the positive sequence in the same proportion everywhere
 * @param inception it begins at the same point on the wave everywhere
 * @param load the load that enters the circuit leaves it
 * @param fault what the fault added fits the circuit's impedances: it meets at one place, or passes through
 * @param loadOpposed whether load enters at both ends of a leg, or leaves at both
 */
public record Consistency(double sequences, double inception, double load, double fault, boolean loadOpposed) {

    private static final Consistency UNTESTED = new Consistency(0, 0, 0, 0, false);

    /** The transformers of two terminals agree to this share, with room for a rough class. */
    private static final double RATIO_SIGMA = 0.03;

    /** The sequences of a fault divide among the terminals alike, to this share: the grid's two impedances differ a little. */
    private static final double SEQUENCE_SIGMA = 0.05;

    /** An inception is found to a sample, which is this angle at the usual rates. */
    private static final double INCEPTION_SIGMA = Math.toRadians(22);

    /** The model's impedances are right to this share, with room for a wrong one; most are right to half of it. */
    private static final double IMPEDANCE_SIGMA = 0.15;

    /** Untransposed phases and a wrong resistance turn the voltage drop along a line by this many radians. */
    private static final double DROP_ANGLE_SIGMA = 0.02;

    /** A voltage transformer's error is the same before and during a fault, to this share of the change. */
    private static final double STEP_SIGMA = 0.005;

    /** The footings give a fault's path up to about an ohm of reactance. */
    private static final double PATH_REACTANCE_SIGMA = 1;

    /** Of two or more terminals, for a fault on the circuit or outside it as the diagnosis has it. */
    public static Consistency of(Circuit circuit, Diagnosis diagnosis) {
        return of(circuit, diagnosis.corrected(), diagnosis.verdict() == Verdict.INTERNAL);
    }

    /** The misfit of the load alone, of all a circuit's terminals as they were recorded. */
    public static double ofLoad(Circuit circuit, Observation observation) {
        return load(circuit, new LegFlows(circuit, observation, observation.terminals().get(observation.size() - 1)));
    }

    /** The consistency for each terminal in turn, if its current transformers have the ratio that balances the load. */
    public static Stream<Consistency> withRatioFromLoad(Circuit circuit, Diagnosis diagnosis) {
        Observation observation = diagnosis.corrected();
        List<Integer> terminals = observation.terminals();
        return terminals.stream().flatMap(terminal -> new LegFlows(circuit, observation, terminal).loadRatio(circuit.endOf(terminal).side()).stream()
                .mapToObj(ratio -> of(circuit, observation.map(k -> {
                    EndMeasurement end = observation.measurements().get(k);
                    return terminals.get(k).equals(terminal) ? new EndMeasurement(end.voltages(), end.currents().times(new Complex(1 / ratio))) : end;
                }), diagnosis.verdict() == Verdict.INTERNAL)));
    }

    private static Consistency of(Circuit circuit, Observation observation, boolean internal) {
        if (!observation.hasPreFault()) {
            return UNTESTED;
        }
        LegFlows flows = new LegFlows(circuit, observation, observation.terminals().get(observation.size() - 1));
        boolean whole = !observation.isPartial(circuit);
        double fault = 0;
        // A bank's varistor and its ringing leave no simple relation for the fault's own state.
        boolean plain = !observation.isCompensated(circuit);
        if (plain && internal && circuit.twoEnded().isPresent() && flows.angleOfVoltages().isPresent()) {
            fault = faultPoint(flows, flows.angleOfVoltages().getAsDouble());
        } else if (plain && !internal && whole) {
            fault = throughFault(circuit, observation, flows);
        }
        // Voltage transformers that are all reversed turn the wave by half a cycle.
        double inception = observation.aligned() ? Math.abs(Math.IEEEremainder(flows.angleOfVoltages().orElse(0), Math.PI)) / INCEPTION_SIGMA : 0;
        List<EndMeasurement> ends = observation.measurements();
        return new Consistency(ends.stream().skip(1).mapToDouble(end -> sequences(ends.get(0), end)).max().orElseThrow(), inception,
                whole ? load(circuit, flows) : 0, fault, flows.isLoadOpposed());
    }

    /** The misfits of the phasors together. */
    public double total() {
        return Math.sqrt(sequences * sequences + load * load + fault * fault);
    }

    /** An error of the current transformers leaves the voltages to agree, if those show the fault clearly. */
    private static double sequences(EndMeasurement one, EndMeasurement two) {
        double clearest = sequences(FaultTyping.clearest(one), FaultTyping.clearest(two));
        boolean byVoltages = Stream.of(one, two).allMatch(end -> end.hasVoltages() && end.voltages().clarity() > Pickup.ANGLE_KNOWN);
        return byVoltages ? Math.min(clearest, sequences(one.voltages(), two.voltages())) : clearest;
    }

    private static double sequences(Channels a, Channels b) {
        double sine = FaultTyping.sine(a.superimposed(), b.superimposed());
        return Double.isFinite(sine) ? sine / (SEQUENCE_SIGMA + 1 / a.clarity() + 1 / b.clarity()) : 0;
    }

    /** At the angle that the voltages give. A wrong ratio of one phase takes as much off the load as it adds to its unbalance. */
    private static double load(Circuit circuit, LegFlows flows) {
        List<Phasor> load = flows.side(TwoSides.TWO).currents().preFault();
        double amperes = Math.max(Phasor.largest(load), Phasor.largest(flows.side(TwoSides.ONE).currents().preFault()));
        double loadAngle = amperes * circuit.impedance() / circuit.phaseVoltage();
        double sigma = (RATIO_SIGMA + IMPEDANCE_SIGMA * loadAngle) * amperes + IMPEDANCE_SIGMA * CurrentDifferential.chargingCurrent(circuit)
                + 2 * load.get(0).sigma();
        Sequences lost = flows.sum(Channels::preFaultSequences, flows.angleOfVoltages().orElseGet(flows::angle)).current();
        return Math.max(0, lost.positive().abs() - lost.negative().abs()) / sigma;
    }

    /** What a fault outside added passes through, and drops what the model says. */
    private static double throughFault(Circuit circuit, Observation observation, LegFlows flows) {
        EndMeasurement one = flows.side(TwoSides.ONE);
        EndMeasurement two = flows.side(TwoSides.TWO);
        double angle = flows.angleOfVoltages().orElseGet(flows::angle);
        double amperes = observation.measurements().stream().mapToDouble(end -> end.currents().superimposed().aerialNorm()).max().orElseThrow();
        double noise = one.currents().noise() + two.currents().noise();
        double lost = flows.sum(Channels::superimposed, angle).current().aerialNorm()
                / (RATIO_SIGMA * amperes + IMPEDANCE_SIGMA * CurrentDifferential.chargingCurrent(circuit) + noise);
        if (flows.angleOfVoltages().isEmpty()) {
            return lost;
        }
        double sigma = RATIO_SIGMA * two.voltages().superimposed().aerialNorm() + one.voltages().noise() + two.voltages().noise()
                + circuit.impedance() * (IMPEDANCE_SIGMA * amperes + noise);
        return Math.hypot(lost, voltageGap(flows, angle, 0.5).aerialNorm() / sigma);
    }

    /** How far apart the two sides put the change of voltage at a share of the leg. */
    private static Sequences voltageGap(LegFlows flows, double angle, double place) {
        return flows.carry(TwoSides.ONE, Channels::superimposed, place).voltage().times(ComplexUtils.polar2Complex(1, angle))
                .minus(flows.carry(TwoSides.TWO, Channels::superimposed, place).voltage());
    }

    /** Somewhere on the line both ends give the same change of voltage, and the fault there takes no reactive power. */
    private static double faultPoint(LegFlows flows, double angle) {
        Sequences atStart = voltageGap(flows, angle, 0);
        Sequences drop = atStart.minus(voltageGap(flows, angle, 1));
        double place = Math.max(0, Math.min(1, atStart.aerialProduct(drop).getReal() / Math.pow(drop.aerialNorm(), 2)));
        if (Double.isNaN(place)) {
            return 0;
        }
        EndMeasurement one = flows.side(TwoSides.ONE);
        EndMeasurement two = flows.side(TwoSides.TWO);
        double noise = one.voltages().noise() + two.voltages().noise() + flows.impedance().abs() * (one.currents().noise() + two.currents().noise());
        double sigma = STEP_SIGMA * two.voltages().superimposed().aerialNorm() + DROP_ANGLE_SIGMA * drop.aerialNorm() / 2 + noise;
        TwoSides near = place < 0.5 ? TwoSides.ONE : TwoSides.TWO;
        Sequences atFault = flows.carry(near, Channels::faultSequences, place).voltage();
        Sequences nearDrop = flows.side(near).voltages().faultSequences().minus(atFault);
        Sequences v = atFault.times(near == TwoSides.ONE ? ComplexUtils.polar2Complex(1, angle) : Complex.ONE);
        Sequences i = flows.sum(Channels::superimposed, angle).current();
        double amperes = Math.hypot(i.aerialNorm(), i.zero().abs());
        double reactive = v.aerialProduct(i).add(v.zero().multiply(i.zero().conjugate())).getImaginary() / amperes;
        return Math.hypot(voltageGap(flows, angle, place).aerialNorm() / sigma,
                reactive / (IMPEDANCE_SIGMA * Math.hypot(nearDrop.aerialNorm(), nearDrop.zero().abs()) / 2 + PATH_REACTANCE_SIGMA * amperes / 2
                        + noise));
    }
}
