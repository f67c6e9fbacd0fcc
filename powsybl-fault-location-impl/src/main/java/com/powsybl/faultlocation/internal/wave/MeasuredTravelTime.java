package com.powsybl.faultlocation.internal.wave;

/**
 * The time that a wave took from one end of a two-ended circuit to the other.
 *
 * @param time in µs
 * @param sigma its standard deviation
 */
public record MeasuredTravelTime(double time, double sigma) {
}
