package com.powsybl.faultlocation;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.Versionable;
import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.config.PlatformConfigNamedProvider;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.iidm.network.Network;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/**
 * Locates the faults of a network's lines and measures the lines' parameters. The static {@code run} methods use the default provider.
 * What an overload leaves out is the working variant, {@link FaultLocationParameters#load()}, the local computation manager and no report.
 */
public final class FaultLocation {

    private static final String MODULE = "fault-location";

    private FaultLocation() {
    }

    /** Runs fault location with one provider. */
    public static final class Runner implements Versionable {

        private final FaultLocationProvider provider;

        public Runner(FaultLocationProvider provider) {
            this.provider = Objects.requireNonNull(provider, "provider");
        }

        /** Starts a run. Leave the network alone until the future is done; cancelling it stops the run. */
        public CompletableFuture<FaultLocationResult> runAsync(Network network, String variantId, FaultLocationInput input,
                                                               FaultLocationParameters parameters, ComputationManager computationManager,
                                                               ReportNode reportNode) {
            return provider.run(Objects.requireNonNull(network, "network"), Objects.requireNonNull(variantId, "variantId"),
                    Objects.requireNonNull(input, "input"), Objects.requireNonNull(parameters, "parameters"),
                    Objects.requireNonNull(computationManager, "computationManager"), Objects.requireNonNull(reportNode, "reportNode"));
        }

        public CompletableFuture<FaultLocationResult> runAsync(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
            return runAsync(network, network.getVariantManager().getWorkingVariantId(), input, parameters, LocalComputationManager.getDefault(),
                    ReportNode.NO_OP);
        }

        public CompletableFuture<FaultLocationResult> runAsync(Network network, FaultLocationInput input) {
            return runAsync(network, input, FaultLocationParameters.load());
        }

        /** Runs and waits. A failure is thrown as it is, not wrapped; interrupting the calling thread cancels the run. */
        public FaultLocationResult run(Network network, String variantId, FaultLocationInput input, FaultLocationParameters parameters,
                                       ComputationManager computationManager, ReportNode reportNode) {
            return await(runAsync(network, variantId, input, parameters, computationManager, reportNode));
        }

        public FaultLocationResult run(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
            return await(runAsync(network, input, parameters));
        }

        public FaultLocationResult run(Network network, FaultLocationInput input) {
            return await(runAsync(network, input));
        }

        @Override
        public String getName() {
            return provider.getName();
        }

        @Override
        public String getVersion() {
            return provider.getVersion();
        }

        private static FaultLocationResult await(CompletableFuture<FaultLocationResult> future) {
            try {
                return future.get();
            } catch (InterruptedException e) {
                future.cancel(true);
                Thread.currentThread().interrupt();
                throw new CancellationException("Fault location was interrupted");
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new PowsyblException(e.getCause());
            }
        }
    }

    /**
     * Finds a provider by its name.
     *
     * @param name the name, or null for the default provider
     * @throws PowsyblException if there is no such provider
     */
    public static Runner find(String name) {
        return new Runner(PlatformConfigNamedProvider.Finder.find(name, MODULE, FaultLocationProvider.class, PlatformConfig.defaultConfig()));
    }

    /** Finds the only provider, or the one that {@code default-impl-name} names in the configuration's module {@code fault-location}. */
    public static Runner find() {
        return find(null);
    }

    public static CompletableFuture<FaultLocationResult> runAsync(Network network, String variantId, FaultLocationInput input,
                                                                  FaultLocationParameters parameters, ComputationManager computationManager,
                                                                  ReportNode reportNode) {
        return find().runAsync(network, variantId, input, parameters, computationManager, reportNode);
    }

    public static CompletableFuture<FaultLocationResult> runAsync(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
        return find().runAsync(network, input, parameters);
    }

    public static CompletableFuture<FaultLocationResult> runAsync(Network network, FaultLocationInput input) {
        return find().runAsync(network, input);
    }

    public static FaultLocationResult run(Network network, String variantId, FaultLocationInput input, FaultLocationParameters parameters,
                                          ComputationManager computationManager, ReportNode reportNode) {
        return find().run(network, variantId, input, parameters, computationManager, reportNode);
    }

    public static FaultLocationResult run(Network network, FaultLocationInput input, FaultLocationParameters parameters) {
        return find().run(network, input, parameters);
    }

    public static FaultLocationResult run(Network network, FaultLocationInput input) {
        return find().run(network, input);
    }
}
