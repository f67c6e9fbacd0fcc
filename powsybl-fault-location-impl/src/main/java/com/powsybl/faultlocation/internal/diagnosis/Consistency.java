package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** How well several terminals' measurements agree that they are of one fault on the circuit, by relations that need no fit. */
public final class Consistency {

    /** The transformers of two terminals agree to this share, with room for a rough class. */
    private static final double RATIO_SIGMA = 0.03;

    /** The sequences of a fault divide among the terminals alike, to this share: the grid's two impedances differ a little. */
    private static final double SEQUENCE_SIGMA = 0.05;

    /** The model's impedances are right to this share, with room for a wrong one; most are right to half of it. */
    private static final double IMPEDANCE_SIGMA = 0.15;

    /** Untransposed phases and a wrong resistance turn the voltage drop along a line by this many radians. */
    private static final double DROP_ANGLE_SIGMA = 0.02;

    /** A voltage transformer's error is the same before and during a fault, to this share of the change. */
    private static final double STEP_SIGMA = 0.005;

    /** The footings give a fault's path up to about an ohm of reactance. */
    private static final double PATH_REACTANCE_SIGMA = 1;

    private Consistency() {
    }

    /** The misfits of the relations that can be tested, each in its standard deviations. */
    public static DoubleStream misfits(Circuit circuit, Diagnosis diagnosis) {
        Observation observation = diagnosis.corrected();
        if (!observation.hasPreFault()) {
            return DoubleStream.empty();
        }
        int last = observation.terminals().get(observation.size() - 1);
        LegFlows flows = new LegFlows(circuit, observation, last);
        DoubleStream.Builder misfits = DoubleStream.builder().add(sequences(flows.side(TwoSides.ONE), flows.side(TwoSides.TWO)));
        if (!observation.isPartial(circuit)) {
            misfits.add(load(circuit, flows));
        }
        if (circuit.twoEnded().isPresent()) {
            flows.angleOfVoltages().ifPresent(angle -> addFaultPoint(flows, angle, misfits));
        }
        return misfits.build();
    }

    /** The same for a fault outside a wholly recorded circuit: the load and what the fault added pass through, and drop what the model says. */
    public static DoubleStream throughMisfits(Circuit circuit, Diagnosis diagnosis) {
        Observation observation = diagnosis.corrected();
        if (!observation.hasPreFault() || observation.isPartial(circuit)) {
            return DoubleStream.empty();
        }
        LegFlows flows = new LegFlows(circuit, observation, observation.terminals().get(observation.size() - 1));
        EndMeasurement one = flows.side(TwoSides.ONE);
        EndMeasurement two = flows.side(TwoSides.TWO);
        double angle = flows.angleOfVoltages().orElseGet(flows::angle);
        double amperes = observation.measurements().stream().mapToDouble(end -> end.currents().superimposed().aerialNorm()).max().orElseThrow();
        double noise = one.currents().noise() + two.currents().noise();
        DoubleStream.Builder misfits = DoubleStream.builder().add(load(circuit, flows))
                .add(flows.sum(Channels::superimposed, angle).current().aerialNorm()
                        / (RATIO_SIGMA * amperes + IMPEDANCE_SIGMA * CurrentDifferential.chargingCurrent(circuit) + noise));
        if (flows.angleOfVoltages().isPresent()) {
            double sigma = RATIO_SIGMA * two.voltages().superimposed().aerialNorm() + one.voltages().noise() + two.voltages().noise()
                    + circuit.impedance() * (IMPEDANCE_SIGMA * amperes + noise);
            misfits.add(voltageGap(flows, angle, 0.5).aerialNorm() / sigma);
        }
        return misfits.build();
    }

    /** How far apart the two sides put the change of voltage at a share of the leg. */
    private static Sequences voltageGap(LegFlows flows, double angle, double place) {
        return flows.carry(TwoSides.ONE, Channels::superimposed, place).voltage().times(ComplexUtils.polar2Complex(1, angle))
                .minus(flows.carry(TwoSides.TWO, Channels::superimposed, place).voltage());
    }

    /** One fault adds the negative and the positive sequence in the same proportion everywhere. */
    private static double sequences(EndMeasurement one, EndMeasurement two) {
        Sequences a = FaultTyping.clearest(one).superimposed();
        Sequences b = FaultTyping.clearest(two).superimposed();
        double sine = a.positive().multiply(b.negative()).subtract(a.negative().multiply(b.positive())).abs() / (a.aerialNorm() * b.aerialNorm());
        double sigma = SEQUENCE_SIGMA + FaultTyping.clearest(one).noise() / a.aerialNorm()
                + FaultTyping.clearest(two).noise() / b.aerialNorm();
        return Double.isFinite(sine) ? sine / sigma : 0;
    }

    /** The load that enters the circuit leaves it, at the angle that the voltages give. */
    private static double load(Circuit circuit, LegFlows flows) {
        List<Phasor> load = flows.side(TwoSides.TWO).currents().preFault();
        double amperes = Math.max(Phasor.largest(load), Phasor.largest(flows.side(TwoSides.ONE).currents().preFault()));
        double loadAngle = amperes * circuit.impedance() / circuit.phaseVoltage();
        double sigma = (RATIO_SIGMA + IMPEDANCE_SIGMA * loadAngle) * amperes + IMPEDANCE_SIGMA * CurrentDifferential.chargingCurrent(circuit)
                + 2 * load.get(0).sigma();
        return flows.sum(Channels::preFaultSequences, flows.angleOfVoltages().orElseGet(flows::angle)).current().positive().abs() / sigma;
    }

    /** Somewhere on the line both ends give the same change of voltage, and the fault there takes no reactive power. */
    private static void addFaultPoint(LegFlows flows, double angle, DoubleStream.Builder misfits) {
        Complex turn = ComplexUtils.polar2Complex(1, angle);
        DoubleFunction<Sequences> gap = place -> voltageGap(flows, angle, place);
        Sequences atStart = gap.apply(0);
        Sequences drop = atStart.minus(gap.apply(1));
        double place = Math.max(0, Math.min(1, atStart.aerialProduct(drop).getReal() / Math.pow(drop.aerialNorm(), 2)));
        if (Double.isNaN(place)) {
            return;
        }
        EndMeasurement one = flows.side(TwoSides.ONE);
        EndMeasurement two = flows.side(TwoSides.TWO);
        double noise = one.voltages().noise() + two.voltages().noise() + flows.impedance().abs() * (one.currents().noise() + two.currents().noise());
        double sigma = STEP_SIGMA * two.voltages().superimposed().aerialNorm() + DROP_ANGLE_SIGMA * drop.aerialNorm() / 2 + noise;
        misfits.add(gap.apply(place).aerialNorm() / sigma);

        TwoSides near = place < 0.5 ? TwoSides.ONE : TwoSides.TWO;
        Sequences atFault = flows.carry(near, Channels::faultSequences, place).voltage();
        Sequences nearDrop = flows.side(near).voltages().faultSequences().minus(atFault);
        Sequences v = atFault.times(near == TwoSides.ONE ? turn : Complex.ONE);
        Sequences i = flows.sum(Channels::superimposed, angle).current();
        double amperes = Math.hypot(i.aerialNorm(), i.zero().abs());
        double reactive = v.aerialProduct(i).add(v.zero().multiply(i.zero().conjugate())).getImaginary() / amperes;
        misfits.add(reactive / (IMPEDANCE_SIGMA * Math.hypot(nearDrop.aerialNorm(), nearDrop.zero().abs()) / 2
                + PATH_REACTANCE_SIGMA * amperes / 2 + noise));
    }
}
