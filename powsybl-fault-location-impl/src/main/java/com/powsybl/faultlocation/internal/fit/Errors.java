package com.powsybl.faultlocation.internal.fit;

import java.util.Map;

/**
 * The values of a fit's errors, by name.
 *
 * @param slots where each error is among the values; a complex one has its imaginary part next
 * @param cutShort whether the step that led to them was too long, and some were held back
 */
public record Errors(Map<Unknown, Integer> slots, double[] values, boolean cutShort) {

    /** Every error at the centre of its prior. */
    public static final Errors NONE = new Errors(Map.of(), new double[0], false);

    /** That of a real error. */
    public double value(Unknown name) {
        return values[slots.get(name)];
    }
}
