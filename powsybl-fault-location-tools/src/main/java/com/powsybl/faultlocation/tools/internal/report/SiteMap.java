package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.place.LineGeography;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The crew's map of one fault: the route around it, the stretches to patrol and their towers. */
final class SiteMap {

    private static final int WIDTH = 380;
    private static final int HEIGHT = 270;

    /** A few spans, so that a narrow interval is seen among its neighbours. */
    private static final double LEAST_KM = 1.5;

    /** More towers than this run together on the sheet. */
    private static final int MOST_TOWERS = 60;

    /** The lengths that a leader is tried at; a negative one is on the line's other side. */
    private static final List<Double> LEADERS = List.of(20.0, -20.0, 36.0, -36.0);

    /** How far aside a substation's name is tried, to clear the towers. */
    private static final List<Double> GAPS = List.of(8.0, 16.0, 24.0, 40.0);

    private final EventView view;
    private final Figure figure = new Figure(WIDTH, HEIGHT, "A map of the line around the fault");

    private SiteMap(EventView view) {
        this.view = view;
    }

    /** The map, unless the place is unknown or too rough to draw at this scale. */
    static Optional<Figure> of(EventView view) {
        return view.event().getPlace().filter(place -> view.isLocated() && !view.isRough())
                .flatMap(place -> place.getPosition().map(position -> new SiteMap(view).draw(place, position)));
    }

    private Figure draw(FaultPlace place, GeoPoint position) {
        List<GeoPoint> extent = new ArrayList<>(List.of(position));
        for (Patrol patrol : view.patrols()) {
            extent.addAll(patrol.route());
            patrol.towers().forEach(tower -> patrol.geography().positionOf(tower).ifPresent(extent::add));
        }
        MapSheet sheet = new MapSheet(figure, extent, LEAST_KM);
        sheet.drawScale();
        for (Patrol patrol : view.patrols()) {
            figure.draw("stretch", sheet.trace(new Pen(), patrol.route()));
            figure.draw("route", sheet.trace(new Pen(), patrol.geography().stretch(0, 1)));
        }
        figure.reserve(sheet.x(position), sheet.y(position), 6);
        view.patrols().forEach(patrol -> drawTowers(sheet, patrol, place));
        figure.draw("fault", new Pen().diamond(sheet.x(position), sheet.y(position), 7));
        for (TwoSides side : TwoSides.values()) {
            drawWayTo(sheet, view.line().geography(), view.distance(), side, view.line().side(side));
        }
        for (Patrol patrol : view.patrols()) {
            view.event().getTerminals().stream()
                    .filter(terminal -> terminal.getLineId().equals(patrol.lineId()) && !patrol.lineId().equals(view.event().getLineId()))
                    .forEach(terminal -> drawWayTo(sheet, patrol.geography(), patrol.stretch().distanceLow(), terminal.getSide(),
                    terminal.getName()));
        }
        return figure;
    }

    private void drawTowers(MapSheet sheet, Patrol stretch, FaultPlace place) {
        LineGeography geography = stretch.geography();
        List<Tower> shown = geography.towers().stream().filter(tower -> geography.positionOf(tower).filter(sheet::shows).isPresent()).toList();
        List<String> patrol = stretch.towers().stream().map(Tower::name).toList();
        Set<String> named = new LinkedHashSet<>();
        if (stretch.lineId().equals(view.event().getLineId())) {
            place.getTowerBefore().ifPresent(named::add);
            place.getTowerAfter().ifPresent(named::add);
        }
        if (!patrol.isEmpty()) {
            named.addAll(List.of(patrol.get(0), patrol.get(patrol.size() - 1)));
        }
        List<Complex> points = shown.stream().map(tower -> geography.positionOf(tower).orElseThrow())
                .map(point -> new Complex(sheet.x(point), sheet.y(point))).toList();
        List<String> names = shown.stream().map(Tower::name).toList();
        Pen dots = new Pen();
        for (int i = 0; i < shown.size(); i++) {
            if (shown.size() <= MOST_TOWERS || named.contains(names.get(i))) {
                dots.dot(points.get(i).getReal(), points.get(i).getImaginary());
                figure.reserve(points.get(i).getReal(), points.get(i).getImaginary(), 2);
            }
        }
        figure.draw("station small", dots);
        named.stream().mapToInt(names::indexOf).filter(i -> i >= 0).forEach(i -> nameTower(Words.brief(names.get(i), 14), points.get(i),
                points.get(Math.min(i + 1, points.size() - 1)).subtract(points.get(Math.max(i - 1, 0))).getArgument()));
    }

    /** The name stands beside the line, with a leader to its tower, since towers are closer together than a name is long. */
    private void nameTower(String name, Complex tower, double course) {
        for (double length : LEADERS) {
            double dx = length * Math.sin(course);
            double dy = -length * Math.cos(course);
            boolean beside = Math.abs(dx) > Math.abs(dy) / 2;
            double x = tower.getReal() + dx;
            double y = tower.getImaginary() + dy;
            if (figure.labelIfRoom("strong halo" + (!beside ? " middle" : dx < 0 ? " end" : ""), x + (beside ? Math.copySign(2, dx) : 0),
                    y + (beside ? 4 : dy < 0 ? -3 : 12), name)) {
                figure.draw("leader", new Pen().line(tower.getReal(), tower.getImaginary(), x, y));
                return;
            }
        }
    }

    /** Names a side at its substation if that is on the sheet, and else near where the line leaves the sheet for it. */
    private void drawWayTo(MapSheet sheet, LineGeography geography, double onSheet, TwoSides side, String place) {
        double end = side == TwoSides.ONE ? 0 : 1;
        Optional<GeoPoint> station = geography.pointAt(end).filter(sheet::shows);
        String name = Words.brief(place, 20);
        if (station.isPresent()) {
            figure.draw("station", new Pen().dot(sheet.x(station.get()), sheet.y(station.get())));
            figure.labelNear("halo", sheet.x(station.get()), sheet.y(station.get()), name);
            return;
        }
        double inside = onSheet;
        double outside = end;
        while (Math.abs(outside - inside) > 1e-6) {
            double middle = (inside + outside) / 2;
            boolean shown = geography.pointAt(middle).filter(sheet::shows).isPresent();
            inside = shown ? middle : inside;
            outside = shown ? outside : middle;
        }
        geography.pointAt(inside).ifPresent(point -> {
            for (double gap : GAPS) {
                if (figure.labelNear("tick halo", sheet.x(point), sheet.y(point), "to " + name, gap, gap)) {
                    return;
                }
            }
        });
    }
}
