package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;

/**
 * Measures along one event's line: in km, or in percent of the line if its length is not known.
 *
 * @param length the whole line, in the unit
 * @param unit km or %
 * @param decimals as many as the event's interval gives a meaning to
 */
record Ruler(double length, String unit, int decimals) {

    static Ruler of(FaultEvent event) {
        double length = event.getLengthKm().orElse(100);
        double width = (event.getDistanceHigh().orElse(1) - event.getDistanceLow().orElse(0)) * length;
        return new Ruler(length, event.getLengthKm().isPresent() ? "km" : "%", width < 1 ? 2 : 1);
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

    String range(double low, double high) {
        return number(low) + " to " + text(high);
    }
}
