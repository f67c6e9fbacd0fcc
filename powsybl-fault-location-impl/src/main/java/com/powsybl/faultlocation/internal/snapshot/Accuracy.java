package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LearnedAccuracy.Quantity;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;

import java.util.List;

/** The standard deviations of readings that state none: the defaults, or what the network's residuals show where that is coarser. */
public final class Accuracy {

    /** A solved state is at best as exact as its file: five significant digits, or a thousandth of a degree. */
    private static final double STATE_SIGMA = 1e-5;

    /** In MW or Mvar: files give flows to a kilowatt or better, however small they are. */
    private static final double STATE_POWER_FLOOR = 1e-4;

    /** The standard deviations at one end, in kV, MVA and degrees. */
    record Sigmas(double voltage, double power, double angle) {

        double of(Quantity quantity) {
            return switch (quantity) {
                case VOLTAGE -> voltage;
                case POWER -> power;
                case ANGLE -> angle;
            };
        }
    }

    /** A learned accuracy, whose unit is that of the scale. */
    record Learned(LearnedAccuracy accuracy, ErrorScale scale) {
    }

    private final FaultLocationParameters parameters;
    private final List<Learned> learned;

    Accuracy(FaultLocationParameters parameters, List<Learned> learned) {
        this.parameters = parameters;
        this.learned = List.copyOf(learned);
    }

    /** The defaults alone. */
    public static Accuracy defaults(FaultLocationParameters parameters) {
        return new Accuracy(parameters, List.of());
    }

    /** What was found to be coarser than the defaults. */
    public List<LearnedAccuracy> learned() {
        return learned.stream().map(Learned::accuracy).toList();
    }

    Sigmas of(LineSnapshot line, End end) {
        double v = end.v().value();
        if (line.source() == EstimateSource.NETWORK_STATE) {
            double voltage = Math.max(STATE_SIGMA * v, learned(Quantity.VOLTAGE, line, end));
            // A solver errs in the voltage's phasor, so by as much across it as along it.
            return new Sigmas(voltage, Math.max(STATE_SIGMA * end.apparentPower() + STATE_POWER_FLOOR, learned(Quantity.POWER, line, end)),
                    Math.max(Math.toDegrees(voltage / v), learned(Quantity.ANGLE, line, end)));
        }
        double power = parameters.getSnapshotPowerSigma() / ErrorScale.PERCENT * ErrorScale.SHARE_OF_POWER.at(line, end);
        return new Sigmas(Math.max(parameters.getSnapshotVoltageSigma() * v, learned(Quantity.VOLTAGE, line, end)),
                Math.max(power, learned(Quantity.POWER, line, end)), Math.max(parameters.getVtAngleSigma(), learned(Quantity.ANGLE, line, end)));
    }

    private double learned(Quantity quantity, LineSnapshot line, End end) {
        for (Learned each : learned) {
            if (each.accuracy.getSource() == line.source() && each.accuracy.getQuantity() == quantity) {
                return each.accuracy.getSigma() * each.scale.at(line, end);
            }
        }
        return 0;
    }
}
