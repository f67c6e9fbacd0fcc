package com.powsybl.faultlocation.tools.internal.report;

import java.util.List;
import java.util.stream.LongStream;

/**
 * Maps values evenly onto a figure.
 *
 * @param low the least value
 * @param high the greatest value, above the least
 * @param from where the least is drawn
 * @param to where the greatest is drawn
 */
record Axis(double low, double high, double from, double to) {

    private static final double ROUNDING = 1e-9;

    record Tick(double at, double value, int decimals) {

        String text() {
            return Words.fixed(value, decimals);
        }
    }

    double at(double value) {
        return from + (value - low) / (high - low) * (to - from);
    }

    double clampedAt(double value) {
        return at(Math.max(low, Math.min(high, value)));
    }

    boolean shows(double value) {
        return value >= low && value <= high;
    }

    /** Ticks at round values, with at most that many steps between them. */
    List<Tick> ticks(int most) {
        double step = roundUp((high - low) / most);
        int decimals = Words.decimalsFor(step, 1);
        return LongStream.rangeClosed((long) Math.ceil(low / step - ROUNDING), (long) Math.floor(high / step + ROUNDING))
                .mapToObj(i -> new Tick(at(i * step), i * step, decimals)).toList();
    }

    /** Draws this axis from left to right: a grid between two heights, and the values below it. */
    void drawAcross(Figure figure, int most, double top, double bottom) {
        drawGridAcross(figure, most, top, bottom);
        ticks(most).forEach(tick -> figure.labelIfRoom("tick middle", tick.at, bottom + 15, tick.text()));
    }

    void drawGridAcross(Figure figure, int most, double top, double bottom) {
        Pen grid = new Pen();
        ticks(most).forEach(tick -> grid.line(tick.at, top, tick.at, bottom));
        figure.draw("grid", grid);
    }

    /** Draws this axis upward: a grid across the other axis, and the values on its left. */
    void drawUp(Figure figure, int most, Axis across) {
        Pen grid = new Pen();
        for (Tick tick : ticks(most)) {
            grid.line(across.from, tick.at, across.to, tick.at);
            figure.label("tick end", across.from - 6, tick.at + 4, tick.text());
        }
        figure.draw("grid", grid);
        figure.draw("frame", new Pen().box(across.from, to, across.to, from));
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below a positive value. */
    static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double lead = value / power - ROUNDING;
        return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    }
}
