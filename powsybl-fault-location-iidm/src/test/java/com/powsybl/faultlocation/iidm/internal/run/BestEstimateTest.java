package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.iidm.network.Network;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** A load flow's state repeats the model to many digits, and must not pass for a better measurement. */
class BestEstimateTest {

    private static final LineEstimate MEASURED = estimate(EstimateSource.RECORDS, 47.8, 0.9);
    private static final LineEstimate COMPUTED = estimate(EstimateSource.NETWORK_STATE, 41.059, 0.004);

    private static LineEstimate estimate(EstimateSource source, double x, double sigma) {
        return LineEstimate.builder().setLineId("L1").setStatus(LineStatus.ESTIMATED).setSource(source).setX(x).setReactanceSigma(sigma).build();
    }

    @Test
    void aFaultsMeasurementStandsAgainstAComputedStateButNotAgainstBetterReadings() {
        assertEquals(MEASURED, BestEstimate.withLocatedFaults(COMPUTED, MEASURED));
        LineEstimate read = estimate(EstimateSource.MEASUREMENTS, 47.1, 0.3);
        assertEquals(read, BestEstimate.withLocatedFaults(read, MEASURED));
    }

    @Test
    void aLaterRunWithoutRecordsLeavesTheStoredMeasurement() {
        Network network = Grids.chain();
        Stream.of(COMPUTED, MEASURED, COMPUTED).forEach(estimate -> Attachments.attach(network, List.of(estimate), false));
        assertEquals(Optional.of(MEASURED), EstimatedParameters.of(network.getLine("L1")));
        LineEstimate later = estimate(EstimateSource.RECORDS, 47.2, 1.5);
        Attachments.attach(network, List.of(later), false);
        assertEquals(Optional.of(later), EstimatedParameters.of(network.getLine("L1")));
    }
}
