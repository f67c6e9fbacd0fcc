package com.powsybl.faultlocation.internal.signal;

/**
 * A stretch of time.
 *
 * @param from its start in seconds
 * @param to its end in seconds
 */
public record Window(double from, double to) {

    public double length() {
        return to - from;
    }

    public Window shifted(double seconds) {
        return new Window(from + seconds, to + seconds);
    }
}
