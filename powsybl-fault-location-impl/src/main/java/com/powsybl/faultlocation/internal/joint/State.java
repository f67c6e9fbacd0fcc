package com.powsybl.faultlocation.internal.joint;

/**
 * One steady state at one place, for phases A, B and C.
 *
 * @param voltages to earth
 * @param currents toward the fault
 */
record State(Term[] voltages, Term[] currents) {
    /** The zero-sequence part. */
    static Term mean(Term[] phases) {
        return phases[0].plus(phases[1]).plus(phases[2]).times(1.0 / 3);
    }
}
