package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A chain of geodesics on the WGS 84 ellipsoid. Distances are metres, and a chainage is a distance along it from its start. */
public final class Route {

    private final List<GeoPoint> points;
    private final double[] chainages;

    /** A route through at least one point. */
    public Route(List<GeoPoint> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("A route needs a point");
        }
        this.points = List.copyOf(points);
        chainages = new double[points.size()];
        for (int i = 1; i < chainages.length; i++) {
            chainages[i] = chainages[i - 1] + distance(this.points.get(i - 1), this.points.get(i));
        }
    }

    /** The geodesic distance between two points. */
    public static double distance(GeoPoint from, GeoPoint to) {
        return geodesic(from, to).s12;
    }

    /** Degrees east from one longitude to another the short way round, which may cross the antimeridian. */
    public static double eastward(double fromLongitude, double toLongitude) {
        return Math.IEEEremainder(toLongitude - fromLongitude, 360);
    }

    private static GeodesicData geodesic(GeoPoint from, GeoPoint to) {
        return Geodesic.WGS84.Inverse(from.latitude(), from.longitude(), to.latitude(), to.longitude());
    }

    public List<GeoPoint> points() {
        return points;
    }

    public GeoPoint start() {
        return points.get(0);
    }

    public GeoPoint end() {
        return points.get(points.size() - 1);
    }

    public double length() {
        return chainages[chainages.length - 1];
    }

    Route reversed() {
        List<GeoPoint> backward = new ArrayList<>(points);
        Collections.reverse(backward);
        return new Route(backward);
    }

    Route then(List<GeoPoint> more) {
        List<GeoPoint> all = new ArrayList<>(points);
        all.addAll(more);
        return new Route(all);
    }

    /** The point at a chainage, or the end beyond which it lies. */
    GeoPoint pointAt(double chainage) {
        if (chainage <= 0 || chainage >= length()) {
            return chainage <= 0 ? start() : end();
        }
        int found = Arrays.binarySearch(chainages, chainage);
        if (found >= 0) {
            return points.get(found);
        }
        int before = -found - 2;
        GeoPoint from = points.get(before);
        double azimuth = geodesic(from, points.get(before + 1)).azi1;
        GeodesicData point = Geodesic.WGS84.Direct(from.latitude(), from.longitude(), azimuth, chainage - chainages[before]);
        return new GeoPoint(point.lat2, point.lon2);
    }

    /** The route's own points that lie strictly between two chainages. */
    List<GeoPoint> bendsBetween(double from, double to) {
        List<GeoPoint> bends = new ArrayList<>();
        for (int i = 0; i < chainages.length && chainages[i] < to; i++) {
            if (chainages[i] > from) {
                bends.add(points.get(i));
            }
        }
        return bends;
    }

    /** The chainage at which the route passes nearest to a point. The Earth is taken as flat around that point. */
    double chainageOf(GeoPoint point) {
        double eastScale = Math.cos(Math.toRadians(point.latitude()));
        double least = Double.POSITIVE_INFINITY;
        double chainage = 0;
        for (int i = 1; i < chainages.length; i++) {
            GeoPoint from = points.get(i - 1);
            GeoPoint to = points.get(i);
            double x = eastScale * eastward(from.longitude(), point.longitude());
            double y = point.latitude() - from.latitude();
            double dx = eastScale * eastward(from.longitude(), to.longitude());
            double dy = to.latitude() - from.latitude();
            double square = dx * dx + dy * dy;
            double along = square == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / square));
            double miss = (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
            if (miss < least) {
                least = miss;
                chainage = chainages[i - 1] + along * (chainages[i] - chainages[i - 1]);
            }
        }
        return chainage;
    }
}
