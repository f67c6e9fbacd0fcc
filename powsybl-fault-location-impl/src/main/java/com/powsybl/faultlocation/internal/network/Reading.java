package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.iidm.network.TwoSides;

/**
 * What a record shows of one fault at the end of a line.
 *
 * @param voltages volts to earth, or {@link Channels#NONE}
 * @param currents amperes into the line, or none
 */
public record Reading(String record, String lineId, TwoSides side, Channels voltages, Channels currents) {
}
