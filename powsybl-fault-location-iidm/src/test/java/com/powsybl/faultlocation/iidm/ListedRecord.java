package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;

/** A record in memory, whose components are named after the methods that they implement. */
public record ListedRecord(String getName, String getStationName, String getDeviceId, Recording open) implements RecordEntry {
}
