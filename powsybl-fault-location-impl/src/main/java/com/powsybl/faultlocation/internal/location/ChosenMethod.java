package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.joint.NonUniformity;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.method.PublishedMethods;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The outcome by a published method that the user chose. Such a method has no interval of its own, so it gets one from its sensitivity. */
record ChosenMethod(Circuit circuit, Diagnosis diagnosis, FaultLocationParameters parameters, MethodResult result) {

    private static final double SIGMAS_IN_INTERVAL = 1.96;

    /** An answer this far beyond an end is an error larger than any interval that the method could claim. */
    private static final double OVERREACH = 0.2;

    /**
     * The method's outcome. A method cannot tell when its data are wrong, and the joint estimate can: so what that does not locate is not
     * located, and the interval takes in all that it allows.
     */
    Outcome outcome(Outcome joint) {
        if (!(joint instanceof Outcome.Located byJoint)) {
            return joint;
        }
        if (result.getDistance().isEmpty()) {
            return Outcome.Undetermined.Cause.METHOD_DECLINED.outcome();
        }
        Position position = new Position(0, result.getDistance().getAsDouble());
        if (Math.abs(position.share() - 0.5) > 0.5 + OVERREACH) {
            return Outcome.Undetermined.Cause.METHOD_OFF_LINE.at(position);
        }
        double reach = SIGMAS_IN_INTERVAL * new NonUniformity(circuit, parameters.getNonUniformitySigma()).onTheGround(position, sigma());
        return Outcome.Located.of(position, List.of(byJoint.region().get(0).reaching(position.share() - reach).reaching(position.share() + reach)),
                result.getFaultResistance());
    }

    private LineModel line() {
        return circuit.twoEnded().orElseThrow();
    }

    /** The spread that one standard deviation of each instrument and of the model gives the distance. */
    private double sigma() {
        double variance = Math.pow(shift(scaled(1 + parameters.getReactanceSigma(), 1), diagnosis.corrected()), 2)
                + Math.pow(shift(scaled(1, 1 + parameters.getZeroSequenceSigma()), diagnosis.corrected()), 2);
        for (int end = 0; end < diagnosis.terminals().size(); end++) {
            for (int phase = 0; phase < 3; phase++) {
                variance += variance(end, phase, true, parameters.getVtRatioSigma(), parameters.getVtAngleSigma())
                        + variance(end, phase, false, parameters.getCtRatioSigma(), parameters.getCtAngleSigma());
            }
        }
        return Math.sqrt(variance);
    }

    private double variance(int end, int phase, boolean voltage, double ratioSigma, double degreesSigma) {
        double variance = 0;
        EndMeasurement one = diagnosis.measurements().get(end);
        for (Complex gain : List.of(new Complex(1 + ratioSigma), ComplexUtils.polar2Complex(1, Math.toRadians(degreesSigma)))) {
            EndMeasurement changed = voltage ? new EndMeasurement(one.voltages().times(phase, gain), one.currents())
                    : new EndMeasurement(one.voltages(), one.currents().times(phase, gain));
            variance += Math.pow(shift(line(), diagnosis.corrected().map(k -> k == end ? changed : diagnosis.measurements().get(k))), 2);
        }
        return variance;
    }

    private LineModel scaled(double positive, double zero) {
        LineModel line = line();
        List<LineSection> sections = line.sections().stream()
                .map(s -> new LineSection(s.share(), s.z1().multiply(positive), s.y1(), Optional.of(s.z0OrUsual().multiply(zero)), s.y0())).toList();
        return line.withSections(sections);
    }

    /** A method that so small an error leaves without an answer could be off by the whole line. */
    private double shift(LineModel model, Observation observation) {
        OptionalDouble moved = PublishedMethods.run(result.getMethod(), MethodAnswers.faultCase(model, diagnosis.type(), observation), parameters)
                .getDistance();
        return moved.isEmpty() ? 1 : moved.getAsDouble() - result.getDistance().orElseThrow();
    }
}
