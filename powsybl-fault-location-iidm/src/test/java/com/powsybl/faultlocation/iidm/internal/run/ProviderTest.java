package com.powsybl.faultlocation.iidm.internal.run;

import com.google.common.util.concurrent.Uninterruptibles;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.ListedRecord;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.internal.analysis.CircuitAnalysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

/** The run around the mathematics, for which an analyzer that echoes its records stands in. */
@Timeout(120)
class ProviderTest {

    private static final List<String> CHANNELS = List.of("VA", "VB", "VC", "IA", "IB", "IC", "IAW", "IBW", "ICW");
    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private final ReportNode report = Grids.newReport();
    private Network network = Grids.chain();
    private Function<CircuitCase, CircuitAnalysis> analyzer = ProviderTest::echo;
    private Executor executor = ForkJoinPool.commonPool();

    /** Balanced load, told from other records by its current. A second feeder carries twice as much. */
    private record Load(double amperes) implements Recording {
        @Override
        public Optional<LocalDateTime> getStartTime() {
            return Optional.of(NOON.plusSeconds((long) amperes));
        }

        @Override
        public OptionalDouble getNominalFrequency() {
            return OptionalDouble.of(50);
        }

        @Override
        public List<AnalogChannel> getAnalogChannels() {
            return CHANNELS.stream().map(name -> AnalogChannel.builder().setName(name).setPhase("").setCircuit("")
                    .setUnit(name.startsWith("V") ? "V" : "A").setPrimaryFactor(1).setSkew(0).build()).toList();
        }

        @Override
        public Samples read(int... channels) {
            double[] times = IntStream.range(0, 200).mapToDouble(i -> i / 1000.0).toArray();
            return new Samples(times, IntStream.of(channels).mapToObj(channel -> IntStream.range(0, times.length)
                    .mapToDouble(i -> (channel < 3 ? 326_600 : channel < 6 ? amperes : 2 * amperes)
                            * Math.cos(2 * Math.PI * (50 * times[i] - channel / 3.0))).toArray())
                    .toArray(double[][]::new), List.of());
        }
    }

    /** One event of all the line's records, side 1 first. */
    private static CircuitAnalysis echo(CircuitCase circuitCase) {
        List<TerminalRecord.Source> ends = circuitCase.records().stream().sorted(Comparator.comparing(TerminalRecord.Source::terminal)).toList();
        String lineId = circuitCase.circuit().lineIds().get(0);
        FaultEvent.Builder event = FaultEvent.builder().setLineId(lineId).setStatus(EventStatus.LOCATED).setFaultType(FaultType.AG)
                .setDistance(0.25).setDistanceLow(0.2).setDistanceHigh(0.3).setRecords(ends.stream().map(TerminalRecord.Source::name).toList());
        ends.stream().map(end -> end.waveforms().get().start().orElseThrow()).toList().stream().findFirst().ifPresent(event::setTime);
        return new CircuitAnalysis(List.of(event.build()), List.of(LineEstimate.builder().setLineId(lineId).setStatus(LineStatus.ESTIMATED)
                .setX(33).setReactanceSigma(0.5).setDisagreement(6).build()), List.of(), List.of(), List.of(), Map.of());
    }

    private static RecordEntry entry(String name, String station, double amperes) {
        return new ListedRecord(name, station, "DFR", new Load(amperes));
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
        return new DefaultFaultLocationProvider(unused -> analyzer).run(network, VariantManagerConstants.INITIAL_VARIANT_ID, input, parameters,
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
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName("B").setCurrentChannels(CHANNELS.subList(6, 9)).build())
                .withPoint(MeasurementPoint.builder().setSide(TwoSides.TWO).setStationName("C").build()).add();
        connect("TIE", "C", "D");
    }

    @Test
    void theFacadeFindsThisProviderWithItsVersion() {
        assertTrue(FaultLocation.find("Default").getVersion().matches("\\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    void oneRecorderServesManyLinesAndAStrayRecordIsListed() {
        FaultLocationResult result = run(entry("b", "B", 200), entry("a", "A", 100), entry("z", "Z", 100));
        assertEquals(List.of("L1 LOCATED [a, b]", "L2 LOCATED [b]"), describe(result.getEvents()));
        assertEquals(List.of("H1", "H2", "L1", "L2"), result.getLines().stream().map(LineEstimate::getLineId).toList());
        assertEquals(LineStatus.ESTIMATED, result.getLines().get(2).getStatus());
        assertEquals(List.of(new SkippedInput("z", "No measurement point matches station 'Z', device 'DFR' and this path")), result.getSkipped());
        assertEquals(List.of("Fault location on network chain", "Events located: 2 of 2. Lines estimated: 2 of 4. Inputs skipped: 1",
                "Line L1: AG fault at 25.0 % of the length from side 1, between 20.0 and 30.0 % [a, b]"), Grids.messages(report).subList(0, 3));
        assertTrue(Grids.messages(report).contains("Line L2: the model is 6.0 standard deviations from the measurements"));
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
        analyzer = circuitCase -> circuitCase.phasors().equals(List.of(known)) ? echo(circuitCase) : null;
        FaultLocationResult result = start(FaultLocationInput.builder().setPhasors(List.of(known, known.toBuilder().setLineId("L9").build())).build())
                .join();
        assertEquals(List.of("TIE LOCATED []"), describe(result.getEvents()));
        assertEquals(List.of(new SkippedInput("phasors of L9", "The network has no line or tie line 'L9'")), result.getSkipped());
    }

    @Test
    void anUnusableLineOrABugFailsThatLineAlone() {
        network.getLine("L1").setX(0);
        analyzer = circuitCase -> {
            if ("L2".equals(circuitCase.circuit().lineIds().get(0))) {
                throw new ArithmeticException("bug");
            }
            return echo(circuitCase);
        };
        List<FaultEvent> events = run(entry("b", "B", 100), entry("d", "D", 100)).getEvents();
        assertEquals(List.of("L1 FAILED [b]", "L2 FAILED [b]", "TIE LOCATED [d]"), describe(events));
        assertTrue(events.get(0).getReason().orElseThrow().contains("no reactance"));
        assertTrue(events.get(1).getReason().orElseThrow().contains("ArithmeticException: bug"));
    }

    @Test
    void theHistoryGrowsByNewFaultsOnlyEvenThroughSavedNetworks() {
        run(entry("in/b", "B", 200));
        run(entry("in/b", "B", 200));
        assertEquals(List.of("L1 LOCATED [in/b]"), describe(FaultHistory.of(network.getLine("L1"))));
        network = NetworkSerDe.copy(network);
        FaultLocationResult paired = run(entry("done/x", "A", 100), entry("done/y", "B", 200));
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
        analyzer = circuitCase -> {
            together.countDown();
            return Uninterruptibles.awaitUninterruptibly(together, 30, TimeUnit.SECONDS) ? echo(circuitCase) : null;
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
        analyzer = circuitCase -> {
            analyzed.incrementAndGet();
            begun.countDown();
            Uninterruptibles.awaitUninterruptibly(release);
            return echo(circuitCase);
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
