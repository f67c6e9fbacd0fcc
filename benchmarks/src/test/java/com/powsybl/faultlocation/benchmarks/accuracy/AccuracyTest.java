package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The scorer against sums done on paper. */
class AccuracyTest {

    /** The longest path, from A to B, has 200 km. The leg to B is turned round. */
    private static final Conductors TEE = new Conductors(List.of(line("At", 80), line("Bt", 120), line("tC", 20)));
    private static final TestShortCircuit ON_THE_TAP = TestShortCircuit.onLine("tC", 0.5);
    private static final FaultEvent EXTERNAL = FaultEvent.builder().setLineId("At").setStatus(EventStatus.EXTERNAL).build();

    @Test
    void errorsRunAlongTheConductorsAndWidthsAddUpOverTheLegs() {
        Score score = score(ON_THE_TAP, located(0.95, new Stretch("Bt", 0.9, 1), new Stretch("tC", 0, 0.6)));
        Score.Miss miss = score.miss().orElseThrow();
        assertEquals((6 + 10) / 2.0, miss.error(), 1e-9);
        assertEquals((12 + 12) / 2.0, miss.width(), 1e-9);
        assertEquals(0, miss.outside());
        assertEquals(Optional.empty(), score.blunder());
    }

    @Test
    void aNarrowMissIsNotWrongAndAWideOneIs() {
        assertEquals(Optional.empty(), score(ON_THE_TAP, located(1, new Stretch("tC", 0, 0.4))).blunder());
        assertEquals(Optional.of("AG on Bt at 0.950, 5.0 % outside its region"),
                score(ON_THE_TAP, located(0.95, new Stretch("Bt", 0.9, 1))).blunder());
    }

    @Test
    void aWrongTypeASecondAnswerAndAWrongVerdictAreWrong() {
        FaultEvent right = located(1, new Stretch("tC", 0, 1));
        assertTrue(score(ON_THE_TAP.type(FaultType.BG), right).blunder().isPresent());
        assertTrue(score(ON_THE_TAP, right, right).blunder().isPresent());
        assertTrue(score(ON_THE_TAP, EXTERNAL).blunder().isPresent());
        assertTrue(score(TestShortCircuit.onBus("A"), right).blunder().isPresent());
        assertEquals(new Score(true, Optional.empty(), Optional.empty()), score(TestShortCircuit.onBus("A"), EXTERNAL));
    }

    @Test
    void decliningIsNeitherAnAnswerNorWrong() {
        assertEquals(new Score(false, Optional.empty(), Optional.empty()),
                score(ON_THE_TAP, EXTERNAL.toBuilder().setStatus(EventStatus.UNDETERMINED).build()));
    }

    @Test
    void aRowSumsUpTheLocatedFaults() {
        Stream<Score> located = IntStream.rangeClosed(0, 100)
                .mapToObj(k -> new Score(true, Optional.of(new Score.Miss(k, 2 * k, k / 100)), Optional.empty()));
        assertEquals("|tee|101|50.00|95.00|100.00|100of101|1|",
                Accuracy.row(Kind.TEE, Stream.concat(located, Stream.of(score(ON_THE_TAP, EXTERNAL))).toList()).replaceAll("\\s", ""));
    }

    @Test
    void theSameSeedsGiveTheSameTableWithARowForEachKind() {
        String table = run(0, "2");
        Stream.of(Kind.values()).forEach(kind -> assertTrue(table.contains("| " + kind.label() + " "), table));
        assertTrue(table.matches("(?s).*\\| line +\\| +2 \\|.* 2 of 2 \\| +0 \\|.*"), table);
        assertEquals(table, run(0, "2", "1"));
        assertNotEquals(SeededFault.draw(Kind.LINE, 1).truth(), SeededFault.draw(Kind.LINE, 2).truth());
    }

    /** This draw has an untransposed line with a weak terminal, whose voltages get a zero sequence from a fault between two phases. */
    @Test
    void aFaultBetweenTwoPhasesOfAnUntransposedTappedLineIsNotEarthed() {
        String table = run(0, "1", "40", "tapped-load");
        assertTrue(table.matches("(?s).* 1 of 1 \\| +0 \\|.*"), table);
    }

    @Test
    void anUnknownKindGetsTheUsage() {
        assertTrue(run(2, "5", "tea").contains("tapped-load"));
    }

    private static String run(int status, String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        assertEquals(status, Accuracy.run(List.of(args), out, out));
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Score score(TestShortCircuit truth, FaultEvent... events) {
        return Score.of(TEE, truth, List.of(events));
    }

    private static FaultEvent located(double shareFromB, Stretch... stretches) {
        return FaultEvent.builder().setLineId("Bt").setStatus(EventStatus.LOCATED).setFaultType(FaultType.AG).setDistance(shareFromB)
                .setStretches(List.of(stretches)).build();
    }

    private static TestGrid.Branch line(String id, double km) {
        return new TestGrid.Line(TestLine.paper(km).withId(id), id.substring(0, 1), id.substring(1));
    }
}
