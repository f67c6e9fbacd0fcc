package com.powsybl.faultlocation;

import java.util.Objects;
import java.util.Optional;

/**
 * A tower of a line.
 *
 * @param name what the crew calls it
 * @param km its distance along the line from side 1
 * @param position its coordinates, if they are known
 */
public record Tower(String name, double km, Optional<GeoPoint> position) {

    public Tower {
        Objects.requireNonNull(name);
        Objects.requireNonNull(position);
        if (!(km >= 0 && Double.isFinite(km))) {
            throw new IllegalArgumentException("Tower " + name + " is at " + km + " km, which is not a distance");
        }
    }
}
