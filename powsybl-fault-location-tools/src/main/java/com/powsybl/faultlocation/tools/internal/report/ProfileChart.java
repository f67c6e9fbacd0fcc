package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.result.Evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One sequence of the voltage along the line, as each end computes it. Both are right only at the fault, and so cross there.
 *
 * @param figure the chart
 * @param caption what it shows, and whether that bears the estimate out
 */
record ProfileChart(Figure figure, String caption) {

    private static final int WIDTH = Figure.WIDE / 2;
    private static final int HEIGHT = 270;
    private static final double TOP = 24;
    private static final double BOTTOM = HEIGHT - 36;
    private static final double HEADROOM = 1.05;

    /** The chart, unless there is no fault or no end has a profile. */
    static Optional<ProfileChart> of(EventView view, Evidence evidence) {
        List<Evidence.End> ends = evidence.ends().stream().filter(end -> end.profile().size() > 1).toList();
        double peak = ends.stream().flatMap(end -> end.profile().stream()).filter(Double::isFinite).mapToDouble(volts -> volts).max().orElse(0);
        return view.event().getFaultType().filter(type -> peak > 0).map(type -> new ProfileChart(draw(view, ends, peak),
                quantity(type, ends) + " along the line, by the model's impedances. " + verdict(view, ends)));
    }

    private static String quantity(FaultType type, List<Evidence.End> ends) {
        if (type.getPhaseCount() < 3) {
            return "Negative-sequence voltage";
        }
        boolean superimposed = ends.stream().anyMatch(end -> end.phasors().flatMap(EndStates::preFault).isPresent());
        return superimposed ? "Superimposed positive-sequence voltage (fault less pre-fault)" : "Positive-sequence voltage";
    }

    private static String verdict(EventView view, List<Evidence.End> ends) {
        if (ends.size() < 2) {
            return "Only one end has voltages, so no second profile crosses this one.";
        }
        if (!view.isLocated()) {
            return "The two ends' profiles coincide on a healthy line, and cross at a fault.";
        }
        return crossings(ends.get(0).profile(), ends.get(1).profile()).stream()
                .min(Comparator.comparingDouble(share -> Math.abs(share - view.distance())))
                .map(share -> "The two ends' profiles cross at " + view.ruler().text(share)
                        + (view.hasInterval() && (share < view.low() || share > view.high()) ? ", outside the interval." : ".")
                        + (isFitted(view) ? " The estimate rests on the fitted impedances instead." : ""))
                .orElse("The two ends' profiles do not cross on the line, so they do not confirm the estimate.");
    }

    private static boolean isFitted(EventView view) {
        return view.has(WarningCode.MODEL_MISMATCH) && view.event().getMethod().equals(Optional.of(LocationMethod.JOINT));
    }

    /** In shares of the line. The profiles have their values at the same places. */
    private static List<Double> crossings(List<Double> one, List<Double> two) {
        List<Double> shares = new ArrayList<>();
        for (int i = 1; i < one.size(); i++) {
            double before = one.get(i - 1) - two.get(i - 1);
            double after = one.get(i) - two.get(i);
            if (before * after <= 0 && before != after) {
                shares.add((i - 1 + before / (before - after)) / (one.size() - 1));
            }
        }
        return shares;
    }

    private static Figure draw(EventView view, List<Evidence.End> ends, double peak) {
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
        return figure;
    }
}
