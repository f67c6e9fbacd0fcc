package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measures the lines of a circuit from the faults that passed through it. Every line gets an estimate or a reason. */
public final class ThroughFaultEstimator {

    private ThroughFaultEstimator() {
    }

    /** One estimate for each line of the circuit. No fault may be in the list twice. */
    public static List<LineEstimate> estimate(Circuit circuit, List<ThroughFault> given, FaultLocationParameters parameters) {
        if (circuit.hasBanks()) {
            return declined(circuit, LineStatus.UNOBSERVABLE, "A series capacitor's varistor conducts during a fault, so faults do not measure the "
                    + "circuit");
        }
        List<ThroughFault> faults = given.stream().filter(ThroughFault::isPhysical).toList();
        Optional<PooledFit> fit = PooledFit.of(new Unknowns(circuit, parameters), faults);
        if (fit.isEmpty()) {
            return declined(circuit, LineStatus.FAILED, "The through faults fit no healthy circuit: check the channels and their ratios, and "
                    + "whether the circuit has a tap");
        }
        return IntStream.range(0, circuit.legs().size()).mapToObj(leg -> new MeasuredLeg(circuit.legs().get(leg), leg, fit.get(),
                faults.stream().anyMatch(fault -> carriesEarthFault(circuit, leg, fault)), parameters).estimates()).flatMap(List::stream).toList();
    }

    /** The same status for each line of a circuit. A bank that is a line of its own has nothing to measure. */
    public static List<LineEstimate> declined(Circuit circuit, LineStatus status, String reason) {
        return circuit.lines().stream().filter(LineModel::hasConductors)
                .map(line -> MeasuredLeg.withModel(line).setStatus(status).setReason(reason).build()).toList();
    }

    /** Whether residual current flows at a terminal on each side of a leg. */
    private static boolean carriesEarthFault(Circuit circuit, int leg, ThroughFault fault) {
        return LegEnd.both(leg).stream().allMatch(end -> circuit.terminalsBehind(end).stream().anyMatch(fault::hasResidualCurrent));
    }
}
