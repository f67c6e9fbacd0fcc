package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultType;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * All that is known of one fault in the grid before the network is fitted.
 *
 * @param odds by how much the breakers and the circuits' own verdicts make a site likelier than another, from 0 to 1
 * @param claims the lines of the circuits that may hold a fault by their own records
 * @param known those of them on which a second fault is certain
 */
public record Clues(List<Reading> readings, FaultType type, ToDoubleFunction<Site> odds, List<Claim> claims, Set<String> known) {

    /** A line, with all those of its circuit, and whether that tripped. */
    public record Claim(String lineId, List<String> circuit, boolean tripped) {
    }
}
