package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParametersAdder;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;

import java.util.Collection;
import java.util.Optional;

/** Puts the lines' estimates on them as extensions, and tells whether the network has kept a run's results. */
final class Attachments {

    private Attachments() {
    }

    /** @return a remark, if the network has dropped the estimates or the run's events */
    static Optional<SkippedInput> attach(Network network, Collection<LineEstimate> estimates, boolean hasEvents) {
        for (LineEstimate estimate : estimates) {
            Identifiable<?> line = network.getIdentifiable(estimate.getLineId());
            if (EstimatedParameters.of(line).filter(stored -> BestEstimate.rank(stored) > BestEstimate.rank(estimate)).isEmpty()) {
                EstimatedParametersAdder.on(line).withEstimate(estimate).add();
            }
        }
        // powsybl-network-store, for one, takes an extension that it does not know and drops it without a word.
        boolean kept = estimates.stream().allMatch(line -> EstimatedParameters.of(network.getIdentifiable(line.getLineId())).isPresent())
                && (!hasEvents || NetworkLine.all(network).stream().anyMatch(line -> !FaultHistory.of(line.element()).isEmpty()));
        return kept ? Optional.empty() : Optional.of(new SkippedInput("network " + network.getId(), "The results could not be attached, because "
                + "this network does not keep the plugin's extensions. A later run will know nothing of this one, so keep the result itself"));
    }
}
