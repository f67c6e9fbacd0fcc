package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.LearnedAccuracy.Quantity;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;

import java.util.Arrays;
import java.util.List;

/** What the error of a reading is proportional to. Each has a cause, and the network's residuals show which one prevails. */
enum ErrorScale {
    /** A voltage transformer's ratio error, or a file's significant digits. */
    SHARE_OF_VOLTAGE(Quantity.VOLTAGE, "%"),
    /** A file's fixed decimals. */
    KILOVOLTS(Quantity.VOLTAGE, "kV"),
    /** A load flow that stopped at a tolerance in MVA. */
    SOLVER_MISMATCH(Quantity.VOLTAGE, "MVA"),
    /** The instrument transformers' errors, or readings taken some seconds apart. */
    SHARE_OF_POWER(Quantity.POWER, "%"),
    /** A transducer that errs by a share of its range. */
    AMPERES(Quantity.POWER, "A"),
    /** A telemetry's dead band, or a file's fixed decimals. */
    MEGAVOLTAMPERES(Quantity.POWER, "MVA"),
    /** A clock's error, or a file's fixed decimals. */
    DEGREES(Quantity.ANGLE, "deg");

    static final double PERCENT = 0.01;

    /** In amperes. A transducer errs by a share of its range, so below this current its error no longer shrinks with the reading. */
    private static final double TRANSDUCER_FLOOR = 20;

    private static final double KA_PER_A = 1e-3;

    private final Quantity quantity;
    private final String unit;

    ErrorScale(Quantity quantity, String unit) {
        this.quantity = quantity;
        this.unit = unit;
    }

    /** Those that can hold for some readings. A measured voltage is always near its range, so its error is a share. */
    static List<ErrorScale> of(Quantity quantity, EstimateSource source) {
        return quantity == Quantity.VOLTAGE && source != EstimateSource.NETWORK_STATE ? List.of(SHARE_OF_VOLTAGE)
                : Arrays.stream(values()).filter(scale -> scale.quantity == quantity).toList();
    }

    String unit() {
        return unit;
    }

    /** One unit of error at one end of a line, in the reading's own kV, MVA or degrees. */
    double at(LineSnapshot line, End end) {
        double v = end.v().value();
        return switch (this) {
            case SHARE_OF_VOLTAGE -> PERCENT * v;
            case SOLVER_MISMATCH -> line.model().z().abs() / v;
            case SHARE_OF_POWER -> PERCENT * Math.max(end.apparentPower(), TRANSDUCER_FLOOR * AMPERES.at(line, end));
            case AMPERES -> Math.sqrt(3) * v * KA_PER_A;
            case KILOVOLTS, MEGAVOLTAMPERES, DEGREES -> 1;
        };
    }
}
