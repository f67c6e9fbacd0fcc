package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.internal.extension.NetworkHistory;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

import java.util.stream.Stream;

/** Puts a result on the network's lines as extensions, and gives it back with a remark if the network has not kept them. */
final class Attachments {

    private Attachments() {
    }

    static FaultLocationResult attach(Network network, FaultLocationResult result, NetworkHistory history) {
        history.store();
        for (LineEstimate estimate : result.getLines()) {
            Identifiable<?> line = network.getIdentifiable(estimate.getLineId());
            if (isEstimated(estimate) || EstimatedParameters.of(line).filter(Attachments::isEstimated).isEmpty()) {
                EstimatedParametersAdder.on(line).withEstimate(estimate).add();
            }
        }
        if (isKept(network, result)) {
            return result;
        }
        SkippedInput remark = new SkippedInput("network " + network.getId(), "The results could not be attached, because this network does not "
                + "keep the plugin's extensions. A later run will know nothing of this one, so keep the result itself");
        return result.toBuilder().setSkipped(Stream.concat(Stream.of(remark), result.getSkipped().stream()).toList()).build();
    }

    /** powsybl-network-store, for one, takes an extension that it does not know and drops it without a word. */
    private static boolean isKept(Network network, FaultLocationResult result) {
        return result.getLines().stream().allMatch(line -> EstimatedParameters.of(network.getIdentifiable(line.getLineId())).isPresent())
                && (result.getEvents().isEmpty() || NetworkLine.all(network).stream().anyMatch(line -> !FaultHistory.of(line.element()).isEmpty()));
    }

    private static boolean isEstimated(LineEstimate estimate) {
        return estimate.getStatus() == LineStatus.ESTIMATED;
    }
}
