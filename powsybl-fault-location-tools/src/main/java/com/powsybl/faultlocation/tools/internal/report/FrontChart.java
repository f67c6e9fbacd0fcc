package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.wave.Front;
import com.powsybl.faultlocation.internal.wave.Trace;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Each terminal's wave front in microseconds, one above the other, with the onset that was picked. */
final class FrontChart {

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSSS", Locale.ROOT);
    private static final double LEFT = 56;
    private static final double RIGHT = Figure.WIDE - 12;
    private static final int HEADING = 22;
    private static final int PANEL = 96;
    private static final int TIME_TICKS = 14;
    /** Each panel is scaled to its own peak: wave recorders filter their channels, and some give them no unit. */
    private static final double REACH = 1.1;

    private FrontChart() {
    }

    /** The chart, unless there is no front. */
    static Optional<Figure> of(List<Front> fronts, IntFunction<String> terminalName) {
        if (fronts.isEmpty()) {
            return Optional.empty();
        }
        Axis time = new Axis(fronts.stream().mapToDouble(front -> front.shape().start()).min().orElseThrow(),
                fronts.stream().mapToDouble(front -> front.shape().time(front.shape().length())).max().orElseThrow(), LEFT, RIGHT);
        int bottom = fronts.size() * (HEADING + PANEL);
        Figure figure = new Figure(Figure.WIDE, bottom + 36, "The travelling waves' fronts against time");
        for (int k = 0; k < fronts.size(); k++) {
            Front front = fronts.get(k);
            double top = k * (HEADING + PANEL) + HEADING;
            figure.label("strong", LEFT, top - 6,
                    Words.brief(terminalName.apply(front.terminal()), 40) + (front.currentStep().isPresent() ? ", currents" : ", voltages"));
            figure.label("end", RIGHT, top - 6, arrival(front, fronts.get(0)));
            draw(figure, front, time, top);
        }
        time.drawAcross(figure, TIME_TICKS, bottom, bottom);
        figure.label("tick middle", (LEFT + RIGHT) / 2, bottom + 32, "µs from the onset");
        return Optional.of(figure);
    }

    private static String arrival(Front front, Front first) {
        String lag = front != first && front.isTimed() && first.isTimed() ? " (" + Words.signed(front.after(first), 1) + Words.TIE + "µs)" : "";
        return front.arrival().map(time -> "Onset at " + CLOCK.format(time) + lag).orElse("No satellite clock");
    }

    private static void draw(Figure figure, Front front, Axis time, double top) {
        Trace shape = front.shape();
        double peak = Arrays.stream(shape.channels()).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
        double[] times = IntStream.range(0, shape.length()).mapToDouble(shape::time).toArray();
        figure.draw("interval", new Pen().box(time.clampedAt(-front.sigma()), top, time.clampedAt(front.sigma()), top + PANEL));
        time.drawGridAcross(figure, TIME_TICKS, top, top + PANEL);
        new Axis(-REACH, REACH, top + PANEL, top).drawUp(figure, 4, time);
        figure.draw("estimate", new Pen().line(time.at(0), top, time.at(0), top + PANEL));
        for (int phase = 0; phase < shape.channels().length; phase++) {
            figure.draw("curve phase-" + phase,
                    Envelope.trace(times, shape.channels()[phase], time, new Axis(-REACH * peak, REACH * peak, top + PANEL, top)));
            figure.label("phase-" + phase, LEFT + 8 + 14 * phase, top + 16, Words.phase(phase));
        }
    }
}
