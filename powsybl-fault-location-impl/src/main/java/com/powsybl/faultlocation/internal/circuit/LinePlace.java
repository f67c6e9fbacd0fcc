package com.powsybl.faultlocation.internal.circuit;

/**
 * A point of one of the network's lines.
 *
 * @param lineId the line
 * @param share of its length from its side 1
 */
public record LinePlace(String lineId, double share) {
}
