package com.powsybl.faultlocation.iidm.internal.run;

import com.google.auto.service.AutoService;
import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.CompletableFutureTask;
import com.powsybl.computation.ComputationManager;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationProvider;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.internal.format.ParameterShape;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.VariantManager;

import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;

/** This project's provider. It reads the network before {@link #run} returns, and touches it again only to place and attach the results. */
@AutoService(FaultLocationProvider.class)
public final class DefaultFaultLocationProvider implements FaultLocationProvider {

    /** The service loader makes it. */
    public DefaultFaultLocationProvider() {
    }

    /** The caller may change its parameters for the next run while this one is going on. */
    private static FaultLocationParameters copy(FaultLocationParameters parameters) {
        return ParameterShape.copy(parameters, new FaultLocationParameters());
    }

    @Override
    public String getName() {
        return "Default";
    }

    @Override
    public String getVersion() {
        return ResourceBundle.getBundle("com.powsybl.faultlocation.iidm.version").getString("version");
    }

    @Override
    public CompletableFuture<FaultLocationResult> run(Network network, String variantId, FaultLocationInput input, FaultLocationParameters parameters,
                                                      ComputationManager computationManager, ReportNode reportNode) {
        Run run;
        try {
            run = read(network, variantId, input, copy(parameters));
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
        Executor executor = computationManager.getExecutor();
        Optional<EvidenceStore> evidence = EvidenceStore.of(parameters);
        AtomicReference<CompletableFuture<FaultLocationResult>> self = new AtomicReference<>();
        CompletableFutureTask<FaultLocationResult> task = new CompletableFutureTask<>(
                () -> run.execute(evidence, executor, self.get()::isCancelled, reportNode));
        self.set(task);
        return task.runAsync(executor == ForkJoinPool.commonPool() ? DefaultFaultLocationProvider::onOwnThread : executor);
    }

    /** The local computation manager uses the common pool, which leaves one processor to its caller. This thread takes that place. */
    private static void onOwnThread(Runnable task) {
        Thread thread = new Thread(task, "fault-location");
        thread.setDaemon(true);
        thread.start();
    }

    private static Run read(Network network, String variantId, FaultLocationInput input, FaultLocationParameters parameters) {
        synchronized (network.getNetwork()) {
            VariantManager variants = network.getVariantManager();
            String previous = workingVariantOr(variants, variantId);
            variants.setWorkingVariant(variantId);
            try {
                return new Run(network, input, parameters);
            } finally {
                variants.setWorkingVariant(previous);
            }
        }
    }

    /** Under multi-thread access, a thread has no working variant until it sets one. */
    private static String workingVariantOr(VariantManager variants, String fallback) {
        try {
            return variants.getWorkingVariantId();
        } catch (PowsyblException e) {
            return fallback;
        }
    }
}
