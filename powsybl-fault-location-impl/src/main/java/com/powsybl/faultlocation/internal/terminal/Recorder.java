package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.signal.Waveforms;

/**
 * The device that made a record. Records of equal recorders share a clock.
 *
 * @param station its station's name in the record
 * @param device its identifier in the record
 * @param point what tells the measurement point that matched it from the terminal's others
 * @param zone the time zone that the user gives it
 */
public record Recorder(String station, String device, String point, ClockZone zone) {

    public static final Recorder UNKNOWN = new Recorder("", "", "");

    /** A recorder whose time zone is not given. */
    public Recorder(String station, String device, String point) {
        this(station, device, point, ClockZone.NONE);
    }

    /** What is stated of the clock behind a record's samples. */
    ClockClaim claim(Waveforms waveforms) {
        return waveforms.start().map(start -> zone.applyTo(waveforms.clock(), start)).orElse(waveforms.clock());
    }

    /** One of its stamps, in its time zone. */
    public Stamp inZone(Stamp recorded) {
        return new Stamp(recorded.shown(), zone.applyTo(recorded.claim(), recorded.shown()), recorded.sigma());
    }
}
