package com.powsybl.faultlocation.iidm.internal.topology;

import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class CircuitFinderTest {

    private static final String TEE = "A*-j B*-j j-C";
    private static final String TEE_WITH = "A-j B-j j-C: A MEASURED, B MEASURED, C ";

    private static void assertCircuits(Sketch sketch, String... expected) {
        assertEquals(List.of(expected), sketch.circuits());
    }

    @ParameterizedTest
    @EnumSource
    void goesThroughFictitiousLevelsAndNodesThatHoldOnlyLines(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-j j-K K-B* C*-K"), "A-j C-K K-B j-K: A MEASURED, B MEASURED, C MEASURED");
    }

    @ParameterizedTest
    @EnumSource
    void aMeasurementPointEndsACircuitForEveryLineAtItsNode(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-j j*-B*"), "A-j: A MEASURED, j SOURCE", "j-B: B MEASURED, j MEASURED");
    }

    @ParameterizedTest
    @EnumSource
    void crossesAStationWithOnlyLoadBetweenMeasuredEnds(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-T T-U U-B*").loads("T", "U"), "A-T T-U U-B: A MEASURED, B MEASURED, T LOAD, U LOAD");
        assertCircuits(new Sketch(kind, "A*-T T-B").loads("T").generators("B"), "A-T: A MEASURED, T SOURCE");
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtAStationWithAGeneratorEvenIfThatHasTripped(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, "A*-G G-B*").loads("G").generators("G");
        assertCircuits(sketch, "A-G: A MEASURED, G SOURCE", "G-B: B MEASURED, G SOURCE");
        assertCircuits(sketch.trip("G generator", "G"), "A-G: A MEASURED, G SOURCE", "G-B: B MEASURED, G SOURCE");
    }

    @ParameterizedTest
    @EnumSource
    void aTerminalIsALoadOnlyIfNothingBehindItCanFeedAFault(TopologyKind kind) {
        assertCircuits(new Sketch(kind, TEE).loads("C"), TEE_WITH + "LOAD");
        assertCircuits(new Sketch(kind, TEE).transformer("C").loads("C63"), TEE_WITH + "LOAD");
        assertCircuits(new Sketch(kind, TEE).transformer("C").loads("C63").generators("C63"), TEE_WITH + "SOURCE");
        assertCircuits(new Sketch(kind, TEE).transformer("C"), TEE_WITH + "SOURCE");
        assertCircuits(new Sketch(kind, TEE), TEE_WITH + "SOURCE");
        Sketch exporting = new Sketch(kind, TEE).loads("C");
        exporting.network.getLoad("C load").setP0(-20);
        assertCircuits(exporting, TEE_WITH + "SOURCE");
    }

    @ParameterizedTest
    @EnumSource
    void aGeneratorAtAJunctionIsATerminalThere(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-j j-B*").generators("j"), "A-j j-B: A MEASURED, B MEASURED, j SOURCE");
    }

    @ParameterizedTest
    @EnumSource
    void twoTeesInOneLevelStayApartAndRunBesideEachOther(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, "A*-j B*-j j-C* A*-j.2 B*-j.2 j.2-D*");
        assertCircuits(sketch, "A-j B-j j-C: A MEASURED, B MEASURED, C MEASURED", "A-j.2 B-j.2 j.2-D: A MEASURED, B MEASURED, D MEASURED");
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheLegsBetweenTwoSharedSubstationsHaveAParallelCircuit(TopologyKind kind) {
        assertEquals(List.of("A-j", "B-j"), parallel(new Sketch(kind, "A*-j B*-j j-C* A-k B-k k-D")));
        assertEquals(List.of("A-C", "A-j", "j-C"), parallel(new Sketch(kind, "A*-j B*-j j-C* A*-C*")));
        assertEquals(List.of("A-j", "B-j"), parallel(new Sketch(kind, "A*-j B*-j j-C* A-K B-K K-D")));
        assertEquals(List.of(), parallel(new Sketch(kind, "A*-j B*-j j-C* A-G G-B").generators("G")));
    }

    private static List<String> parallel(Sketch sketch) {
        return sketch.find().stream().flatMap(found -> found.circuit().orElseThrow().lines().stream()).filter(LineModel::parallelCircuit)
                .map(LineModel::id).sorted().toList();
    }

    @ParameterizedTest
    @EnumSource
    void aLegThatIsOpenAtALiveJunctionIsNoPartOfTheCircuit(TopologyKind kind) {
        assertCircuits(new Sketch(kind, TEE).generators("A", "B").loads("C").trip("j-C", "j"), "A-j B-j: A MEASURED, B MEASURED");
    }

    @ParameterizedTest
    @EnumSource
    void aSnapshotFromAfterTheTripGivesTheSameCircuit(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, TEE).generators("A", "B", "C");
        assertCircuits(sketch.trip("j-C", "C"), TEE_WITH + "SOURCE");
        assertCircuits(sketch.trip("A-j", "A").trip("B-j", "B"), TEE_WITH + "SOURCE");
        assertCircuits(sketch.trip("A-j", "j"), TEE_WITH + "SOURCE");
        assertCircuits(sketch.trip("B-j", "j").trip("j-C", "j"), TEE_WITH + "SOURCE");
    }

    @Test
    void anOpenDisconnectorMakesAnOpenEnd() {
        assertCircuits(new Sketch(TopologyKind.NODE_BREAKER, TEE).generators("A", "B", "C").isolate("j-C", "C"), TEE_WITH + "OPEN");
    }

    @ParameterizedTest
    @EnumSource
    void aGridWithFewRecordersDoesNotBecomeOneCircuit(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-j j-B B-C C-D D-E E-F F-G*").loads("B", "C", "D", "E", "F"),
                "A-j j-B: A MEASURED, B SOURCE", "F-G: F SOURCE, G MEASURED");
        assertCircuits(new Sketch(kind, "A*-B B-C C-D D-B"), "A-B: A MEASURED, B SOURCE");
        Sketch bare = new Sketch(kind, "A*-B B-C C-D D-E E-F F-G G-H*");
        assertCircuits(bare, "A-B: A MEASURED, B SOURCE", "G-H: G SOURCE, H MEASURED");
        assertTrue(bare.find().get(0).remarks().get(0).startsWith("The lines A-B, B-C, C-D, D-E, E-F, F-G and those beyond them have too many"));
    }

    @ParameterizedTest
    @EnumSource
    void theLinesOfALoopBetweenJunctionsAreTakenAloneAndNamed(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, "A*-j j-k j-k#2 k-B*");
        assertCircuits(sketch, "A-j: A MEASURED, j SOURCE", "k-B: B MEASURED, k SOURCE");
        assertTrue(sketch.find().get(0).remarks().get(0).startsWith("The lines A-j, j-k, j-k#2, k-B form a loop"));
    }

    @ParameterizedTest
    @EnumSource
    void aLineThatCannotBeUsedDoesNotTakeItsNeighboursWithIt(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, "A*-j B*-j j-C*");
        sketch.network.getLine("j-C").setX(0);
        assertCircuits(sketch, "A-j B-j: A MEASURED, B MEASURED, j SOURCE", "j-C: unusable");
        assertTrue(sketch.find().get(0).remarks().get(0).startsWith("The circuit of A-j, B-j goes on through j-C, which was left out"));
    }

    @ParameterizedTest
    @EnumSource
    void theCircuitIdJoinsWhatTheSearchWouldNotAndPartsWhatItWouldJoin(TopologyKind kind) {
        assertCircuits(new Sketch(kind, "A*-G G-B*").generators("G").circuit("one", "A-G", "G-B"), "A-G G-B: A MEASURED, B MEASURED, G SOURCE");
        assertCircuits(new Sketch(kind, "A*-K K-B*").circuit("one", "A-K"), "A-K: A MEASURED, K SOURCE", "K-B: B MEASURED, K SOURCE");
    }

    @ParameterizedTest
    @EnumSource
    void linesOfOneCircuitIdThatDoNotMeetAreNamed(TopologyKind kind) {
        List<FoundCircuit> found = new Sketch(kind, "A*-B C-D*").circuit("one", "A-B", "C-D").find();
        assertEquals(2, found.size());
        assertTrue(found.get(0).remarks().get(0).startsWith("The line data put C-D in the circuit one, with A-B"));
    }

    @ParameterizedTest
    @EnumSource
    void anInterconnectorIsALegThatEndsAtTheBoundaryUnlessItsFarHalfIsDescribed(TopologyKind kind) {
        Sketch sketch = new Sketch(kind, "A*-j B*-j").interconnector("X", "j").measure("X", TwoSides.TWO);
        assertCircuits(sketch, "A-j B-j X: A MEASURED, B MEASURED, boundary SOURCE");
        LineDataAdder.on(sketch.network.getIdentifiable("X")).withSection(SectionData.builder().setLengthKm(25).build())
                .withSection(SectionData.builder().setLengthKm(50).build()).add();
        assertCircuits(sketch, "A-j B-j X: A MEASURED, B MEASURED, far end MEASURED");
        LineModel whole = sketch.find().get(0).circuit().orElseThrow().lines().stream().filter(line -> line.id().equals("X")).findAny().orElseThrow();
        assertEquals(75, whole.lengthKm().orElseThrow());
        assertEquals(30, whole.positive().totalZ().getImaginary(), 1e-9);
        assertEquals(3, whole.positive().totalZ().getReal(), 1e-9);
    }

    @Test
    void inAnyGridEachMeasuredLineIsInOneCircuitAndBothTopologiesAgree() {
        List<String> buses = List.of("A", "B", "C", "D", "E", "F", "G", "H", "j", "k", "l");
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<String> lines = IntStream.range(0, 10).mapToObj(k -> random.ints(0, buses.size()).distinct().limit(2)
                    .mapToObj(bus -> buses.get(bus) + (random.nextInt(5) == 0 ? "*" : "")).collect(Collectors.joining("-", "", "#" + k))).toList();
            String[] tripped = lines.get(0).replace("*", "").split("-");
            List<Sketch> both = Stream.of(TopologyKind.values()).map(kind -> new Sketch(kind, String.join(" ", lines)).generators("A", "B")
                    .loads("C", "D", "E").trip(String.join("-", tripped), tripped[0])).toList();
            List<String> found = both.get(0).find().stream().flatMap(circuit -> circuit.lineIds().stream()).toList();
            assertEquals(found.stream().distinct().toList(), found, lines.toString());
            assertTrue(lines.stream().filter(line -> line.contains("*")).allMatch(line -> found.contains(line.replace("*", ""))), lines.toString());
            assertEquals(both.get(0).circuits(), both.get(1).circuits(), lines.toString());
        }
    }
}
