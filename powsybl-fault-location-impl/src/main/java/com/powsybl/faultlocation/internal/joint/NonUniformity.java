package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.line.HiddenCable;
import com.powsybl.iidm.network.TwoSides;

/**
 * A real line's impedance per km wanders along its route, and no residual shows that. The terminals are where they are, so the error is a
 * Brownian bridge over the longest way between two of them that passes the fault.
 *
 * @param sigma its standard deviation in the middle of that way, as a share of it
 */
public record NonUniformity(Circuit circuit, double sigma) {

    /** The last spans are the least like the rest, with other towers and the substation's earth: the error is never less than at this share. */
    private static final double NEAREST_END = 0.15;

    /** Widens the standard deviation of a place by impedance to that of the place on the ground. Both are shares of the leg. */
    public double onTheGround(Position position, double electricalSigma) {
        int leg = position.leg();
        double before = circuit.reachBehind(new LegEnd(leg, TwoSides.ONE)) / circuit.length(leg);
        double whole = before + 1 + circuit.reachBehind(new LegEnd(leg, TwoSides.TWO)) / circuit.length(leg);
        double wander = bridge((before + position.share()) / whole) * whole * sigma;
        double cable = bridge(position.share()) * HiddenCable.displacement(circuit.legs().get(leg).model());
        return Math.sqrt(electricalSigma * electricalSigma + wander * wander + cable * cable);
    }

    private static double bridge(double share) {
        double inner = Math.max(NEAREST_END, Math.min(1 - NEAREST_END, share));
        return 2 * Math.sqrt(inner * (1 - inner));
    }
}
