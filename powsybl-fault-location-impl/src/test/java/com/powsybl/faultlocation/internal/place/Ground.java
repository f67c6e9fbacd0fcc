package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;

import java.util.ArrayList;
import java.util.List;

/** An independent model of the ground: it walks the WGS 84 ellipsoid in short steps, by its two radii of curvature. */
public final class Ground {

    private static final double RADIUS = 6378137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    private static final double STEP = 10;

    private Ground() {
    }

    /** The point reached by going straight ahead for some km, having set out at a bearing in degrees. */
    public static GeoPoint walk(GeoPoint from, double bearing, double km) {
        double latitude = Math.toRadians(from.latitude());
        double longitude = Math.toRadians(from.longitude());
        double azimuth = Math.toRadians(bearing);
        int steps = (int) Math.ceil(km * 1000 / STEP);
        for (int i = 0; i < steps; i++) {
            double step = km * 1000 / steps;
            double turn = step * Math.sin(azimuth) / parallelRadius(latitude);
            double rise = step * Math.cos(azimuth) / meridianRadius(latitude);
            longitude += turn;
            azimuth += turn * Math.sin(latitude);
            latitude += rise;
        }
        return new GeoPoint(Math.toDegrees(latitude), Math.IEEEremainder(Math.toDegrees(longitude), 360));
    }

    /** The start and each corner of a walk given as bearing, km, bearing, km and so on. */
    public static List<GeoPoint> corners(GeoPoint start, double... legs) {
        List<GeoPoint> points = new ArrayList<>(List.of(start));
        for (int i = 0; i < legs.length; i += 2) {
            points.add(walk(points.get(points.size() - 1), legs[i], legs[i + 1]));
        }
        return points;
    }

    /** The metres between two points that are near each other. */
    public static double metres(GeoPoint a, GeoPoint b) {
        double latitude = Math.toRadians(a.latitude());
        return Math.hypot(meridianRadius(latitude) * Math.toRadians(b.latitude() - a.latitude()),
                parallelRadius(latitude) * Math.toRadians(Math.IEEEremainder(b.longitude() - a.longitude(), 360)));
    }

    private static double meridianRadius(double latitude) {
        return RADIUS * (1 - ECCENTRICITY_SQUARED) / Math.pow(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2), 1.5);
    }

    private static double parallelRadius(double latitude) {
        return RADIUS * Math.cos(latitude) / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2));
    }
}
