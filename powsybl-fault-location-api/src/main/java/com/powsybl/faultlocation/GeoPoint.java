package com.powsybl.faultlocation;

/**
 * A point on the WGS 84 ellipsoid.
 *
 * @param latitude in degrees north
 * @param longitude in degrees east
 */
public record GeoPoint(double latitude, double longitude) {

    public GeoPoint {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw new IllegalArgumentException("Latitude " + latitude + " and longitude " + longitude + " are not a place on Earth");
        }
    }
}
