package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.signal.Waveforms;

import java.time.ZoneOffset;
import java.util.HexFormat;

/** A hash of a record's start time and currents. Networks store it, so the formula must never change. */
final class Fingerprint {

    /** The odd number nearest to 2⁶⁴ over the golden ratio, which spreads bits well. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Fingerprint() {
    }

    static String of(Waveforms waveforms) {
        long hash = waveforms.start().map(start -> mix(mix(0, start.toEpochSecond(ZoneOffset.UTC)), start.getNano())).orElse(0L);
        // The currents as recorded, before any correction of their scale.
        double correction = waveforms.corrections().currentFactor();
        for (Waveforms.Trace current : waveforms.currents()) {
            for (double value : current.values()) {
                // In single precision, so that the order of the scaling's operations does not matter.
                hash = mix(hash, Float.floatToIntBits((float) (value / correction)));
            }
        }
        return HexFormat.of().toHexDigits(hash);
    }

    private static long mix(long hash, long value) {
        return Long.rotateLeft((hash ^ value) * MIXER, Integer.SIZE);
    }
}
