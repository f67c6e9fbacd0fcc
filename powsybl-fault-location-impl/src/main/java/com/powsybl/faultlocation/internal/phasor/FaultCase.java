package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.Optional;

/**
 * What a location method works on. At least one side is there.
 *
 * @param line the line
 * @param type the fault's type
 * @param side1 what side 1 saw
 * @param side2 what side 2 saw
 */
public record FaultCase(LineModel line, FaultType type, Optional<EndStates> side1, Optional<EndStates> side2) {

    /** The same fault with the sides swapped. */
    public FaultCase reversed() {
        return new FaultCase(line.reversed(), type, side2, side1);
    }
}
