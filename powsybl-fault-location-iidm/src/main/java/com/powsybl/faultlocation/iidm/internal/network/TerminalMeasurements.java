package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeSides;
import com.powsybl.iidm.network.extensions.Measurement;
import com.powsybl.iidm.network.extensions.Measurements;

import java.util.ArrayList;
import java.util.List;

/** Reads the valid {@link Measurements} of a terminal. */
final class TerminalMeasurements {

    private TerminalMeasurements() {
    }

    static End of(Terminal terminal) {
        List<Measurement> valid = valid(terminal);
        return valid.isEmpty() ? End.MISSING : new End(mean(valid, Measurement.Type.VOLTAGE), mean(valid, Measurement.Type.ACTIVE_POWER),
                mean(valid, Measurement.Type.REACTIVE_POWER), mean(valid, Measurement.Type.ANGLE));
    }

    static List<Measurement> valid(Terminal terminal) {
        Extension<?> extension = terminal.getConnectable().getExtensionByName(Measurements.NAME);
        if (!(extension instanceof Measurements<?> measurements)) {
            return List.of();
        }
        // The measurements of an injection or a busbar section have no side.
        ThreeSides side = Terminal.getConnectableSide(terminal).orElse(null);
        List<Measurement> valid = new ArrayList<>();
        for (Measurement measurement : measurements.getMeasurements()) {
            if (measurement.getSide() == side && measurement.isValid() && Double.isFinite(measurement.getValue())) {
                valid.add(measurement);
            }
        }
        return valid;
    }

    /** Redundant measurements are weighted by their variances, unless one of them states none. */
    static Reading mean(List<Measurement> valid, Measurement.Type type) {
        int count = 0;
        double first = Double.NaN;
        double offsets = 0;
        double weightedOffsets = 0;
        double weights = 0;
        for (Measurement measurement : valid) {
            if (measurement.getType() == type) {
                first = count++ == 0 ? measurement.getValue() : first;
                double offset = measurement.getValue() - first;
                offset = type == Measurement.Type.ANGLE ? Math.IEEEremainder(offset, 360) : offset;
                double sigma = measurement.getStandardDeviation();
                double weight = sigma > 0 ? 1 / (sigma * sigma) : Double.NaN;
                offsets += offset;
                weightedOffsets += weight * offset;
                weights += weight;
            }
        }
        if (weights > 0 && Double.isFinite(weights)) {
            return new Reading(first + weightedOffsets / weights, 1 / Math.sqrt(weights));
        }
        return count == 0 ? Reading.MISSING : Reading.of(first + offsets / count);
    }
}
