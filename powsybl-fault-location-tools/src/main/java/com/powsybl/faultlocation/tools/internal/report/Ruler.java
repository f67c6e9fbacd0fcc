package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;
import org.apache.commons.math3.util.Precision;

import java.util.OptionalDouble;

/**
 * Measures along one event's line: in km, or in percent of the line if its length is not known.
 *
 * @param length the whole line, in the unit
 * @param unit km or %
 * @param decimals as many as the event's interval gives a meaning to
 */
record Ruler(double length, String unit, int decimals) {

    static Ruler of(FaultEvent event) {
        double width = (event.getDistanceHigh().orElse(1) - event.getDistanceLow().orElse(0)) * event.getLengthKm().orElse(100);
        return of(event.getLengthKm(), width < 1 ? 2 : 1);
    }

    static Ruler of(OptionalDouble lengthKm, int decimals) {
        return new Ruler(lengthKm.orElse(100), lengthKm.isPresent() ? "km" : "%", decimals);
    }

    boolean isKm() {
        return "km".equals(unit);
    }

    String number(double share) {
        return Words.fixed(share * length, decimals);
    }

    String text(double share) {
        return number(share) + Words.TIE + unit;
    }

    /** The difference of two places as they are written, so that the three figures add up. */
    String difference(double share, double from) {
        return Words.signed(Precision.round(share * length, decimals) - Precision.round(from * length, decimals), decimals) + Words.TIE + unit;
    }

    String range(double low, double high) {
        return number(low) + " to " + text(high);
    }
}
