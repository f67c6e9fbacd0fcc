package com.powsybl.faultlocation;

import java.util.List;

/**
 * The 3 by 3 matrices of a uniform untransposed line, as rows A, B and C, for one km times the length.
 *
 * @param impedance the series impedances in ohms
 * @param admittance the shunt admittances in siemens
 */
public record PhaseMatrices(List<ThreePhase> impedance, List<ThreePhase> admittance) {

    public PhaseMatrices {
        impedance = List.copyOf(impedance);
        admittance = List.copyOf(admittance);
        if (impedance.size() != 3 || admittance.size() != 3) {
            throw new IllegalArgumentException("A phase matrix has three rows");
        }
    }
}
