package com.powsybl.faultlocation.internal.wave;

/**
 * A later wave that has the shape of a front.
 *
 * @param delay µs after the front
 * @param strength how far it stands above the ringing in which it arrives; negative if its sign is opposite to the front's
 */
public record Echo(double delay, double strength) {
}
