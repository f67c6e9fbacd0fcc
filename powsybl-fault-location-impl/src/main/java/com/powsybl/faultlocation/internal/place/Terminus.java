package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;

import java.util.List;
import java.util.Optional;

/**
 * What is known of the place where one side of a line ends.
 *
 * @param position the substation's, if it is known
 * @param neighbours the routes of the other lines that end there, each running either way
 */
public record Terminus(Optional<GeoPoint> position, List<Route> neighbours) {

    /** The largest substations are about a kilometre across, and a surveyed route may stop at the last tower outside the fence. */
    static final double REACH = 2000;
}
