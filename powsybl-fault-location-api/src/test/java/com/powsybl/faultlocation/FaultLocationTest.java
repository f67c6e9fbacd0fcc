package com.powsybl.faultlocation;

import com.google.auto.service.AutoService;
import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.iidm.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.notNull;
import static org.mockito.ArgumentMatchers.same;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.reset;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

/** The test configuration names Second as the default provider, and TWO_END as the method. */
class FaultLocationTest {

    private static final FaultLocationProvider FIRST = mock(FaultLocationProvider.class);
    private static final FaultLocationProvider SECOND = mock(FaultLocationProvider.class);
    private static final FaultLocationInput INPUT = FaultLocationInput.builder().build();

    private final Network network = mock(Network.class, RETURNS_DEEP_STUBS);
    private final CompletableFuture<FaultLocationResult> future = new CompletableFuture<>();
    private final FaultLocationResult result = FaultLocationResult.builder().build();

    /** The service loader cannot make a mock, so a registered provider passes its runs on to one. */
    abstract static class Registered implements FaultLocationProvider {
        @Override
        public String getName() {
            return getClass().getSimpleName();
        }

        @Override
        public String getVersion() {
            return "2.5";
        }

        @Override
        public CompletableFuture<FaultLocationResult> run(Network network, String variantId, FaultLocationInput input,
                                                          FaultLocationParameters parameters, ComputationManager manager, ReportNode report) {
            return (this instanceof First ? FIRST : SECOND).run(network, variantId, input, parameters, manager, report);
        }
    }

    @AutoService(FaultLocationProvider.class)
    public static final class First extends Registered {
    }

    @AutoService(FaultLocationProvider.class)
    public static final class Second extends Registered {
    }

    @BeforeEach
    void setUp() {
        reset(FIRST, SECOND);
        when(network.getVariantManager().getWorkingVariantId()).thenReturn("working");
        when(FIRST.run(any(), any(), any(), any(), any(), any())).thenReturn(future);
        when(SECOND.run(any(), any(), any(), any(), any(), any())).thenReturn(future);
    }

    @Test
    void theConfiguredProviderRunsOnTheWorkingVariantWithTheConfiguredParameters() {
        future.complete(result);
        assertSame(result, FaultLocation.run(network, INPUT));
        verify(SECOND).run(same(network), eq("working"), same(INPUT), argThat(parameters -> parameters.getMethod() == LocationMethod.TWO_END),
                notNull(), same(ReportNode.NO_OP));
        verifyNoInteractions(FIRST);
    }

    @Test
    void aProviderFoundByNameGetsEveryArgument() {
        FaultLocation.Runner runner = FaultLocation.find("First");
        FaultLocationParameters parameters = new FaultLocationParameters();
        ComputationManager manager = mock(ComputationManager.class);
        ReportNode report = mock(ReportNode.class);
        assertSame(future, runner.runAsync(network, "other", INPUT, parameters, manager, report));
        verify(FIRST).run(network, "other", INPUT, parameters, manager, report);
        assertEquals("First 2.5", runner.getName() + " " + runner.getVersion());
    }

    @Test
    void anUnknownProviderIsNamedInTheError() {
        assertTrue(assertThrows(PowsyblException.class, () -> FaultLocation.find("Third")).getMessage().contains("'Third' not found"));
    }

    @Test
    void aFailureIsThrownUnwrapped() {
        PowsyblException failure = new PowsyblException("no such folder");
        future.completeExceptionally(failure);
        assertSame(failure, assertThrows(PowsyblException.class, () -> FaultLocation.run(network, INPUT, new FaultLocationParameters())));
    }

    @Test
    void interruptingTheCallerCancelsTheRun() {
        FaultLocation.Runner runner = FaultLocation.find();
        when(SECOND.run(any(), any(), any(), any(), any(), any())).thenAnswer(call -> {
            Thread.currentThread().interrupt();
            return future;
        });
        assertThrows(CancellationException.class, () -> runner.run(network, INPUT));
        assertTrue(Thread.interrupted());
        assertTrue(future.isCancelled());
    }
}
