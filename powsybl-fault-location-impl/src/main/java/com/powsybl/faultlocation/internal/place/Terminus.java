package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;

import java.util.List;
import java.util.Optional;

/**
 * The geographical data of the substation at one end of a line.
 *
 * @param position the substation's, if it is known
 * @param neighbours the routes of the other lines that end there, each listed from either end
 */
public record Terminus(Optional<GeoPoint> position, List<Route> neighbours) {

    /** In metres. The largest substations are about a kilometre across, and a surveyed route may stop at the last tower outside the fence. */
    static final double MAX_ROUTE_GAP = 2000;

    /** Where a route from here ends, if this position shows which way it runs. A junction has no other position. */
    public Optional<GeoPoint> farEndOf(Route route) {
        return RouteOrientation.of(route, this, new Terminus(Optional.empty(), List.of())).orient(route).map(Route::end);
    }
}
