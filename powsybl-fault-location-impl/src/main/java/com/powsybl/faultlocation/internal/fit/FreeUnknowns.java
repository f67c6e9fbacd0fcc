package com.powsybl.faultlocation.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The free unknowns of a fault on one leg, and how far the solver may take each: the distance, the fault resistance, and the angle of each
 * clock but the reference.
 */
public final class FreeUnknowns {

    /** Priors far wider than any answer, in ohms and radians, which keep an unobservable unknown finite. */
    private static final double RESISTANCE_SIGMA = 3000;
    private static final double ANGLE_SIGMA = 3;

    /** A prior this narrow holds the distance in place. */
    private static final double HELD_SIGMA = 1e-4;

    /** The longest steps for the first order to hold, in lengths of the circuit and in radians. */
    private static final double LONGEST_DISTANCE_STEP = 0.4;
    private static final double LONGEST_ANGLE_STEP = 0.5;

    /** A fault is sought up to this many lengths of the circuit beyond either end of its leg. */
    private static final double REACH = 2;

    private final List<Unknown> names = new ArrayList<>(List.of(Unknown.DISTANCE, Unknown.FAULT_RESISTANCE));
    private final List<Double> angles;
    private final double circuitLength;
    private final double distanceSigma;

    /**
     * @param clocks the terminals whose angles are free
     * @param angles their first values
     * @param circuitLength in lengths of the leg
     * @param distanceSigma the prior of the distance around its first value, in the same unit
     */
    public FreeUnknowns(List<Integer> clocks, List<Double> angles, double circuitLength, double distanceSigma) {
        clocks.forEach(terminal -> names.add(Unknown.Kind.CLOCK_ANGLE.of(terminal)));
        this.angles = angles;
        this.circuitLength = circuitLength;
        this.distanceSigma = distanceSigma;
    }

    List<Unknown> names() {
        return names;
    }

    int indexOf(Unknown name) {
        return names.indexOf(name);
    }

    /** First values, for a bolted fault at a share of the leg. */
    double[] start(double distance) {
        return DoubleStream.concat(DoubleStream.of(distance, 0), angles.stream().mapToDouble(angle -> angle)).toArray();
    }

    double priorSigma(int which, boolean heldInPlace) {
        return switch (names.get(which).kind()) {
            case DISTANCE -> heldInPlace ? HELD_SIGMA : distanceSigma;
            case FAULT_RESISTANCE -> RESISTANCE_SIGMA;
            default -> ANGLE_SIGMA;
        };
    }

    double longestStep(int which) {
        return switch (names.get(which).kind()) {
            case DISTANCE -> LONGEST_DISTANCE_STEP * circuitLength;
            case FAULT_RESISTANCE -> Double.POSITIVE_INFINITY;
            default -> LONGEST_ANGLE_STEP;
        };
    }

    double withinReach(double distance) {
        return Math.max(-REACH * circuitLength, Math.min(1 + REACH * circuitLength, distance));
    }
}
