package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.faultlocation.iidm.internal.extension.FaultHistoryImpl;
import com.powsybl.faultlocation.iidm.internal.extension.StoredEvent;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts a result on the network's lines as extensions. */
final class Attachments {

    private Attachments() {
    }

    /** Attaches a result. The fingerprints are by line, then by record. */
    static void attach(Network network, FaultLocationResult result, Map<String, Map<String, String>> fingerprints) {
        Map<List<String>, List<StoredEvent>> byCircuit = new LinkedHashMap<>();
        for (FaultEvent event : result.getEvents()) {
            List<String> own = event.getRecords().stream().map(fingerprints.get(event.getLineId())::get).filter(Objects::nonNull).toList();
            List<String> circuit = event.getCircuitLines().isEmpty() ? List.of(event.getLineId()) : event.getCircuitLines();
            byCircuit.computeIfAbsent(circuit, ids -> new ArrayList<>()).add(new StoredEvent(event, own));
        }
        byCircuit.forEach((ids, events) -> FaultHistoryImpl.merge(ids.stream().<Identifiable<?>>map(network::getIdentifiable).toList(), events));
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
