package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;

/**
 * Which way a recorder pointed, as an arrow beside its substation.
 *
 * @param line the line that it measures
 * @param side the end at which it stands
 * @param forward whether it points into the line, or else at its own busbar
 */
record Pointer(NetworkLine line, TwoSides side, boolean forward) {

    private static final double SIZE = 13;

    static List<Pointer> of(Network network, List<FaultEvent> events) {
        return events.stream().flatMap(event -> event.getTerminals().stream()).flatMap(end -> end.getDirection()
                .flatMap(direction -> NetworkLine.find(network, end.getLineId())
                        .map(line -> new Pointer(line, end.getSide(), direction == FaultDirection.FORWARD))).stream()).toList();
    }

    /** Draws it around a point of the line, which leaves the substation in the direction (dx, dy) there. */
    void draw(Pen pen, double x, double y, double dx, double dy) {
        double angle = Math.atan2(-dy, dx) + (forward ? 0 : Math.PI);
        pen.arrowhead(x + SIZE / 2 * Math.cos(angle), y - SIZE / 2 * Math.sin(angle), angle, SIZE);
    }
}
