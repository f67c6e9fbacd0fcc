package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What the joint estimate works on. At least one end has voltages, and either both ends have a pre-fault state or neither.
 *
 * @param line the line; a single end is its side 1
 * @param type the fault's type
 * @param ends side 1 and, if it was recorded, side 2
 * @param angle a first value of the synchronization angle, in radians
 * @param frequencyRatio the frequency during the fault over the nominal one
 * @param electricalLength the length that the model's x and b stand for over the stated one, if they contradict it
 */
public record FaultData(LineModel line, FaultType type, List<EndMeasurement> ends, double angle, double frequencyRatio,
                        OptionalDouble electricalLength) {
    boolean hasPreFault() {
        return ends.get(0).hasPreFault();
    }

    /** Whether both ends gave voltages, which is what measures the line's impedance. */
    public boolean hasBothVoltages() {
        return ends.size() == 2 && ends.get(0).hasVoltages() && ends.get(1).hasVoltages();
    }

    /** The nominal volts to earth. */
    double phaseVoltage() {
        return line.nominalVoltage() / Math.sqrt(3);
    }

    /** The largest current of either end during the fault. */
    double largestCurrent() {
        return ends.stream().mapToDouble(end -> Phasor.largest(end.currents().fault())).max().orElseThrow();
    }
}
