package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Measures a line's equivalent pi from P, Q and V at both ends, by method A's equations. It is a pure function, and gives every
 * snapshot a status. Only {@link LineStatus#OPEN} is left to the caller, who knows the switches.
 */
public final class SnapshotEstimator {

    /** A flow, or a negative r, x or b, within this many standard deviations of zero may be zero. */
    private static final double SIGNIFICANT = 4;

    /** Chance moves the readings by this many standard deviations on one line in a million. */
    private static final double CONTRADICTION = 5;

    /** With a standard deviation above this share of the impedance, x cannot be told from zero. */
    private static final double MEANINGLESS = 1.0 / 3;

    /** Errors propagate linearly only while the other root is this many standard deviations away. */
    private static final double ROOTS_APART = 6;

    /** A root is a rival unless the model is this many times nearer to the chosen one. */
    private static final double CLEARLY_NEARER = 2;

    /** In ohms. Models give couplers and jumpers a token impedance below that of 30 m of line. */
    private static final double SMALLEST_IMPEDANCE = 0.01;

    /** In a network in per unit, which PowSyBl holds at 1 kV, this is the above at 100 kV. */
    private static final double SMALLEST_PER_UNIT_IMPEDANCE = 1e-6;

    /** In kV. No state of a network in per unit is this far from 1. */
    private static final double PER_UNIT_SPAN = 0.5;

    /** Stated standard deviations may be finer than the equations, whose rounding leaves about this share of the impedance. */
    private static final double ROUNDING = 1e-6;

    private static final String ILL_CONDITIONED = "P, Q and V say too little about the angle at this load: it is too light, or too near to "
            + "unity power factor";

    private final Observations observed;
    private final PiCircuit model;
    private final PiEquations equations;
    private final LineEstimate.Builder result;

    private SnapshotEstimator(LineSnapshot snapshot, FaultLocationParameters parameters, LineEstimate.Builder result) {
        boolean measured = snapshot.source() != EstimateSource.NETWORK_STATE;
        boolean distributed = measured && parameters.isDistributedCompensation();
        boolean storedPerKm = parameters.getImpedanceConvention() == ImpedanceConvention.PER_KM_TIMES_LENGTH;
        Optional<SequenceLine> sections = snapshot.sections().filter(line -> measured && line.segments().size() > 1);
        PiCircuit stored = snapshot.model();
        observed = Observations.of(snapshot, parameters);
        model = sections.map(line -> PiCircuit.of(line.fromSide1(1))).orElseGet(() -> distributed && storedPerKm ? equivalent(stored) : stored);
        equations = sections.isPresent() ? new PiEquations(model, true, false) : new PiEquations(stored, !distributed || storedPerKm, distributed);
        this.result = result;
    }

    /** Estimates one line. It never throws on odd values, and puts no NaN in the result. */
    public static LineEstimate estimate(LineSnapshot snapshot, FaultLocationParameters parameters) {
        LineEstimate.Builder result = LineEstimate.builder().setLineId(snapshot.lineId()).setSource(snapshot.source());
        SnapshotEstimator estimator = new SnapshotEstimator(snapshot, parameters, result);
        PiCircuit model = estimator.model;
        if (!Double.isFinite(model.z().abs() + model.y().abs())) {
            return estimator.declined(LineStatus.FAILED, "The model's r, x, g and b are not those of a line");
        }
        result.setModelR(model.z().getReal()).setModelX(model.z().getImaginary()).setModelB(model.y().getImaginary());
        boolean perUnit = Math.abs(snapshot.side1().v().value() - 1) < PER_UNIT_SPAN;
        if (model.z().abs() < (perUnit ? SMALLEST_PER_UNIT_IMPEDANCE : SMALLEST_IMPEDANCE)) {
            return estimator.declined(LineStatus.ZERO_IMPEDANCE, "The line has no impedance to measure");
        }
        List<String> missing = new ArrayList<>();
        addMissing(snapshot.side1(), 1, missing);
        addMissing(snapshot.side2(), 2, missing);
        if (!missing.isEmpty()) {
            return estimator.declined(LineStatus.NO_DATA, "There is no " + String.join(", no ", missing));
        }
        return estimator.run();
    }

    private static void addMissing(LineSnapshot.End end, int side, List<String> missing) {
        List<LineSnapshot.Reading> readings = List.of(end.v(), end.p(), end.q());
        for (int k = 0; k < readings.size(); k++) {
            if (!readings.get(k).isPresent()) {
                missing.add("VPQ".charAt(k) + " at side " + side);
            }
        }
    }

    /** The equivalent pi of the distributed line whose totals are stored, with the shunt split as it is stored. */
    private static PiCircuit equivalent(PiCircuit stored) {
        EquivalentPi pi = TwoPort.uniform(stored.z(), stored.y()).equivalentPi();
        Complex scale = stored.y().abs() > 0 ? pi.y().divide(stored.y()) : Complex.ONE;
        return new PiCircuit(pi.z(), stored.y1().multiply(scale), stored.y2().multiply(scale));
    }

    private LineEstimate run() {
        if (isIdle(0) && isIdle(Observations.SIDE_2)) {
            return declined(LineStatus.IDLE, "The line carries no current to measure it by");
        }
        if (observed.values()[0] <= 0 || observed.values()[Observations.SIDE_2] <= 0) {
            return declined(LineStatus.FAILED, "The line carries power, but a voltage is not above zero");
        }
        double disagreement = Disagreement.of(model, observed);
        if (Double.isFinite(disagreement)) {
            result.setDisagreement(disagreement);
        }
        Optional<PiFit> fit = observed.hasAngle() ? Optional.of(PiFit.adjusted(equations, observed)) : withoutAngle();
        return fit.filter(PiFit::isFinite).map(this::judged).orElseGet(this::unobservable);
    }

    private boolean isIdle(int first) {
        return observed.apparentPower(first) <= SIGNIFICANT * Math.max(observed.sigmas()[first + 1], observed.sigmas()[first + 2]);
    }

    /** The root nearer to the model, unless errors could merge it with the other one. */
    private Optional<PiFit> withoutAngle() {
        List<Double> lumped = equations.lumpedRoots(observed);
        List<double[]> roots = byNearness(lumped.isEmpty() ? lumped : equations.rootsNear(observed, byNearness(lumped).get(0)[PiEquations.ANGLE]));
        if (roots.isEmpty()) {
            return Optional.empty();
        }
        double[] root = roots.get(0);
        PiFit fit = PiFit.atRoot(equations, observed, root[PiEquations.ANGLE]);
        if (roots.size() == 1) {
            return Optional.of(fit);
        }
        double[] other = roots.get(1);
        if (Math.abs(other[PiEquations.ANGLE] - root[PiEquations.ANGLE]) < ROOTS_APART * fit.sigmas()[PiEquations.ANGLE]) {
            return Optional.empty();
        }
        return Optional.of(remoteness(other) < CLEARLY_NEARER * remoteness(root) ? fit.spanning(other) : fit);
    }

    private List<double[]> byNearness(List<Double> angles) {
        return angles.stream().map(angle -> equations.at(observed.with(Observations.ANGLE, angle)))
                .sorted(Comparator.comparingDouble(this::remoteness)).toList();
    }

    /** How far a root is from the model: the change of Z, and the share of the voltage that the change of the shunt's current drops on Z. */
    private double remoteness(double[] root) {
        double impedance = model.z().abs();
        return new Complex(root[PiEquations.R], root[PiEquations.X]).subtract(model.z()).abs() / impedance
                + Math.abs(root[PiEquations.B] - model.y().getImaginary()) * impedance;
    }

    private LineEstimate judged(PiFit fit) {
        double[] values = fit.values();
        double[] sigmas = fit.sigmas();
        double impedance = Math.max(model.z().abs(), Math.hypot(values[PiEquations.R], values[PiEquations.X]));
        if (fit.misclosure() > CONTRADICTION) {
            return declined(LineStatus.FAILED, "The angle contradicts P, Q and V: a reading is wrong, or the model's conductance or the split of "
                    + "its shunt between the ends");
        }
        if (sigmas[PiEquations.X] > MEANINGLESS * impedance) {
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
        return declined(LineStatus.UNOBSERVABLE, observed.hasAngle()
                ? "The load is too light: the drop along the line is lost in the readings' errors"
                : ILL_CONDITIONED);
    }

    private LineEstimate declined(LineStatus status, String reason) {
        return result.setStatus(status).setReason(reason).build();
    }
}
