package com.powsybl.faultlocation.internal.association;

import java.util.OptionalDouble;

/**
 * A recorder's clock that was further off at a fault than a set one is.
 *
 * @param record the name of its record
 * @param offset the seconds by which it was ahead of the fault's time
 * @param sigma their standard deviation
 * @param drift the seconds that it gains in a second, if its other faults show that
 * @param hasZone whether its time zone was known, and is left out of the offset
 * @param disputed whether the clocks that gave the fault's time may as well be the wrong ones
 */
public record WrongClock(String record, double offset, double sigma, OptionalDouble drift, boolean hasZone, boolean disputed) {
}
