package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what a method finds, counted from the caller's side 1. Angles come in radians and leave in degrees; only finite values leave. */
final class Findings {

    private static final List<String> STEP_NAMES = List.of("distanceAfterStep1", "distanceAfterStep2", "distanceAfterStep3");

    private final LocationMethod method;
    private final Map<String, Double> details = new LinkedHashMap<>();
    private boolean swapped;
    private double distance = Double.NaN;
    private double angle = Double.NaN;
    private double resistance = Double.NaN;

    Findings(LocationMethod method) {
        this.method = method;
    }

    /** From now on the method sees the line from side 2. */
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

    /** Takes the distance and the steps that led to it. */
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
            // Around a bolted fault, errors fall on either side of zero.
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
