package com.powsybl.faultlocation;

import com.powsybl.commons.Versionable;
import com.powsybl.commons.config.PlatformConfigNamedProvider;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.iidm.network.Network;

import java.util.concurrent.CompletableFuture;

/** An implementation of fault location, which {@link FaultLocation} finds through the service loader. */
public interface FaultLocationProvider extends Versionable, PlatformConfigNamedProvider {

    /**
     * Starts a run on one variant of a network. Cancelling the future stops the run. A line or a record that cannot be used is
     * reported in the result, and does not fail the future.
     */
    CompletableFuture<FaultLocationResult> run(Network network, String variantId, FaultLocationInput input, FaultLocationParameters parameters,
                                               ComputationManager computationManager, ReportNode reportNode);
}
