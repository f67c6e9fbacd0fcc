package com.powsybl.faultlocation.internal.joint;

import java.util.Map;

/**
 * The values of a fit's errors, by name.
 *
 * @param slots where each error is among the values; a complex one has its imaginary part next
 */
record Errors(Map<Unknown, Integer> slots, double[] values) {

    /** Every error at the centre of its prior. */
    static final Errors NONE = new Errors(Map.of(), new double[0]);

    /** That of a real error. */
    double value(Unknown name) {
        return values[slots.get(name)];
    }
}
