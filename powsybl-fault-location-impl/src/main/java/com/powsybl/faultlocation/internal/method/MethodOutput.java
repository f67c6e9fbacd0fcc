package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a method's result, measured from the caller's side 1. It converts radians to degrees, and drops values that are not finite. */
final class MethodOutput {

    private static final List<String> STEP_NAMES = List.of("distanceAfterStep1", "distanceAfterStep2", "distanceAfterStep3");

    private final LocationMethod method;
    private final Map<String, Double> details = new LinkedHashMap<>();
    private boolean swapped;
    private double distance = Double.NaN;
    private double angle = Double.NaN;
    private double resistance = Double.NaN;

    MethodOutput(LocationMethod method) {
        this.method = method;
    }

    /** Declares that the method works on the reversed line, so that its distances and angles are converted back. */
    void swapSides() {
        swapped = true;
    }

    void note(String name, double value) {
        if (Double.isFinite(value)) {
            details.put(name, value);
        }
    }

    void noteDistance(String name, double place) {
        note(name, fromSide1(place));
    }

    void noteAngle(String name, double radians) {
        note(name, degrees(radians));
    }

    /** Sets the distance, and lists the first iterations' distances in the details. */
    void setDistance(NewtonRaphson.Solution solution) {
        for (int step = 0; step < Math.min(STEP_NAMES.size(), solution.steps().size()); step++) {
            noteDistance(STEP_NAMES.get(step), solution.steps().get(step));
        }
        note("iterations", solution.steps().size());
        distance = fromSide1(solution.distance());
    }

    void setAngle(double radians) {
        angle = degrees(radians);
    }

    void setResistance(double ohms) {
        resistance = ohms;
    }

    MethodResult result() {
        if (!Double.isFinite(distance)) {
            return declined("The equations have no finite solution");
        }
        MethodResult.Builder result = builder().setDistance(distance);
        if (Double.isFinite(angle)) {
            result.setSynchronizationAngle(angle);
        }
        if (Double.isFinite(resistance)) {
            // Measurement errors can make a bolted fault's resistance slightly negative.
            result.setFaultResistance(Math.max(0, resistance));
        }
        return result.build();
    }

    MethodResult declined(String reason) {
        return builder().setReason(reason).build();
    }

    private MethodResult.Builder builder() {
        return MethodResult.builder().setMethod(method).setDetails(Collections.unmodifiableMap(details));
    }

    private double fromSide1(double place) {
        return swapped ? 1 - place : place;
    }

    private double degrees(double radians) {
        return Math.toDegrees(Math.IEEEremainder(swapped ? -radians : radians, 2 * Math.PI));
    }
}
