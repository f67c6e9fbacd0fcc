package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.faultlocation.internal.result.Evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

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

    /** The way from terminal 0 to terminal 1, which is the event's line or the chain that it is in, with the estimate in shares of that way. */
    private record Way(Ruler ruler, List<Double> region, OptionalDouble estimate) {

        static Way of(EventView view) {
            ToDoubleFunction<LinePlace> along = place -> view.circuit().map(chain -> chain.position(place).share()).orElse(place.share());
            Ruler ruler = view.circuit().map(chain -> chain.legs().get(0).model().lengthKm()).map(km -> Ruler.of(km, view.ruler().decimals()))
                    .orElse(view.ruler());
            List<Double> region = view.patrols().stream().map(Patrol::stretch).flatMap(stretch -> Stream.of(stretch.distanceLow(),
                    stretch.distanceHigh()).map(share -> along.applyAsDouble(new LinePlace(stretch.lineId(), share)))).sorted().toList();
            return new Way(ruler, region, !view.isLocated() ? OptionalDouble.empty()
                    : OptionalDouble.of(along.applyAsDouble(new LinePlace(view.event().getLineId(), view.distance()))));
        }

        double low() {
            return region.get(0);
        }

        double high() {
            return region.get(region.size() - 1);
        }
    }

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
        Way way = Way.of(view);
        return crossings(ends.get(0).profile(), ends.get(1).profile()).stream()
                .min(Comparator.comparingDouble(share -> Math.abs(share - way.estimate.orElseThrow())))
                .map(share -> "The two ends' profiles cross at " + way.ruler.text(share)
                        + (view.hasInterval() && (share < way.low() || share > way.high()) ? ", outside the interval." : ".")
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
        Way way = Way.of(view);
        double length = way.ruler.length();
        Figure figure = new Figure(WIDTH, HEIGHT, "The voltage along the line as each end computes it");
        Axis across = new Axis(0, length, 56, WIDTH - 16);
        Axis up = new Axis(0, HEADROOM * peak / 1000, BOTTOM, TOP);
        across.drawAcross(figure, 8, TOP, BOTTOM);
        up.drawUp(figure, 7, across);
        figure.label("tick end", across.from() - 6, TOP - 10, "kV");
        figure.label("tick middle", (across.from() + across.to()) / 2, HEIGHT - 4, way.ruler.unit() + " from " + Words.brief(view.terminalName(0),
                24));
        if (view.isLocated()) {
            figure.draw("interval", new Pen().box(across.clampedAt(way.low() * length), TOP, across.clampedAt(way.high() * length), BOTTOM));
            double x = across.clampedAt(way.estimate.orElseThrow() * length);
            figure.draw("estimate", new Pen().line(x, TOP, x, BOTTOM));
        }
        for (Evidence.End end : ends) {
            Pen curve = new Pen();
            for (int i = 0; i < end.profile().size(); i++) {
                curve.to(across.at(length * i / (end.profile().size() - 1)), up.at(end.profile().get(i) / 1000));
            }
            String style = "side-" + (end.terminal() + 1);
            double legend = end.terminal() == 0 ? across.from() : (across.from() + across.to()) / 2;
            figure.draw("profile " + style, curve.line(legend, TOP - 14, legend + 20, TOP - 14));
            figure.label(style, legend + 25, TOP - 10, view.terminalLabel(end.terminal()));
        }
        return figure;
    }
}
