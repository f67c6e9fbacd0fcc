package com.powsybl.faultlocation;

import java.util.Objects;

/**
 * The part of one line that lies in a fault's 95 % region.
 *
 * @param lineId the line
 * @param distanceLow where the part begins, as a share of that line's length from its side 1
 * @param distanceHigh where it ends
 */
public record Stretch(String lineId, double distanceLow, double distanceHigh) {

    public Stretch {
        Objects.requireNonNull(lineId);
        if (!(Double.isFinite(distanceLow) && Double.isFinite(distanceHigh) && distanceLow <= distanceHigh)) {
            throw new IllegalArgumentException("From " + distanceLow + " to " + distanceHigh + " is not a stretch of line " + lineId);
        }
    }
}
