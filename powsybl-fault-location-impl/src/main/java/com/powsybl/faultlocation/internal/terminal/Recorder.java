package com.powsybl.faultlocation.internal.terminal;

/**
 * The device that made a record. Records of equal recorders share a clock.
 *
 * @param station its station's name in the record
 * @param device its identifier in the record
 * @param point what tells the measurement point that matched it from the terminal's others
 */
public record Recorder(String station, String device, String point) {

    public static final Recorder UNKNOWN = new Recorder("", "", "");
}
