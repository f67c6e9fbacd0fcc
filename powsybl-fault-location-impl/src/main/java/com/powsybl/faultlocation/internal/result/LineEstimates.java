package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.MeasuredLine;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.location.Location;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts what a fault on a line measured of it beside its model. */
final class LineEstimates {

    /** A reactance that is not known to this share of itself is not worth comparing with a model. */
    private static final double LARGEST_RELATIVE_SIGMA = 0.3;

    private LineEstimates() {
    }

    private static LineEstimate without(LineModel line, LineStatus status, String reason) {
        return model(line).setStatus(status).setReason(reason).build();
    }

    private static LineEstimate.Builder model(LineModel line) {
        EquivalentPi pi = line.positive().fromSide1(1).equivalentPi();
        return LineEstimate.builder().setLineId(line.id()).setSource(EstimateSource.RECORDS).setModelR(pi.z().getReal())
                .setModelX(pi.z().getImaginary()).setModelB(pi.y().getImaginary());
    }

    /** What a fault's fit measured of its line, if it is one line with voltages at both ends. It holds only if the fault is on that line. */
    static Optional<LineEstimate> of(Fault fault, FaultLocationParameters parameters) {
        return fault.location().flatMap(Location::fit).filter(fit -> fault.circuit().isSingleLine() && fit.data().measuresImpedance())
                .map(fit -> of(fault.circuit().lines().get(0), fit, parameters));
    }

    private static LineEstimate of(LineModel line, JointEstimate joint, FaultLocationParameters parameters) {
        if (!line.banks().isEmpty()) {
            return without(line, LineStatus.UNOBSERVABLE, "A series capacitor's varistor may conduct, so a fault does not measure the line");
        }
        Optional<MeasuredLine.Value> x = joint.line().x().filter(value -> value.sigma() < LARGEST_RELATIVE_SIGMA * value.value());
        if (x.isEmpty()) {
            return without(line, LineStatus.UNOBSERVABLE, "The load and the fault drop too little voltage along the line to measure it by");
        }
        double modelX = line.positive().fromSide1(1).b().getImaginary();
        LineEstimate.Builder estimate = model(line).setStatus(LineStatus.ESTIMATED).setX(x.get().value()).setReactanceSigma(x.get().sigma())
                .setSynchronizationAngle(degrees(joint.angles().get(0))).setAngleSigma(Math.toDegrees(joint.angleSigma()))
                .setDisagreement(Math.abs(x.get().value() - modelX) / Math.hypot(x.get().sigma(), parameters.getReactanceSigma() * modelX));
        joint.line().r().ifPresent(r -> estimate.setR(r.value()).setResistanceSigma(r.sigma()));
        joint.line().b().ifPresent(b -> estimate.setB(b.value()).setSusceptanceSigma(b.sigma()));
        return estimate.build();
    }

    /** From radians to degrees between −180 and 180. */
    static double degrees(double radians) {
        return Math.IEEEremainder(Math.toDegrees(radians), 360);
    }

    /** For each line of a circuit, its events' best determined estimate, or why they have none. */
    static List<LineEstimate> best(Circuit circuit, List<FaultEvent> events) {
        if (!circuit.isSingleLine()) {
            return circuit.lines().stream().filter(LineModel::hasConductors).map(line -> without(line, LineStatus.NO_DATA, "The line is part of the "
                    + "circuit of " + String.join(", ", circuit.lineIds()) + ", which only a fault outside it measures, recorded at every terminal"))
                    .toList();
        }
        return List.of(events.stream().flatMap(event -> event.getLineEstimate().stream())
                .min(Comparator.comparingDouble(estimate -> estimate.getReactanceSigma().orElse(Double.POSITIVE_INFINITY)))
                .orElseGet(() -> without(circuit.lines().get(0), LineStatus.NO_DATA,
                        "No fault on the line or through it was recorded with the voltages and the undistorted currents of both ends")));
    }
}
