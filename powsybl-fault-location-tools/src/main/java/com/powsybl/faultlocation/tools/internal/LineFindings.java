package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the console and the report both show of the measured lines. */
public final class LineFindings {

    private static final MathContext TWO_DIGITS = new MathContext(2);

    private LineFindings() {
    }

    /** The lines to which through faults gave values. */
    public static List<LineEstimate> measuredByFaults(FaultLocationResult result) {
        return result.getLines().stream().filter(line -> line.getStatus() == LineStatus.ESTIMATED && line.getThroughFaultCount().isPresent())
                .toList();
    }

    /** What a person must know of a line: a bad reading, an unreliable zero sequence, or the sum that it shares with lines in series. */
    public static Optional<String> remark(LineEstimate line) {
        boolean explained = !line.getSuspectReadings().isEmpty() || line.getThroughFaultCount().isPresent() && line.getDisagreement().isPresent();
        Optional<String> reason = line.getReason().filter(any -> explained).or(() -> Optional.of(line.getSuspectReadings())
                .filter(suspects -> !suspects.isEmpty())
                .map(suspects -> "A bad reading: check " + suspects.stream().map(Enum::name).collect(Collectors.joining(", "))));
        Optional<String> zeroSequence = line.getZeroSequenceRemark().filter(any -> line.getX0().isPresent());
        return reason.map(first -> first + zeroSequence.map(second -> ". " + second).orElse("")).or(() -> zeroSequence);
    }

    /** Which readings a learned accuracy holds for. */
    public static String readings(LearnedAccuracy accuracy) {
        return (accuracy.getSource() == EstimateSource.NETWORK_STATE ? "The network state's " : "Measured ") + switch (accuracy.getQuantity()) {
            case VOLTAGE -> "voltages";
            case POWER -> "P and Q";
            case ANGLE -> "angles";
        };
    }

    /** Its standard deviation, with the unit. */
    public static String sigma(LearnedAccuracy accuracy) {
        return BigDecimal.valueOf(accuracy.getSigma()).round(TWO_DIGITS).toPlainString() + " " + accuracy.getUnit();
    }
}
