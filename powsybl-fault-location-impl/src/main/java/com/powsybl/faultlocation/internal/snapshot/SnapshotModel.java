package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.method.PiCircuit;
import org.apache.commons.math3.complex.Complex;

/**
 * A line's model in the terms of its snapshot: measurements come from a distributed line, and a computed state from the stored pi.
 *
 * @param pi what the readings are held against
 * @param equations those that measure the line
 */
record SnapshotModel(PiCircuit pi, PiEquations equations) {

    static SnapshotModel of(LineSnapshot snapshot, FaultLocationParameters parameters) {
        return snapshot.sections().filter(line -> snapshot.source() != EstimateSource.NETWORK_STATE && line.segments().size() > 1)
                .map(line -> PiCircuit.of(line.fromSide1(1))).map(pi -> new SnapshotModel(pi, new PiEquations(pi, true, false)))
                .orElseGet(() -> uniform(snapshot.model(), snapshot.source(), parameters));
    }

    static SnapshotModel uniform(PiCircuit stored, EstimateSource source, FaultLocationParameters parameters) {
        boolean distributed = isDistributed(source, parameters);
        boolean perKm = isStoredPerKm(parameters);
        return new SnapshotModel(distributed && perKm ? equivalent(stored) : stored, new PiEquations(stored, !distributed || perKm, distributed));
    }

    static boolean isDistributed(EstimateSource source, FaultLocationParameters parameters) {
        return source != EstimateSource.NETWORK_STATE && parameters.isDistributedCompensation();
    }

    static boolean isStoredPerKm(FaultLocationParameters parameters) {
        return parameters.getImpedanceConvention() == ImpedanceConvention.PER_KM_TIMES_LENGTH;
    }

    /** The equivalent pi of the distributed line whose totals are stored, with the shunt split as it is stored. */
    private static PiCircuit equivalent(PiCircuit stored) {
        EquivalentPi pi = TwoPort.uniform(stored.z(), stored.y()).equivalentPi();
        Complex scale = stored.y().abs() > 0 ? pi.y().divide(stored.y()) : Complex.ONE;
        return new PiCircuit(pi.z(), stored.y1().multiply(scale), stored.y2().multiply(scale));
    }
}
