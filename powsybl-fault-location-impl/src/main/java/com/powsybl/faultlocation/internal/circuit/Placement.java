package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.Stretch;

import java.util.List;
import java.util.Optional;

/**
 * A place on the network's lines. Distances are shares of a line's length from its side 1.
 *
 * @param lineId the line with the likeliest place
 * @param low the start of the 95 % region on that line
 * @param high its end
 * @param stretches the whole region, on every line that it touches
 */
public record Placement(String lineId, double distance, double low, double high, List<Stretch> stretches) {

    public static Placement of(Circuit circuit, Position position, List<LegStretch> region) {
        LinePlace place = circuit.place(position);
        List<Stretch> stretches = region.stream().flatMap(stretch -> circuit.stretches(stretch).stream()).toList();
        Stretch own = stretches.stream().filter(stretch -> stretch.lineId().equals(place.lineId())).findFirst().orElseThrow();
        return new Placement(place.lineId(), Math.max(own.distanceLow(), Math.min(own.distanceHigh(), place.share())), own.distanceLow(),
                own.distanceHigh(), stretches);
    }

    /** That of a located event. One stored by release 1.0 has no stretches, and one that a caller made may have no interval. */
    public static Optional<Placement> of(FaultEvent event) {
        return event.getDistance().stream().mapToObj(distance -> {
            double low = event.getDistanceLow().orElse(distance);
            double high = event.getDistanceHigh().orElse(distance);
            return new Placement(event.getLineId(), distance, low, high,
                    event.getStretches().isEmpty() ? List.of(new Stretch(event.getLineId(), low, high)) : event.getStretches());
        }).findFirst();
    }

    /** Whether the two regions have a point in common. */
    public boolean overlaps(Placement other) {
        return stretches.stream().anyMatch(one -> other.stretches.stream().anyMatch(its -> one.lineId().equals(its.lineId())
                && one.distanceLow() <= its.distanceHigh() && its.distanceLow() <= one.distanceHigh()));
    }
}
