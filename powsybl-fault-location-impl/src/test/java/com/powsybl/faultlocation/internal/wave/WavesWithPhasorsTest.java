package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Fusion.Conflict;
import com.powsybl.faultlocation.internal.location.FusionRules;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.location.Outcome.External.Sign;
import com.powsybl.faultlocation.internal.location.Outcome.Undetermined.Cause;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

import static com.powsybl.faultlocation.internal.wave.WaveCases.fault;
import static com.powsybl.faultlocation.internal.wave.WaveCases.faultBehindA;
import static com.powsybl.faultlocation.internal.wave.WaveCases.read;
import static com.powsybl.faultlocation.internal.wave.WaveCases.record;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.RELAY;
import static com.powsybl.faultlocation.testing.TestWaveRecorder.VOLTAGES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

class WavesWithPhasorsTest {

    private static final Circuit LINE = WaveCases.line(100);
    private static final Map<Integer, Direction> BOTH_ENDS = Map.of(0, Direction.FORWARD, 1, Direction.FORWARD);
    private static final Map<Integer, Direction> ONLY_B = Map.of(1, Direction.FORWARD);
    private static final List<WaveRecord> AT_30_KM = waves(fault(100, 30), RELAY, 0);
    /** So near an end that its echo is hidden. */
    private static final TestWaveGrid AT_4_KM = fault(100, 4);
    private static final Outcome BEHIND_A = new Outcome.External(OptionalInt.of(0), Sign.WAVES);

    private static List<WaveRecord> waves(TestWaveGrid grid, TestWaveRecorder recorder, double clockErrorAtA) {
        return List.of(read(LINE, 0, record(grid, "A", recorder).withClockAheadBy(clockErrorAtA)), read(LINE, 1, record(grid, "B", recorder)));
    }

    private static Outcome phasorsAt(double share) {
        return Outcome.Located.of(new Position(0, share), WaveCases.phasorsAt(share), OptionalDouble.of(20));
    }

    private static Outcome undetermined(Cause cause, OptionalInt terminal) {
        return new Outcome.Undetermined(cause, terminal, Optional.empty());
    }

    private static Fusion fuse(Outcome phasors, List<WaveRecord> waves) {
        return FusionRules.fuse(LINE, phasors, BOTH_ENDS, waves, true);
    }

    private static LegStretch assertWavesPlace(double share, Conflict conflict, Fusion fusion) {
        Outcome.Located located = assertInstanceOf(Outcome.Located.class, fusion.outcome());
        assertTrue(fusion.byWaves());
        assertEquals(share, located.position().share(), 0.003);
        assertEquals(Optional.ofNullable(conflict), fusion.conflict());
        return located.region().get(0);
    }

    private static void assertPhasorsAnswer(Conflict conflict, Fusion fusion) {
        assertFalse(fusion.byWaves());
        assertEquals(fusion.phasors().orElseThrow(), fusion.outcome());
        assertEquals(Optional.ofNullable(conflict), fusion.conflict());
    }

    @Test
    void theWavesNarrowThePhasorsIntervalAndKeepTheirResistance() {
        Fusion fusion = fuse(phasorsAt(0.32), AT_30_KM);
        assertTrue(assertWavesPlace(0.3, null, fusion).width() < 0.012);
        assertEquals(OptionalDouble.of(20), ((Outcome.Located) fusion.outcome()).resistance());
    }

    @Test
    void wavesThatAreLessSureThanThePhasorsDoNotWidenTheInterval() {
        Outcome sharp = Outcome.Located.of(new Position(0, 0.3), List.of(new LegStretch(0, 0.298, 0.302)), OptionalDouble.empty());
        assertEquals(new LegStretch(0, 0.298, 0.302), assertWavesPlace(0.3, null, fuse(sharp, AT_30_KM)));
    }

    @Test
    void aNearMissGivesTheWavesPlaceInAnIntervalThatHoldsBoth() {
        LegStretch interval = assertWavesPlace(0.3, Conflict.PHASORS_SET_ASIDE, fuse(phasorsAt(0.342), AT_30_KM));
        assertTrue(interval.low() < 0.3 && interval.high() > 0.37, interval.toString());
    }

    @Test
    void arrivalsAndEchoesTogetherOutweighThePhasors() {
        assertTrue(assertWavesPlace(0.3, Conflict.PHASORS_SET_ASIDE, fuse(phasorsAt(0.45), AT_30_KM)).high() > 0.47);
    }

    @Test
    void aWrongClockThatNoEchoRepairsLeavesThePhasorsAnswer() {
        assertPhasorsAnswer(Conflict.WAVES_SET_ASIDE, fuse(phasorsAt(0.02), waves(AT_4_KM, RELAY, 100)));
    }

    @Test
    void echoesThatExposeASlightlyWrongClockWidenTheInterval() {
        LegStretch interval = assertWavesPlace(0.3 + 10 / WaveCases.PER_KM / 100, Conflict.ECHOES_DIFFER,
                FusionRules.ofWavesAlone(LINE, waves(fault(100, 30), RELAY, 20)));
        assertTrue(interval.low() < 0.3, interval.toString());
    }

    @Test
    void wavesDoNotPutAFaultOnALineThatThePhasorsShowSound() {
        assertPhasorsAnswer(Conflict.WAVES_SET_ASIDE, fuse(new Outcome.NoFault(Outcome.NoFault.Sign.LOAD), AT_30_KM));
        assertPhasorsAnswer(Conflict.WAVES_SET_ASIDE, fuse(new Outcome.External(OptionalInt.empty(), Sign.THROUGH_CURRENT), AT_30_KM));
    }

    @Test
    void wavesLocateWhatThePhasorsCannot() {
        assertWavesPlace(0.3, null, fuse(undetermined(Cause.NO_VOLTAGES, OptionalInt.empty()), AT_30_KM));
    }

    @Test
    void aTerminalThatLooksBackKeepsTheWavesFromLocating() {
        Outcome noFit = undetermined(Cause.NO_FIT, OptionalInt.empty());
        Map<Integer, Direction> behindA = Map.of(0, Direction.REVERSE, 1, Direction.FORWARD);
        assertPhasorsAnswer(Conflict.WAVES_SET_ASIDE, FusionRules.fuse(LINE, noFit, behindA, AT_30_KM, true));
        // On a line 2 % shorter than stated, a through fault seems to begin 1 km inside it.
        assertEquals(BEHIND_A, FusionRules.fuse(LINE, noFit, behindA, waves(faultBehindA(98, 0.985), VOLTAGES, 0), true).outcome());
    }

    @Test
    void withoutAFrontOrWhenAMethodIsAskedForThePhasorsAnswer() {
        assertPhasorsAnswer(null, fuse(phasorsAt(0.32), waves(WaveCases.unfaulted(100, 30, 0.985), VOLTAGES, 0)));
        assertPhasorsAnswer(null, FusionRules.fuse(LINE, phasorsAt(0.32), BOTH_ENDS, AT_30_KM, false));
    }

    @Test
    void thePhasorsTellWhichSideOfATerminalTheWavesBegan() {
        List<WaveRecord> behind = waves(faultBehindA(100, 0.985), VOLTAGES, 0);
        assertEquals(BEHIND_A, fuse(undetermined(Cause.POLARITY_UNCHECKED, OptionalInt.of(0)), behind).outcome());
        Outcome noFit = undetermined(Cause.NO_FIT, OptionalInt.empty());
        assertEquals(BEHIND_A, FusionRules.fuse(LINE, noFit, Map.of(0, Direction.REVERSE), behind, true).outcome());
        List<WaveRecord> inFront = waves(fault(100, 0.2), VOLTAGES, 0);
        assertWavesPlace(0.002, null, fuse(phasorsAt(0.01), inFront));
        assertWavesPlace(0.002, null, fuse(noFit, inFront));
        Outcome eitherSide = undetermined(Cause.WAVES_FROM_TERMINAL, OptionalInt.of(0));
        assertEquals(eitherSide, FusionRules.ofWavesAlone(LINE, behind).outcome());
        assertEquals(eitherSide, FusionRules.fuse(LINE, phasorsAt(0.02), ONLY_B, behind, true).outcome());
    }

    @Test
    void aWaveThatPassesThroughOverrulesOnlyPhasorsThatLackItsTerminal() {
        List<WaveRecord> through = waves(faultBehindA(100, 0.985), RELAY, 0);
        assertEquals(BEHIND_A, FusionRules.fuse(LINE, phasorsAt(0.02), ONLY_B, through, true).outcome());
        assertPhasorsAnswer(Conflict.WAVES_SET_ASIDE, fuse(phasorsAt(0.02), through));
    }
}
