package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.util.List;
import java.util.Map;

/**
 * A circuit, with what the run noticed of its tables and its files.
 *
 * @param remarks what is missing or was assumed in its line data
 * @param exchanges by record, where the measurement points put it at the wrong end
 * @param fingerprints by record, a hash of the currents that were read for this circuit
 */
public record Setup(Circuit circuit, List<String> remarks, Map<String, Exchange> exchanges, Map<String, String> fingerprints) {

    /**
     * A record that was taken at the terminal whose substation it names.
     *
     * @param listed the terminal that the measurement points give
     */
    public record Exchange(int listed, int named) {
    }
}
