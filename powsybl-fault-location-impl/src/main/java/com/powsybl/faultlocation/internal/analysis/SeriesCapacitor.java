package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.List;

/** Allows for a series capacitor that the model does not know of, on a line that has less reactance than its conductors must. */
final class SeriesCapacitor {
    /** Only long lines of the highest voltages are compensated: from about these volts and km. */
    private static final double LOWEST_VOLTAGE = 200e3;
    private static final double SHORTEST_KM = 80;
    /** No single conductor has more ohms in a km, and no bundle, as lines have from these volts on. A model above that is just wrong. */
    private static final double SINGLE_OHMS = 0.55;
    private static final double BUNDLE_OHMS = 0.4;
    private static final double BUNDLE_VOLTAGE = 330e3;
    /** A bank is not built for less than this share of the line's reactance. */
    private static final double LEAST_COMPENSATION = 0.2;

    private SeriesCapacitor() {
    }

    /** The interval, widened for a bank at either end if there are signs of one. */
    static Interval allowFor(Interval interval, LineModel line, LineEstimate estimate, List<FaultWarning> warnings) {
        double model = estimate.getModelX().orElse(0);
        double left = estimate.getX().orElse(model) / model;
        double mostOhms = line.nominalVoltage() < BUNDLE_VOLTAGE ? SINGLE_OHMS : BUNDLE_OHMS;
        double km = line.lengthKm().orElse(model / mostOhms);
        boolean eligible = line.nominalVoltage() >= LOWEST_VOLTAGE && km >= SHORTEST_KM && model / mostOhms <= km;
        if (!eligible || left > 1 - LEAST_COMPENSATION || !estimate.isModelInDoubt()) {
            return interval;
        }
        warnings.add(new FaultWarning(WarningCode.SERIES_CAPACITOR, FitWarnings.format("The line has %.0f %% less reactance than its model, as with "
                + "a series capacitor. The interval allows for a bank at either end; check whether there is one.", 100 * (1 - left))));
        return interval.reaching(interval.low() * left, 1 - (1 - interval.high()) * left);
    }
}
