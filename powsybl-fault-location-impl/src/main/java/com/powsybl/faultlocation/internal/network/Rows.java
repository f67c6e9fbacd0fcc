package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.sequence.Impedances;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;

import java.util.HashMap;
import java.util.Map;

/** The rows of the impedance matrices that one fault has asked for. */
final class Rows {

    private final SequenceNetworks networks;
    private final Map<Integer, Impedances.Row> known = new HashMap<>();

    Rows(SequenceNetworks networks) {
        this.networks = networks;
    }

    Impedances.Row get(int sequence, int bus) {
        return known.computeIfAbsent(3 * bus + sequence, any -> networks.impedances(sequence).row(bus));
    }
}
