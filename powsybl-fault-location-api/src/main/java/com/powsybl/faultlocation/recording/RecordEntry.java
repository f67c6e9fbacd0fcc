package com.powsybl.faultlocation.recording;

/** A light handle on a record: enough to match it to a measurement point. It may be opened often, from any thread. */
public interface RecordEntry {

    /** The record's name in results: its path under the source's folder, with forward slashes. */
    String getName();

    /** The station's name, or an empty string. */
    String getStationName();

    /** The recorder's identifier, or an empty string. */
    String getDeviceId();

    /**
     * Reads the record's description.
     *
     * @throws RecordException if it cannot be read
     */
    Recording open();
}
