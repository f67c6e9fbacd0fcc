package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.internal.math.Cholesky;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One through fault's residuals on the {@link HealthyCircuit}, before and during the fault, linearized in the shared {@link Unknowns}.
 * What is its own, such as its noise and its synchronization angles, goes into the residuals' covariance, by which they are weighted.
 *
 * @param residuals weighted, so that each has a standard deviation of one
 * @param slopes their derivatives by each shared unknown
 * @param angleSlopes those by the angle of each terminal after the first
 */
record EventEquations(double[] residuals, double[][] slopes, double[][] angleSlopes) {

    /** In radians. An angle is known so little beforehand that this leaves it free. */
    private static final double FREE_ANGLE = 1;

    /**
     * The share of a transformer's accuracy class by which its error differs from one fault to the next. A CT's error changes with the
     * current and the remanence, and a capacitive VT's with the depth of the sag.
     */
    private static final double VARYING_ERROR = 0.3;

    /** The share of the charging current by which a phase departs from a transposed line's. */
    private static final double SHUNT_ASYMMETRY = 0.05;

    /** The share of the zero-sequence drop by which a parallel circuit's induced voltage differs from one fault to the next. */
    private static final double VARYING_INDUCTION = 0.1;

    /** In prior standard deviations. The residuals are all but linear in a leg's unknowns, so one small step gives the derivative. */
    private static final double STEP = 1e-6;

    /** One state's phasors, corrected and synchronized, with their noise. */
    private record State(Complex[] phasors, double[] sigmas) {
    }

    /** Empty if the phasors are too odd to be weighted. */
    static Optional<EventEquations> of(ThroughFault fault, Unknowns unknowns, double[] values, double[] angles) {
        List<State> states = (fault.hasPreFault() ? Stream.<Function<Channels, List<Phasor>>>of(Channels::fault, Channels::preFault)
                : Stream.<Function<Channels, List<Phasor>>>of(Channels::fault)).map(part -> state(fault, part, unknowns, values, angles)).toList();
        return new Builder(unknowns, values, fault.frequencyRatio(), states).build();
    }

    /** A start for the synchronization angles: those that bring each terminal's voltages nearest to the first one's. */
    static double[] startingAngles(ThroughFault fault) {
        Channels first = fault.terminals().get(0).voltages();
        return fault.terminals().stream().map(EndMeasurement::voltages).mapToDouble(voltages -> (fault.hasPreFault()
                ? first.preFaultSequences().aerialProduct(voltages.preFaultSequences())
                : first.faultSequences().aerialProduct(voltages.faultSequences())).getArgument()).toArray();
    }

    /** The residuals after a step of the shared unknowns. */
    double[] after(double[] step) {
        double[] after = residuals.clone();
        for (int k = 0; k < step.length; k++) {
            for (int row = 0; row < after.length; row++) {
                after[row] += slopes[k][row] * step[k];
            }
        }
        return after;
    }

    /** The synchronization angles that go with such a step. */
    double[] angles(double[] before, double[] step) {
        double[] after = after(step);
        double[] angles = before.clone();
        for (int k = 0; k < angleSlopes.length; k++) {
            angles[k + 1] -= FREE_ANGLE * Cholesky.dot(angleSlopes[k], after, after.length);
        }
        return angles;
    }

    /** The equations that the angles leave over. */
    int freedom() {
        return residuals.length - angleSlopes.length;
    }

    private static State state(ThroughFault fault, Function<Channels, List<Phasor>> part, Unknowns unknowns, double[] values, double[] angles) {
        List<Phasor> given = fault.terminals().stream().flatMap(end -> Stream.of(end.voltages(), end.currents())).map(part).flatMap(List::stream)
                .toList();
        Complex[] phasors = new Complex[given.size()];
        Arrays.setAll(phasors, channel -> given.get(channel).value().multiply(unknowns.correction(values, channel))
                .multiply(ComplexUtils.polar2Complex(1, angles[channel / Unknowns.CHANNELS_PER_TERMINAL])));
        return new State(phasors, given.stream().mapToDouble(Phasor::sigma).toArray());
    }

    private static final class Builder {

        private final Unknowns unknowns;
        private final double[] values;
        private final double frequencyRatio;

        /** The fault state, and then the pre-fault state if there is one. */
        private final List<State> states;
        private final HealthyCircuit circuit;

        /** The residuals of one volt or one ampere in each channel. */
        private final List<List<Complex>> responses;
        private final int rowsPerState;
        private final List<double[]> errors = new ArrayList<>();

        Builder(Unknowns unknowns, double[] values, double frequencyRatio, List<State> states) {
            this.unknowns = unknowns;
            this.values = values;
            this.frequencyRatio = frequencyRatio;
            this.states = states;
            circuit = new HealthyCircuit(unknowns.circuit(),
                    IntStream.range(0, unknowns.circuit().legs().size()).mapToObj(leg -> unknowns.leg(values, leg, frequencyRatio)).toList());
            responses = IntStream.range(0, unknowns.channels()).mapToObj(channel -> {
                Complex[] unit = new Complex[unknowns.channels()];
                Arrays.setAll(unit, k -> k == channel ? Complex.ONE : Complex.ZERO);
                return circuit.residuals(unit);
            }).toList();
            rowsPerState = 2 * responses.get(0).size();
        }

        Optional<EventEquations> build() {
            double[] residuals = residuals(circuit);
            double[][] slopes = new double[unknowns.count()][];
            addLegSlopes(slopes, residuals);
            double[][] angleSlopes = new double[unknowns.circuit().terminals().size() - 1][residuals.length];
            for (int channel = 0; channel < unknowns.channels(); channel++) {
                Complex sigmas = unknowns.accuracyClass(channel);
                slopes[unknowns.ratioError(channel)] = scaling(channel, new Complex(sigmas.getReal()));
                slopes[unknowns.angleError(channel)] = scaling(channel, new Complex(0, sigmas.getImaginary()));
                int terminal = channel / Unknowns.CHANNELS_PER_TERMINAL;
                if (terminal > 0) {
                    double[] turning = scaling(channel, new Complex(0, FREE_ANGLE));
                    Arrays.setAll(angleSlopes[terminal - 1], row -> angleSlopes[terminal - 1][row] + turning[row]);
                }
                addChannelErrors(channel);
            }
            addInduction();
            errors.addAll(List.of(angleSlopes));
            return Cholesky.of(covariance(residuals.length)).map(factor -> new EventEquations(factor.whiten(residuals),
                    Stream.of(slopes).map(factor::whiten).toArray(double[][]::new),
                    Stream.of(angleSlopes).map(factor::whiten).toArray(double[][]::new)))
                    .filter(equations -> Double.isFinite(Cholesky.dot(equations.residuals, equations.residuals, residuals.length)));
        }

        private void addLegSlopes(double[][] slopes, double[] residuals) {
            for (int leg = 0; leg < circuit.legs().size(); leg++) {
                for (LegUnknown unknown : LegUnknown.values()) {
                    double[] stepped = values.clone();
                    stepped[unknowns.of(leg, unknown)] += STEP;
                    double[] slope = residuals(circuit.with(leg, unknowns.leg(stepped, leg, frequencyRatio)));
                    Arrays.setAll(slope, row -> (slope[row] - residuals[row]) / STEP);
                    slopes[unknowns.of(leg, unknown)] = slope;
                }
            }
        }

        private void addChannelErrors(int channel) {
            Complex change = states.get(0).phasors[channel].subtract(states.size() > 1 ? states.get(1).phasors[channel] : Complex.ZERO);
            Complex varying = unknowns.accuracyClass(channel).multiply(VARYING_ERROR);
            addError(0, channel, change.multiply(varying.getReal()));
            addError(0, channel, change.multiply(new Complex(0, varying.getImaginary())));
            // The terminals share the charging current, and so its error.
            double asymmetry = SHUNT_ASYMMETRY * circuit.legs().stream().mapToDouble(leg -> leg.positive().totalY().abs()).sum()
                    / unknowns.circuit().terminals().size();
            for (int state = 0; state < states.size(); state++) {
                double noise = states.get(state).sigmas[channel];
                double sigma = Unknowns.isVoltage(channel) ? noise
                        : Math.hypot(noise, asymmetry * states.get(state).phasors[channel - Unknowns.PHASES].abs());
                addError(state, channel, new Complex(sigma));
                addError(state, channel, new Complex(0, sigma));
            }
        }

        /** A parallel circuit adds the same voltage to all phases, which is taken as an error of each terminal's voltages. */
        private void addInduction() {
            double coupled = IntStream.range(0, circuit.legs().size()).filter(leg -> unknowns.circuit().legs().get(leg).model().parallelCircuit())
                    .mapToDouble(leg -> circuit.legs().get(leg).zero().totalZ().abs()).sum();
            Complex[] fault = states.get(0).phasors;
            for (int first = 0; coupled > 0 && first < fault.length; first += Unknowns.CHANNELS_PER_TERMINAL) {
                int currents = first + Unknowns.PHASES;
                double i0 = fault[currents].add(fault[currents + 1]).add(fault[currents + 2]).abs() / Unknowns.PHASES;
                double volts = VARYING_INDUCTION * coupled * i0;
                for (Complex error : List.of(new Complex(volts), new Complex(0, volts))) {
                    double[] sum = new double[rowsPerState * states.size()];
                    for (int channel = first; channel < currents; channel++) {
                        double[] effect = effect(channel, state -> state == 0 ? error : Complex.ZERO);
                        Arrays.setAll(sum, row -> sum[row] + effect[row]);
                    }
                    errors.add(sum);
                }
            }
        }

        private void addError(int state, int channel, Complex error) {
            errors.add(effect(channel, each -> each == state ? error : Complex.ZERO));
        }

        /** What it adds to the residuals if a channel grows by a share of itself. */
        private double[] scaling(int channel, Complex share) {
            return effect(channel, state -> states.get(state).phasors[channel].multiply(share));
        }

        /** What it adds to the residuals if a channel changes in each state. */
        private double[] effect(int channel, IntFunction<Complex> change) {
            double[] effect = new double[rowsPerState * states.size()];
            for (int state = 0; state < states.size(); state++) {
                put(responses.get(channel), change.apply(state), state, effect);
            }
            return effect;
        }

        private double[] residuals(HealthyCircuit of) {
            double[] residuals = new double[rowsPerState * states.size()];
            for (int state = 0; state < states.size(); state++) {
                put(of.residuals(states.get(state).phasors), Complex.ONE, state, residuals);
            }
            return residuals;
        }

        private void put(List<Complex> residuals, Complex factor, int state, double[] rows) {
            for (int k = 0; k < residuals.size(); k++) {
                Complex residual = residuals.get(k).multiply(factor);
                rows[state * rowsPerState + 2 * k] = residual.getReal();
                rows[state * rowsPerState + 2 * k + 1] = residual.getImaginary();
            }
        }

        private double[][] covariance(int rows) {
            double[][] covariance = new double[rows][rows];
            for (double[] error : errors) {
                for (int row = 0; row < rows; row++) {
                    for (int column = 0; error[row] != 0 && column <= row; column++) {
                        covariance[row][column] += error[row] * error[column];
                    }
                }
            }
            return covariance;
        }
    }
}
