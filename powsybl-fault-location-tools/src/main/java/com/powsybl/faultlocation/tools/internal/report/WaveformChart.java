package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.internal.signal.Window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each terminal's voltages and currents, one above the other on one time axis, with the windows behind the phasors. */
final class WaveformChart {

    private static final double LEFT = 56;
    private static final double RIGHT = Figure.WIDE - 12;
    private static final int HEADING = 22;
    private static final int PANEL = 96;
    private static final int TIME_TICKS = 14;
    private static final double HEADROOM = 1.08;

    /** In seconds. Two cycles before inception show the load, and three after the breaker opens show the other end following. */
    private static final double LEAD = 0.04;
    private static final double TAIL = 0.06;

    /** In seconds. Beyond this from inception, single cycles would run together; only a window in use is shown so far out. */
    private static final double LONGEST = 0.4;

    private record Panel(String title, String unit, Evidence.Plot plot, List<Trace> traces) {
    }

    private WaveformChart() {
    }

    /** The chart, unless no end has waveforms. */
    static Optional<Figure> of(EventView view, Evidence evidence) {
        List<Panel> panels = new ArrayList<>();
        for (Evidence.End end : evidence.ends()) {
            end.plot().filter(plot -> plot.times().length > 1).ifPresent(plot -> {
                panels.add(new Panel(view.terminalLabel(end.terminal()) + ", voltages", "V", plot, byName(view, plot.voltages())));
                panels.add(new Panel(view.terminalLabel(end.terminal()) + ", currents", "A", plot, byName(view, plot.currents())));
            });
        }
        panels.removeIf(panel -> panel.traces.isEmpty());
        if (panels.isEmpty()) {
            return Optional.empty();
        }
        Window shown = shown(view, panels.stream().map(Panel::plot).toList());
        Axis seconds = new Axis(shown.from(), shown.to(), LEFT, RIGHT);
        Axis milliseconds = new Axis(1000 * shown.from(), 1000 * shown.to(), LEFT, RIGHT);
        int bottom = panels.size() * (HEADING + PANEL);
        Figure figure = new Figure(Figure.WIDE, bottom + 36, "The recorded voltages and currents against time");
        for (int i = 0; i < panels.size(); i++) {
            double top = i * (HEADING + PANEL) + HEADING;
            milliseconds.drawGridAcross(figure, TIME_TICKS, top, top + PANEL);
            draw(figure, panels.get(i), seconds, top);
        }
        milliseconds.drawAcross(figure, TIME_TICKS, bottom, bottom);
        figure.label("tick middle", (LEFT + RIGHT) / 2, bottom + 32, view.event().getFaultType().isPresent() ? "ms from inception" : "ms");
        return Optional.of(figure);
    }

    private static List<Trace> byName(EventView view, List<Trace> traces) {
        return IntStream.range(0, traces.size()).mapToObj(phase -> traces.get(view.indexOf(phase))).toList();
    }

    private static Window shown(EventView view, List<Evidence.Plot> plots) {
        double first = plots.stream().mapToDouble(plot -> plot.times()[0]).min().orElseThrow();
        double last = plots.stream().mapToDouble(plot -> plot.times()[plot.times().length - 1]).max().orElseThrow();
        List<Window> windows = plots.stream().flatMap(plot -> Stream.concat(plot.preFaultWindow().stream(), plot.faultWindow().stream())).toList();
        double from = Math.max(first, Math.min(-LEAD, windows.stream().mapToDouble(Window::from).min().orElse(-LONGEST) - LEAD / 4));
        double to = Math.min(last, TAIL + Math.max(Math.min(LONGEST, view.event().getFaultDuration().orElse(LONGEST)),
                windows.stream().mapToDouble(Window::to).max().orElse(0)));
        return from < to ? new Window(from, to) : new Window(first, Math.max(last, first + LEAD));
    }

    private static void draw(Figure figure, Panel panel, Axis time, double top) {
        double peak = peak(panel, time);
        double prefix = peak >= 1000 ? 1000 : 1;
        double reach = peak > 0 ? HEADROOM * peak : 1;
        shade(figure, panel.plot.preFaultWindow(), "pre-fault-window", time, top);
        shade(figure, panel.plot.faultWindow(), "fault-window", time, top);
        new Axis(-reach / prefix, reach / prefix, top + PANEL, top).drawUp(figure, 5, time);
        if (time.shows(0)) {
            figure.draw("inception", new Pen().line(time.at(0), top, time.at(0), top + PANEL));
        }
        figure.label("strong", LEFT, top - 6, panel.title + " (" + (prefix > 1 ? "k" : "") + panel.unit + ")");
        Axis up = new Axis(-reach, reach, top + PANEL, top);
        double legend = RIGHT;
        for (int phase = panel.traces.size() - 1; phase >= 0; phase--) {
            Trace trace = panel.traces.get(phase);
            Axis skewed = new Axis(time.low() - trace.skew(), time.high() - trace.skew(), LEFT, RIGHT);
            figure.draw("curve phase-" + phase, Envelope.trace(panel.plot.times(), trace.values(), skewed, up));
            String name = Words.phase(phase) + ": " + Words.brief(trace.name(), 20);
            figure.label("end phase-" + phase, legend, top - 6, name);
            legend -= Figure.widthOf(name) + 18;
        }
    }

    private static double peak(Panel panel, Axis time) {
        double peak = 0;
        for (Trace trace : panel.traces) {
            for (int i = 0; i < trace.values().length; i++) {
                if (time.shows(panel.plot.times()[i] + trace.skew()) && Double.isFinite(trace.values()[i])) {
                    peak = Math.max(peak, Math.abs(trace.values()[i]));
                }
            }
        }
        return peak;
    }

    private static void shade(Figure figure, Optional<Window> window, String style, Axis time, double top) {
        window.ifPresent(used -> figure.draw(style, new Pen().box(time.clampedAt(used.from()), top, time.clampedAt(used.to()), top + PANEL)));
    }
}
