package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.internal.place.Route;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A figure with north up and one scale both ways at its middle latitude, fitted around some points. */
final class MapSheet {

    private static final double KM_PER_DEGREE = 111.2;
    private static final double MARGIN = 44;

    /** Points of a route nearer to each other than this are drawn as one. */
    private static final double GRAIN = 1.5;

    private final Figure figure;
    private final double latitude;
    private final double longitude;
    private final double eastScale;
    private final double perDegree;

    /** The sheet shows all the points, of which there is at least one, and no less than {@code leastKm} from top to bottom. */
    MapSheet(Figure figure, List<GeoPoint> points, double leastKm) {
        this.figure = figure;
        double origin = points.get(0).longitude();
        DoubleSummaryStatistics north = points.stream().mapToDouble(GeoPoint::latitude).summaryStatistics();
        DoubleSummaryStatistics east = points.stream().mapToDouble(point -> Route.eastward(origin, point.longitude())).summaryStatistics();
        latitude = (north.getMin() + north.getMax()) / 2;
        longitude = origin + (east.getMin() + east.getMax()) / 2;
        eastScale = Math.cos(Math.toRadians(latitude));
        perDegree = Math.min((figure.height() - 2 * MARGIN) / Math.max(north.getMax() - north.getMin(), leastKm / KM_PER_DEGREE),
                (figure.width() - 2 * MARGIN) / ((east.getMax() - east.getMin()) * eastScale));
        figure.draw("land", new Pen().box(0, 0, figure.width(), figure.height()));
    }

    double x(GeoPoint point) {
        return figure.width() / 2.0 + Route.eastward(longitude, point.longitude()) * eastScale * perDegree;
    }

    double y(GeoPoint point) {
        return figure.height() / 2.0 - (point.latitude() - latitude) * perDegree;
    }

    boolean shows(GeoPoint point) {
        return region(point) == 0;
    }

    /** Adds a route to a path, thinned, and without the parts that are off the sheet. */
    Pen trace(Pen pen, List<GeoPoint> route) {
        pen.lift();
        GeoPoint last = null;
        for (int i = 1; i < route.size(); i++) {
            GeoPoint from = route.get(i - 1);
            GeoPoint to = route.get(i);
            if ((region(from) & region(to)) != 0 || Math.abs(x(to) - x(from)) > 180 * eastScale * perDegree) {
                pen.lift();
                last = null;
                continue;
            }
            if (last == null) {
                last = from;
                pen.to(x(from), y(from));
            }
            if (i == route.size() - 1 || !shows(to) || Math.hypot(x(to) - x(last), y(to) - y(last)) >= GRAIN) {
                last = to;
                pen.to(x(to), y(to));
            }
        }
        return pen.lift();
    }

    /** Parallels and meridians at round degrees. */
    void drawGraticule() {
        double halfHeight = figure.height() / 2.0 / perDegree;
        double halfWidth = Math.min(180, figure.width() / 2.0 / perDegree / eastScale);
        Pen grid = new Pen();
        for (Axis.Tick tick : new Axis(latitude - halfHeight, latitude + halfHeight, figure.height(), 0).ticks(5)) {
            grid.line(0, tick.at(), figure.width(), tick.at());
            figure.labelIfRoom("tick", 4, tick.at() - 3, tick.text() + "°");
        }
        double reach = halfWidth * eastScale * perDegree;
        Axis meridians = new Axis(longitude - halfWidth, longitude + halfWidth, figure.width() / 2.0 - reach, figure.width() / 2.0 + reach);
        for (Axis.Tick tick : meridians.ticks(8)) {
            grid.line(tick.at(), 0, tick.at(), figure.height());
            figure.labelIfRoom("tick", tick.at() + 3, 13, Words.fixed(Route.eastward(0, tick.value()), tick.decimals()) + "°");
        }
        figure.draw("grid", grid);
    }

    /** A scale bar and a north arrow. */
    void drawScale() {
        double km = Axis.roundUp(50 / perDegree * KM_PER_DEGREE);
        double right = figure.width() - 34;
        double left = right - km / KM_PER_DEGREE * perDegree;
        double y = figure.height() - 12;
        figure.draw("scale", new Pen().to(left, y - 5).to(left, y).to(right, y).to(right, y - 5).line(right + 18, y, right + 18, y - 14));
        figure.draw("off-scale", new Pen().arrowhead(right + 18, y - 20, Math.PI / 2, 9));
        figure.label("tick middle", (left + right) / 2, y - 6, km < 1 ? Words.fixed(1000 * km, 0) + " m" : Words.fixed(km, 0) + " km");
        figure.label("tick middle", right + 18, y - 24, "N");
    }

    /** A bit for each edge that the point lies beyond. */
    private int region(GeoPoint point) {
        double x = x(point);
        double y = y(point);
        return (x < 0 ? 1 : 0) | (x > figure.width() ? 2 : 0) | (y < 0 ? 4 : 0) | (y > figure.height() ? 8 : 0);
    }
}
