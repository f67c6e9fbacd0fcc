package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.faultlocation.iidm.internal.extension.NetworkHistory;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

/** Puts a result on the network's lines as extensions. */
final class Attachments {

    private Attachments() {
    }

    static void attach(Network network, FaultLocationResult result, NetworkHistory history) {
        history.store();
        for (LineEstimate estimate : result.getLines()) {
            Identifiable<?> line = network.getIdentifiable(estimate.getLineId());
            if (isEstimated(estimate) || EstimatedParameters.of(line).filter(Attachments::isEstimated).isEmpty()) {
                EstimatedParametersAdder.on(line).withEstimate(estimate).add();
            }
        }
    }

    private static boolean isEstimated(LineEstimate estimate) {
        return estimate.getStatus() == LineStatus.ESTIMATED;
    }
}
