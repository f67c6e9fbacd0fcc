package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.joint.Posterior;
import com.powsybl.faultlocation.internal.line.HiddenCable;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.method.PublishedMethods;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer of a published method that the user chose. Such a method has no interval of its own, so it gets one from its sensitivity. */
final class ChosenMethod {
    private static final double SIGMAS_IN_INTERVAL = 1.96;

    private final LocationMethod method;
    private final LineModel line;
    private final Diagnosis diagnosis;
    private final FaultLocationParameters parameters;
    private final MethodResult result;

    ChosenMethod(LineModel line, Diagnosis diagnosis, FaultLocationParameters parameters) {
        this.line = line;
        this.diagnosis = diagnosis;
        this.parameters = parameters;
        boolean bothVoltages = diagnosis.ends().stream().allMatch(EndMeasurement::hasVoltages);
        LocationMethod asked = parameters.getMethod();
        method = diagnosis.ends().size() == 1 || asked == LocationMethod.ONE_END ? LocationMethod.ONE_END
                : bothVoltages ? asked : LocationMethod.ONE_VOLTAGE;
        result = PublishedMethods.run(method, diagnosis.faultCase(line), parameters);
    }

    MethodResult result() {
        return result;
    }

    /** The distance, with the spread that one standard deviation of each instrument and of the model gives it. */
    Interval interval() {
        double distance = result.getDistance().orElseThrow();
        double variance = Math.pow(shift(scaled(1 + parameters.getReactanceSigma(), 1), diagnosis.ends()), 2)
                + Math.pow(shift(scaled(1, 1 + parameters.getZeroSequenceSigma()), diagnosis.ends()), 2);
        for (int end = 0; end < diagnosis.ends().size(); end++) {
            for (int phase = 0; phase < 3; phase++) {
                variance += variance(end, phase, true, parameters.getVtRatioSigma(), parameters.getVtAngleSigma())
                        + variance(end, phase, false, parameters.getCtRatioSigma(), parameters.getCtAngleSigma());
            }
        }
        double nonUniformitySigma = HiddenCable.widen(parameters.getNonUniformitySigma(), line);
        double reach = SIGMAS_IN_INTERVAL * Posterior.onTheGround(distance, Math.sqrt(variance), nonUniformitySigma);
        return Interval.of(distance, distance - reach, distance + reach);
    }

    private double variance(int end, int phase, boolean voltage, double ratioSigma, double degreesSigma) {
        double variance = 0;
        for (Complex gain : List.of(new Complex(1 + ratioSigma), ComplexUtils.polar2Complex(1, Math.toRadians(degreesSigma)))) {
            List<EndMeasurement> ends = new ArrayList<>(diagnosis.ends());
            EndMeasurement one = ends.get(end);
            ends.set(end, voltage ? new EndMeasurement(one.voltages().times(phase, gain), one.currents())
                    : new EndMeasurement(one.voltages(), one.currents().times(phase, gain)));
            variance += Math.pow(shift(line, ends), 2);
        }
        return variance;
    }

    private LineModel scaled(double positive, double zero) {
        List<LineSection> sections = line.sections().stream()
                .map(s -> new LineSection(s.share(), s.z1().multiply(positive), s.y1(), Optional.of(s.z0OrUsual().multiply(zero)), s.y0())).toList();
        return new LineModel(line.id(), line.nominalVoltage(), line.lengthKm(), sections, line.parallelCircuit(), line.phaseMatrices());
    }

    /** A method that so small an error leaves without an answer could be off by the whole line. */
    private double shift(LineModel model, List<EndMeasurement> ends) {
        OptionalDouble moved = PublishedMethods.run(method, diagnosis.with(ends).faultCase(model), parameters).getDistance();
        return moved.isEmpty() ? 1 : moved.getAsDouble() - result.getDistance().orElseThrow();
    }
}
