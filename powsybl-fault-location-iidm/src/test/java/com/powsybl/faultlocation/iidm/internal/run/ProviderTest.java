package com.powsybl.faultlocation.iidm.internal.run;

import com.google.common.util.concurrent.Uninterruptibles;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

/** The run around the mathematics, with simulated records of one fault at a quarter of each line. */
@Timeout(120)
class ProviderTest {

    private static final TestLine LINE = new TestLine("L", 400, 50,
            List.of(new TestLine.Section(100, new TestLine.PerKm(0.03, 0.3, 12.7, 0.09, 0.9, 8))), 0);
    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private final ReportNode report = Grids.newReport();
    private Network network = Grids.chain();
    /** Called with each record's name whenever the record is opened. */
    private Consumer<String> onOpening = name -> { };
    private Executor executor = ForkJoinPool.commonPool();

    /** A fault so many seconds after noon. Station B is at its line's side 2, and has a second feeder that the fault's current comes from. */
    private RecordEntry entry(String name, String station, long seconds) {
        TestRecording recording = TestRecording.of(TestFault.on(LINE).at(0.25).resistance(1).time(NOON.plusSeconds(seconds))
                .record("B".equals(station) ? TwoSides.TWO : TwoSides.ONE, new TestRecorder().rate(1000).noise(5e-4)));
        Stream.of("A", "B", "C").forEach(phase -> recording.sum("I" + phase + "W", -1, "I" + phase));
        return new RecordEntry() {
            @Override
            public String getName() {
                return name;
            }

            @Override
            public String getStationName() {
                return station;
            }

            @Override
            public String getDeviceId() {
                return "DFR";
            }

            @Override
            public Recording open() {
                onOpening.accept(name);
                return recording;
            }
        };
    }

    private static FaultLocationInput input(RecordEntry... entries) {
        return FaultLocationInput.builder().setRecords(skipped -> List.of(entries)).build();
    }

    private void connect(String lineId, String station1, String station2) {
        MeasurementPointsAdder.on(network.getIdentifiable(lineId))
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName(station1).build())
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.TWO).setStationName(station2).build()).add();
    }

    private CompletableFuture<FaultLocationResult> start(FaultLocationInput input) {
        ComputationManager manager = mock(ComputationManager.class);
        when(manager.getExecutor()).thenReturn(executor);
        return new DefaultFaultLocationProvider().run(network, VariantManagerConstants.INITIAL_VARIANT_ID, input, parameters,
                manager, report);
    }

    private FaultLocationResult run(RecordEntry... entries) {
        return start(input(entries)).join();
    }

    private static List<String> describe(List<FaultEvent> events) {
        return events.stream().map(event -> event.getLineId() + " " + event.getStatus() + " " + event.getRecords()).toList();
    }

    @BeforeEach
    void connectTheChain() {
        connect("L1", "A", "B");
        MeasurementPointsAdder.on(network.getLine("L2"))
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("B").setCurrentChannels(List.of("IAW", "IBW", "ICW"))
                .build())
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.TWO).setStationName("C").build()).add();
        connect("TIE", "C", "D");
    }

    @Test
    void theFacadeFindsThisProviderWithItsVersion() {
        assertTrue(FaultLocation.find("Default").getVersion().matches("\\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    void oneRecorderServesManyLinesAndAStrayRecordIsListed() {
        FaultLocationResult result = run(entry("b", "B", 100), entry("a", "A", 100), entry("z", "Z", 100));
        assertEquals(List.of("L1 LOCATED [a, b]", "L2 UNDETERMINED [b]"), describe(result.getEvents()));
        assertEquals(List.of("H1", "H2", "L1", "L2"), result.getLines().stream().map(LineEstimate::getLineId).toList());
        assertEquals(LineStatus.ESTIMATED, result.getLines().get(2).getStatus());
        assertEquals(List.of(new SkippedInput("z", "No measurement point matches station 'Z', device 'DFR' and this path")), result.getSkipped());
        assertLinesMatch(List.of("Fault location on network chain", "Events located: 1 of 2. Lines estimated: 1 of 4. Inputs skipped: 1",
                "Line L1: AG fault at 2[45]\\.\\d+ % of the length from side 1, between 2\\d\\.\\d+ and 2\\d\\.\\d+ % \\[a, b]"),
                Grids.messages(report).subList(0, 3));
    }

    @Test
    void aRecordThatFitsBothEndsIsNotGuessed() {
        connect("L1", "A", "A");
        FaultLocationResult result = run(entry("a", "A", 100));
        assertEquals(List.of(), result.getEvents());
        assertTrue(result.getSkipped().get(0).reason().contains("both ends of line L1"));
    }

    @Test
    void phasorsGoToTheirLineAndAnUnknownLineIsListed() {
        EndPhasors known = EndPhasors.builder().setLineId("TIE").setSide(TwoSides.ONE)
                .setFaultCurrent(new ThreePhase(Complex.ONE, Complex.ZERO, Complex.ZERO)).build();
        FaultLocationResult result = start(FaultLocationInput.builder().setPhasors(List.of(known, known.toBuilder().setLineId("L9").build())).build())
                .join();
        assertEquals(List.of("TIE UNDETERMINED [phasors/TIE/side1]"), describe(result.getEvents()));
        assertEquals(List.of(new SkippedInput("phasors of L9", "The network has no line or tie line 'L9'")), result.getSkipped());
    }

    @Test
    void anUnusableLineOrABugCostsNothingElse() {
        network.getLine("L1").setX(0);
        onOpening = name -> {
            if ("c".equals(name)) {
                throw new ArithmeticException("bug");
            }
        };
        FaultLocationResult result = run(entry("b", "B", 100), entry("c", "C", 100));
        assertEquals(List.of("L1 FAILED [b]", "L2 UNDETERMINED [b]"), describe(result.getEvents()));
        assertTrue(result.getEvents().get(0).getReason().orElseThrow().contains("no reactance"));
        assertTrue(result.getSkipped().get(0).reason().contains("ArithmeticException: bug"));
    }

    @Test
    void theHistoryGrowsByNewFaultsOnlyEvenThroughSavedNetworks() {
        run(entry("in/b", "B", 200));
        run(entry("in/b", "B", 200));
        assertEquals(List.of("L1 LOCATED [in/b]"), describe(FaultHistory.of(network.getLine("L1"))));
        network = NetworkSerDe.copy(network);
        FaultLocationResult paired = run(entry("done/x", "A", 200), entry("done/y", "B", 200));
        assertEquals(paired.getEvents().subList(0, 1), FaultHistory.of(network.getLine("L1")));
        run(entry("done/x", "A", 50));
        assertEquals(List.of("L1 LOCATED [done/x]", "L1 LOCATED [done/x, done/y]"), describe(FaultHistory.of(network.getLine("L1"))));
    }

    @Test
    void nothingIsAttachedOrEstimatedWhenThatIsSwitchedOff() {
        parameters.setAttachResults(false).setSnapshotEstimation(false);
        assertEquals(1, run(entry("a", "A", 100)).getLines().size());
        assertEquals(1, network.getLine("L1").getExtensions().size());
    }

    @Test
    void theResultIsTheSameForAnyNumberOfThreads() {
        IntStream.range(0, 40).forEach(i -> connect(Grids.line(network, "P" + i, "A", "B").getId(), "S" + i, "T" + i));
        RecordEntry[] entries = IntStream.range(0, 50).mapToObj(i -> entry("r" + i, "S" + i, 100 + i)).toArray(RecordEntry[]::new);
        parameters.setAttachResults(false);
        FaultLocationResult expected = run(entries);
        assertEquals(40, expected.getEvents().size());
        for (int threads : new int[] {1, 8}) {
            ExecutorService pool = Executors.newFixedThreadPool(threads);
            executor = pool;
            assertEquals(expected, run(entries));
            pool.shutdown();
        }
    }

    @Test
    void theLocalComputationManagerPutsEveryProcessorToWork() {
        int processors = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, processors).forEach(i -> connect(Grids.line(network, "P" + i, "A", "B").getId(), "S", "T"));
        CountDownLatch together = new CountDownLatch(processors);
        onOpening = name -> {
            together.countDown();
            if (!Uninterruptibles.awaitUninterruptibly(together, 30, TimeUnit.SECONDS)) {
                throw new IllegalStateException("No other thread came");
            }
        };
        executor = LocalComputationManager.getDefault().getExecutor();
        assertEquals(processors, run(entry("s", "S", 100)).getEvents().size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCancelledRunStopsAndAttachesNothing(boolean interrupt) throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        AtomicInteger analyzed = new AtomicInteger();
        onOpening = name -> {
            analyzed.incrementAndGet();
            begun.countDown();
            Uninterruptibles.awaitUninterruptibly(release);
        };
        ExecutorService pool = Executors.newSingleThreadExecutor();
        executor = pool;
        CompletableFuture<FaultLocationResult> future = start(input(entry("b", "B", 100), entry("d", "D", 100)));
        begun.await();
        future.cancel(interrupt);
        release.countDown();
        pool.shutdown();
        assertTrue(pool.awaitTermination(60, TimeUnit.SECONDS) && future.isCancelled());
        assertEquals(1, analyzed.get());
        assertEquals(1, network.getLine("L1").getExtensions().size());
    }
}
