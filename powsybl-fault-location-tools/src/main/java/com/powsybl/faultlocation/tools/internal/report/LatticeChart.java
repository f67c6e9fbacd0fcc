package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.result.WaveEvidence;
import com.powsybl.faultlocation.internal.wave.Echo;
import com.powsybl.faultlocation.internal.wave.Front;

import java.util.List;
import java.util.function.IntFunction;

/**
 * Bewley's lattice diagram of a two-ended circuit. Time runs to the right from the waves' start, and the circuit from top to bottom. The
 * echoes that each terminal recorded stand beside it as bars, where they should meet the rays.
 */
final class LatticeChart {

    private static final double LEFT = 56;
    private static final double RIGHT = Figure.WIDE - 12;
    private static final int HEADING = 22;
    /** The height of a terminal's strip of echoes, and that of the circuit. */
    private static final int STRIP = 64;
    private static final int CIRCUIT = 150;
    private static final int BOTTOM = HEADING + 2 * STRIP + CIRCUIT;
    private static final int TIME_TICKS = 14;
    private static final double MARGIN = 1.08;

    private final Figure figure = new Figure(Figure.WIDE, BOTTOM + 54, "The lattice diagram of the travelling waves");
    private final double whole;
    private final double origin;
    private final Axis time;
    private final Axis place;

    private LatticeChart(WaveEvidence.Lattice lattice) {
        whole = lattice.whole();
        origin = lattice.toOrigin();
        // The last echo to arrive is the further terminal's own, after three times its travel time.
        time = new Axis(0, MARGIN * 3 * Math.max(origin, whole - origin), LEFT, RIGHT);
        place = new Axis(0, whole, HEADING + STRIP, HEADING + STRIP + CIRCUIT);
    }

    static Figure of(WaveEvidence.Lattice lattice, List<Front> fronts, IntFunction<String> terminalName) {
        return new LatticeChart(lattice).draw(fronts, terminalName);
    }

    private Figure draw(List<Front> fronts, IntFunction<String> terminalName) {
        time.drawAcross(figure, TIME_TICKS, HEADING, BOTTOM);
        figure.label("tick middle", (LEFT + RIGHT) / 2, BOTTOM + 48, "µs from the waves' start");
        figure.label("strong", LEFT, HEADING - 6, terminalName.apply(0));
        figure.label("strong", LEFT, BOTTOM + 32, terminalName.apply(1));
        figure.draw("frame", new Pen().box(LEFT, HEADING, RIGHT, BOTTOM));
        figure.draw("overhead", new Pen().line(LEFT, place.at(0), RIGHT, place.at(0)).line(LEFT, place.at(whole), RIGHT, place.at(whole)));
        figure.draw("estimate", new Pen().line(LEFT, place.at(origin), RIGHT, place.at(origin)));
        drawRays(0, whole);
        drawRays(whole, 0);
        figure.draw("fault", new Pen().diamond(LEFT, place.at(origin), 7));
        fronts.forEach(this::drawEchoes);
        return figure;
    }

    /** The front to one terminal and back to the fault, from where one part returns and another goes on to the other terminal. */
    private void drawRays(double terminal, double other) {
        double way = Math.abs(terminal - origin);
        figure.draw("profile side-1", new Pen().to(time.at(0), place.at(origin)).to(time.at(way), place.at(terminal))
                .to(time.at(2 * way), place.at(origin)).to(time.at(3 * way), place.at(terminal)));
        figure.draw("profile side-2", new Pen().line(time.at(2 * way), place.at(origin), time.at(way + whole), place.at(other)));
    }

    private void drawEchoes(Front front) {
        boolean first = front.terminal() == 0;
        double arrival = first ? origin : whole - origin;
        double middle = first ? HEADING + STRIP / 2.0 : BOTTOM - STRIP / 2.0;
        List<Echo> shown = front.echoes().stream().filter(echo -> time.shows(arrival + echo.delay())).toList();
        double strongest = shown.stream().mapToDouble(echo -> Math.abs(echo.strength())).max().orElse(1);
        Axis strength = new Axis(-MARGIN * strongest, MARGIN * strongest, middle + STRIP / 2.0, middle - STRIP / 2.0);
        Pen bars = new Pen();
        shown.forEach(echo -> bars.line(time.at(arrival + echo.delay()), middle, time.at(arrival + echo.delay()), strength.at(echo.strength())));
        figure.draw("frame", new Pen().line(time.at(arrival), middle, RIGHT, middle));
        figure.draw("profile phase-2", bars);
        figure.draw("station", new Pen().dot(time.at(arrival), place.at(first ? 0 : whole)));
    }
}
