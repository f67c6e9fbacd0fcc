package com.powsybl.faultlocation.internal.sequence;

import org.apache.commons.math3.complex.Complex;

import java.util.List;

/**
 * A node of the sequence networks.
 *
 * @param number its row in their matrices
 * @param id that of its bus in the grid, if it is one
 * @param nominalVoltage in volts between phases
 * @param voltage its volts to earth before the fault
 * @param solved whether those are of the network's state, and not a neighbour's or the nominal ones
 * @param junction whether it is no busbar, so that nothing but its branches is there
 * @param flaws what the network lacks here, in words
 */
public record GridBus(int number, String id, double nominalVoltage, Complex voltage, boolean solved, boolean junction, Shunts shunts,
        Sources sources, boolean hasMachines,
                      List<String> flaws) {

    /** What the guess at its sources rests on. */
    public enum Sources {
        /** The ratings of what is there. */
        RATED,
        /** Nothing: it has a generator with no usable rating, and so a placeholder. */
        UNRATED,
        /** Nothing: its island has no running machine, so every busbar has a placeholder. */
        NONE
    }

    public double phaseVoltage() {
        return nominalVoltage / Math.sqrt(3);
    }

    /** The admittance that draws some MVA here. */
    public double siemens(double mva) {
        return 1e6 * mva / (nominalVoltage * nominalVoltage);
    }
}
