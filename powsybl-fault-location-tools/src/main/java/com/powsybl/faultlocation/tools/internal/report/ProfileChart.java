package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.analysis.Evidence;

import java.util.List;
import java.util.Optional;

/** The voltage of the faulted loop along the line, as each end computes it. Both are right only at the fault, and so cross there. */
final class ProfileChart {

    private static final int WIDTH = Figure.WIDE / 2;
    private static final int HEIGHT = 270;
    private static final double TOP = 24;
    private static final double BOTTOM = HEIGHT - 36;
    private static final double HEADROOM = 1.05;

    private ProfileChart() {
    }

    static List<Evidence.End> endsWithProfile(Evidence evidence) {
        return evidence.ends().stream().filter(end -> end.profile().size() > 1).toList();
    }

    /** The chart, unless no end has a profile. */
    static Optional<Figure> of(EventView view, Evidence evidence) {
        List<Evidence.End> ends = endsWithProfile(evidence);
        double peak = ends.stream().flatMap(end -> end.profile().stream()).filter(Double::isFinite).mapToDouble(volts -> volts).max().orElse(0);
        if (peak <= 0) {
            return Optional.empty();
        }
        double length = view.ruler().length();
        Figure figure = new Figure(WIDTH, HEIGHT, "The voltage along the line as each end computes it");
        Axis across = new Axis(0, length, 56, WIDTH - 16);
        Axis up = new Axis(0, HEADROOM * peak / 1000, BOTTOM, TOP);
        across.drawAcross(figure, 8, TOP, BOTTOM);
        up.drawUp(figure, 7, across);
        figure.label("tick end", across.from() - 6, TOP - 10, "kV");
        figure.label("tick middle", (across.from() + across.to()) / 2, HEIGHT - 4, view.ruler().unit() + " from side 1");
        if (view.isLocated()) {
            figure.draw("interval", new Pen().box(across.clampedAt(view.low() * length), TOP, across.clampedAt(view.high() * length), BOTTOM));
            double x = across.clampedAt(view.distance() * length);
            figure.draw("estimate", new Pen().line(x, TOP, x, BOTTOM));
        }
        for (Evidence.End end : ends) {
            Pen curve = new Pen();
            for (int i = 0; i < end.profile().size(); i++) {
                curve.to(across.at(length * i / (end.profile().size() - 1)), up.at(end.profile().get(i) / 1000));
            }
            String style = "side-" + end.side().getNum();
            double legend = end.side().getNum() == 1 ? across.from() : (across.from() + across.to()) / 2;
            figure.draw("profile " + style, curve.line(legend, TOP - 14, legend + 20, TOP - 14));
            figure.label(style, legend + 25, TOP - 10, view.line().sideLabel(end.side()));
        }
        return Optional.of(figure);
    }
}
