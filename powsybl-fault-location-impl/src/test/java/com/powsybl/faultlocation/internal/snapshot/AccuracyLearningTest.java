package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LearnedAccuracy.Quantity;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.Snapshots.Draw;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import static com.powsybl.faultlocation.internal.snapshot.Snapshots.DEFAULTS;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.measured;
import static com.powsybl.faultlocation.internal.snapshot.Snapshots.scaled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class AccuracyLearningTest {

    /** Lines whose readings have errors of a share of S, and half of it in V, and state them or not. Every tenth model's b is doubled. */
    private static List<LineSnapshot> grid(int lines, double share, boolean stated) {
        Random random = new Random(7);
        UnaryOperator<End> bare = end -> stated ? end : End.of(end.v().value(), end.p().value(), end.q().value());
        return IntStream.range(0, lines).mapToObj(k -> {
            Draw draw = Draw.of(random);
            LineSnapshot line = measured(draw.state(), scaled(draw.totals(), 1, k % 10 == 0 ? 2 : 1), share, 0, random);
            return new LineSnapshot("L" + k, line.source(), bare.apply(line.side1()), bare.apply(line.side2()), line.model());
        }).toList();
    }

    @Test
    void coarseReadingsAreLearnedAndOnlyTheWrongModelsAreInDoubt() {
        List<LineSnapshot> lines = grid(400, 0.012, false);
        Accuracy accuracy = AccuracyLearning.learn(lines, DEFAULTS);
        assertEquals(List.of(Quantity.VOLTAGE, Quantity.POWER), accuracy.learned().stream().map(LearnedAccuracy::getQuantity).toList());
        assertEquals(List.of("%", "%"), accuracy.learned().stream().map(LearnedAccuracy::getUnit).toList());
        // The errors of P and Q add a little to the voltages' residuals.
        assertEquals(0.6, accuracy.learned().get(0).getSigma(), 0.2);
        assertEquals(1.2, accuracy.learned().get(1).getSigma(), 0.25);
        List<Integer> doubted = IntStream.range(0, lines.size())
                .filter(k -> SnapshotEstimator.estimate(lines.get(k), DEFAULTS, accuracy).isModelInDoubt()).boxed().toList();
        assertTrue(doubted.stream().filter(k -> k % 10 == 0).count() >= 30 && doubted.stream().filter(k -> k % 10 != 0).count() <= 3,
                doubted::toString);
    }

    @Test
    void nothingIsLearnedFromStatedOrFineOrTooFewReadings() {
        for (List<LineSnapshot> lines : List.of(grid(100, 0.012, true), grid(100, 0.002, false), grid(5, 0.03, false))) {
            assertEquals(List.of(), AccuracyLearning.learn(lines, DEFAULTS).learned());
        }
    }
}
