package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Measures a line's equivalent pi from P, Q and V at both ends, by the setting-free method's equations. It is a pure function, and gives every
 * snapshot a status. Only {@link LineStatus#OPEN} is left to the caller, who knows the switches.
 */
public final class SnapshotEstimator {

    /** A flow, or a negative r, x or b, within this many standard deviations of zero may be zero. */
    private static final double SIGNIFICANT = 4;

    /** Chance moves the readings by this many standard deviations on one line in a million. */
    private static final double LARGEST_MISCLOSURE = 5;

    /** In amperes: the zero error of a transducer of class 0.2 on a range of 1,000 A. More is a load, however coarse its reading. */
    private static final double IDLE_CURRENT = 2;

    /** Errors propagate linearly only while the other root is this many standard deviations away. */
    private static final double ROOTS_APART = 6;

    /** The other root is ruled out only if the model is this many times nearer to the chosen one. */
    private static final double CLEARLY_NEARER = 2;

    /** An x that is off by this multiple of the model's impedance is believed only if no line near the model fits the readings. */
    private static final double FAR_FROM_MODEL = 1;

    /** In ohms. Models give couplers and jumpers a token impedance below that of 30 m of line. */
    private static final double SMALLEST_IMPEDANCE = 0.01;

    /** In a network in per unit, which PowSyBl holds at 1 kV, this is the above at 100 kV. */
    private static final double SMALLEST_PER_UNIT_IMPEDANCE = 1e-6;

    /** In kV. No state of a network in per unit is this far from 1. */
    private static final double PER_UNIT_SPAN = 0.5;

    /** Stated standard deviations may be finer than the equations, whose rounding leaves about this share of the impedance. */
    private static final double ROUNDING = 1e-6;

    private static final String ILL_CONDITIONED = "P, Q and V say too little about the angle: the readings are too coarse for this load, or "
            + "it is too near to unity power factor";

    private final LineSnapshot snapshot;
    private final Readings readings;
    private final PiCircuit model;
    private final PiEquations equations;
    private final LineEstimate.Builder result;

    private SnapshotEstimator(LineSnapshot snapshot, FaultLocationParameters parameters, Accuracy accuracy) {
        SnapshotModel inItsTerms = SnapshotModel.of(snapshot, parameters);
        this.snapshot = snapshot;
        readings = Readings.of(snapshot, accuracy);
        model = inItsTerms.pi();
        equations = inItsTerms.equations();
        result = LineEstimate.builder().setLineId(snapshot.lineId()).setSource(snapshot.source());
    }

    /** Estimates one line. It never throws on odd values, and puts no NaN in the result. */
    public static LineEstimate estimate(LineSnapshot snapshot, FaultLocationParameters parameters, Accuracy accuracy) {
        SnapshotEstimator estimator = new SnapshotEstimator(snapshot, parameters, accuracy);
        return estimator.unusable().orElseGet(() -> estimator.run(estimator));
    }

    /** Estimates a part of a line, whose state at one end was carried there from the whole line's end. */
    static LineEstimate estimatePart(LineSnapshot part, LineSnapshot whole, FaultLocationParameters parameters, Accuracy accuracy) {
        SnapshotEstimator estimator = new SnapshotEstimator(part, parameters, accuracy);
        return estimator.unusable().orElseGet(() -> estimator.run(new SnapshotEstimator(whole, parameters, accuracy)));
    }

    /** The residuals of a line's {@link Mismatch}, if it has the readings and the load to test its model by. */
    static Optional<double[]> residuals(LineSnapshot snapshot, FaultLocationParameters parameters, Accuracy accuracy) {
        SnapshotEstimator estimator = new SnapshotEstimator(snapshot, parameters, accuracy);
        return estimator.unusable().isPresent() ? Optional.empty() : Optional.of(Mismatch.residuals(estimator.model.twoPort(), estimator.readings))
                .filter(residuals -> Arrays.stream(residuals).allMatch(Double::isFinite));
    }

    /** The status of a line that cannot be held against its model. */
    private Optional<LineEstimate> unusable() {
        double impedance = model.z().abs();
        if (!Double.isFinite(impedance + model.y().abs())) {
            return Optional.of(declined(LineStatus.FAILED, "The model's r, x, g and b are not those of a line"));
        }
        result.setModelR(model.z().getReal()).setModelX(model.z().getImaginary()).setModelB(model.y().getImaginary());
        boolean perUnit = Math.abs(snapshot.side1().v().value() - 1) < PER_UNIT_SPAN;
        if (impedance < (perUnit ? SMALLEST_PER_UNIT_IMPEDANCE : SMALLEST_IMPEDANCE)) {
            return Optional.of(declined(LineStatus.ZERO_IMPEDANCE, "The line has no impedance to measure"));
        }
        List<String> missing = new ArrayList<>();
        addMissing(snapshot.side1(), 1, missing);
        addMissing(snapshot.side2(), 2, missing);
        if (!missing.isEmpty()) {
            return Optional.of(declined(LineStatus.NO_DATA, "There is no " + String.join(", no ", missing)));
        }
        if (isIdle(Readings.SIDE_1, snapshot.side1()) && isIdle(Readings.SIDE_2, snapshot.side2())) {
            return Optional.of(declined(LineStatus.IDLE, "The line carries no current to measure it by"));
        }
        if (snapshot.side1().v().value() <= 0 || snapshot.side2().v().value() <= 0) {
            return Optional.of(declined(LineStatus.FAILED, "The line carries power, but a voltage is not above zero"));
        }
        return Optional.empty();
    }

    private static void addMissing(LineSnapshot.End end, int side, List<String> missing) {
        List<LineSnapshot.Reading> needed = List.of(end.v(), end.p(), end.q());
        for (int k = 0; k < needed.size(); k++) {
            if (!needed.get(k).isPresent()) {
                missing.add("VPQ".charAt(k) + " at side " + side);
            }
        }
    }

    /** The readings are tested on the whole line, at whose ends they were taken. */
    private LineEstimate run(SnapshotEstimator whole) {
        double disagreement = Mismatch.of(whole.model, whole.readings).sigmas();
        if (Double.isFinite(disagreement)) {
            Optional<List<LineReading>> bad = Significance.isChance(disagreement) ? Optional.empty()
                    : BadReadings.find(whole.snapshot, whole.model, whole.readings);
            if (bad.isPresent()) {
                result.setSuspectReadings(bad.get());
                return declined(LineStatus.FAILED, BadReadings.reason(bad.get()));
            }
            result.setDisagreement(disagreement);
        }
        Optional<PiFit> fit = readings.hasAngle() ? Optional.of(PiFit.adjusted(equations, readings)) : withoutAngle();
        return fit.filter(PiFit::isFinite).map(this::checked).orElseGet(this::unobservable);
    }

    private boolean isIdle(int side, LineSnapshot.End end) {
        double sigma = Math.max(readings.sigmas()[side + Readings.P], readings.sigmas()[side + Readings.Q]);
        return end.apparentPower() <= Math.min(SIGNIFICANT * sigma, IDLE_CURRENT * ErrorScale.AMPERES.at(snapshot, end));
    }

    /** The root nearer to the model, unless errors could merge it with the other one. */
    private Optional<PiFit> withoutAngle() {
        List<Double> lumped = equations.lumpedRoots(readings);
        List<double[]> roots = byNearness(lumped.isEmpty() ? lumped : equations.rootsNear(readings, byNearness(lumped).get(0)[PiEquations.ANGLE]));
        if (roots.isEmpty()) {
            return Optional.empty();
        }
        double[] root = roots.get(0);
        PiFit fit = PiFit.atRoot(equations, readings, root[PiEquations.ANGLE]);
        if (roots.size() == 1) {
            return Optional.of(fit);
        }
        double[] other = roots.get(1);
        if (Math.abs(other[PiEquations.ANGLE] - root[PiEquations.ANGLE]) < ROOTS_APART * fit.sigmas()[PiEquations.ANGLE]) {
            return Optional.empty();
        }
        return Optional.of(distanceFromModel(other) < CLEARLY_NEARER * distanceFromModel(root) ? fit.widenedToReach(other) : fit);
    }

    private List<double[]> byNearness(List<Double> angles) {
        return angles.stream().map(angle -> equations.at(readings.with(Readings.ANGLE, angle)))
                .sorted(Comparator.comparingDouble(this::distanceFromModel)).toList();
    }

    /** How far a root is from the model: the change of Z, and the share of the voltage that the change of the shunt's current drops on Z. */
    private double distanceFromModel(double[] root) {
        double impedance = model.z().abs();
        return new Complex(root[PiEquations.R], root[PiEquations.X]).subtract(model.z()).abs() / impedance
                + Math.abs(root[PiEquations.B] - model.y().getImaginary()) * impedance;
    }

    private LineEstimate checked(PiFit fit) {
        double[] values = fit.values();
        double[] sigmas = fit.sigmas();
        double impedance = model.z().abs();
        if (fit.misclosure() > LARGEST_MISCLOSURE) {
            return declined(LineStatus.FAILED, "The angle contradicts P, Q and V: a reading is wrong, or the model's conductance or the split of "
                    + "its shunt between the ends");
        }
        if (!Significance.isDetermined(sigmas[PiEquations.X], Math.hypot(values[PiEquations.R], values[PiEquations.X]), impedance)) {
            return unobservable();
        }
        // Errors can make the true root vanish. What is left is the other one, with a small standard deviation and an absurd value.
        if (Math.abs(values[PiEquations.X] - model.z().getImaginary()) > FAR_FROM_MODEL * impedance && PlausibleLine.existsNear(model, readings)) {
            return unobservable();
        }
        double[] modelValues = {model.z().getReal(), model.z().getImaginary(), model.y().getImaginary()};
        double[] scales = {impedance, impedance, 1 / impedance};
        for (int k = 0; k < modelValues.length; k++) {
            // Series capacitors and network equivalents do have negative values, and the model then says so.
            if (modelValues[k] >= 0 && values[k] < -SIGNIFICANT * sigmas[k] - ROUNDING * scales[k]) {
                return declined(LineStatus.FAILED, "The readings give a negative " + "rxb".charAt(k) + ": check their signs, sides and units");
            }
        }
        return result.setStatus(LineStatus.ESTIMATED)
                .setR(values[PiEquations.R]).setResistanceSigma(sigmas[PiEquations.R])
                .setX(values[PiEquations.X]).setReactanceSigma(sigmas[PiEquations.X])
                .setB(values[PiEquations.B]).setSusceptanceSigma(sigmas[PiEquations.B])
                .setSynchronizationAngle(Math.toDegrees(Math.IEEEremainder(values[PiEquations.ANGLE], 2 * Math.PI)))
                .setAngleSigma(Math.toDegrees(sigmas[PiEquations.ANGLE])).build();
    }

    private LineEstimate unobservable() {
        return declined(LineStatus.UNOBSERVABLE, readings.hasAngle()
                ? "The load is too light: the drop along the line is lost in the readings' errors"
                : ILL_CONDITIONED);
    }

    private LineEstimate declined(LineStatus status, String reason) {
        return result.setStatus(status).setReason(reason).build();
    }
}
