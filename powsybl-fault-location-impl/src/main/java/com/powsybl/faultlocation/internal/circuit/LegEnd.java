package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.iidm.network.TwoSides;

import java.util.List;

/**
 * One end of a leg.
 *
 * @param leg the leg's number in its circuit
 * @param side ONE at the leg's node 1
 */
public record LegEnd(int leg, TwoSides side) {

    public static List<LegEnd> both(int leg) {
        return List.of(new LegEnd(leg, TwoSides.ONE), new LegEnd(leg, TwoSides.TWO));
    }

    public boolean isFirst() {
        return side == TwoSides.ONE;
    }

    public LegEnd opposite() {
        return new LegEnd(leg, isFirst() ? TwoSides.TWO : TwoSides.ONE);
    }

    /** A share of the leg counted from this end, for one counted from node 1; and the other way round. */
    public double shareTo(double share) {
        return isFirst() ? share : 1 - share;
    }
}
