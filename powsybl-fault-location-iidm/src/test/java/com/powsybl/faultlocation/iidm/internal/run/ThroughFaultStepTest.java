package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.modification.EstimatedParametersModification;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.LineFortescue;
import com.powsybl.iidm.network.extensions.LineFortescueAdder;
import com.powsybl.iidm.serde.NetworkSerDe;
import com.powsybl.loadflow.LoadFlow;
import org.junit.jupiter.api.Test;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The real line has 3 + j36 and 20 + j120 ohms. The network says 3 + j30, and its zero sequence 20 + j90. */
class ThroughFaultStepTest {

    private static final TestLine LINE = TestLine.of("L1", 400, 100, new TestLine.PerKm(0.03, 0.36, 12.73, 0.2, 1.2, 8.28));
    private static final LocalDateTime NOON = LocalDateTime.of(2026, 3, 14, 12, 0);

    /** The equivalent pi has z·(1 + z·y/6), nearly. */
    private static final double X = 36 * (1 - 36 * 4e-4 / 6);
    private static final double X0 = 120 * (1 - 120 * 2.6e-4 / 6);

    private static Network network() {
        Network network = Grids.chain();
        network.getLine("L1").newExtension(LineFortescueAdder.class).withRz(20).withXz(90).add();
        return network;
    }

    /** Each type of fault has a time of its own. */
    private static List<EndPhasors> faults(List<TwoSides> sides, FaultType... types) {
        return Stream.of(types).flatMap(type -> sides.stream().map(side -> TestFault.on(LINE).type(type).behind(TwoSides.TWO).angle(40)
                .endPhasors(side).toBuilder().setEventId(type.name()).setTime(NOON.plusHours(type.ordinal())).build())).toList();
    }

    private static List<EndPhasors> faults(FaultType... types) {
        return faults(List.of(TwoSides.values()), types);
    }

    private static FaultLocationResult run(Network network, List<EndPhasors> phasors) {
        return FaultLocation.run(network, FaultLocationInput.builder().setPhasors(phasors).build());
    }

    private static LineEstimate measured(Network network, List<EndPhasors> phasors) {
        return run(network, phasors).getLines().stream().filter(line -> line.getLineId().equals("L1")).findFirst().orElseThrow();
    }

    @Test
    void laterRunsPoolTheStoredFaultsAndCountEachOnce() {
        Network network = network();
        assertTrue(measured(network, faults(FaultType.BC)).getX0().isEmpty());
        network = NetworkSerDe.copy(network);
        assertEquals(OptionalInt.of(2), measured(network, faults(FaultType.AG)).getThroughFaultCount());
        network = NetworkSerDe.copy(network);
        LineEstimate pooled = measured(network, faults(FaultType.AG, FaultType.BG));
        assertEquals(OptionalInt.of(3), pooled.getThroughFaultCount());
        assertEquals(X, pooled.getX().orElseThrow(), 0.05);
        assertEquals(X0, pooled.getX0().orElseThrow(), 0.2);
        assertEquals(measured(network(), faults(FaultType.BC, FaultType.AG, FaultType.BG)).getReactanceSigma().orElseThrow(),
                pooled.getReactanceSigma().orElseThrow(), 1e-6);
        assertEquals(Optional.of(pooled), EstimatedParameters.of(network.getLine("L1")));
    }

    @Test
    void aRunWithOneEndOrNoRecordsLosesNothing() {
        Network network = network();
        LineEstimate first = measured(network, faults(FaultType.AG));
        assertEquals(first, measured(network, faults(List.of(TwoSides.ONE), FaultType.AG)));
        assertEquals(first, measured(network, List.of()));
    }

    @Test
    void aComputedStateDoesNotHideTheMeasurement() {
        Network network = network();
        network.getVoltageLevel("A").newGenerator().setId("G").setBus("A_BUS").setMinP(0).setMaxP(900).setTargetP(400).setTargetV(410)
                .setVoltageRegulatorOn(true).add();
        network.getVoltageLevel("D").newLoad().setId("LOAD").setBus("D_BUS").setP0(400).setQ0(200).add();
        assertTrue(LoadFlow.run(network).isFullyConverged());
        assertEquals(X, measured(network, faults(FaultType.AG, FaultType.CG)).getX().orElseThrow(), 0.05);
    }

    @Test
    void onceTheValuesAreWrittenTheModelIsNoLongerInDoubt() {
        Network network = network();
        assertTrue(measured(network, faults(FaultType.AG, FaultType.BG, FaultType.CG)).isModelInDoubt());
        new EstimatedParametersModification().apply(network);
        assertEquals(36, network.getLine("L1").getX(), 0.05);
        assertEquals(120, network.getLine("L1").getExtension(LineFortescue.class).getXz(), 0.2);
        assertEquals(0, measured(network, List.of()).getDisagreement().orElseThrow(), 0.1);
    }

    @Test
    void linesInSeriesAreMeasuredTogetherAlsoByALaterRun() {
        Network network = network();
        network.getVoltageLevel("B").setFictitious(true);
        TestScenario scenario = TestScenario.on(new TestGrid().line(LINE, "A", "B").line(LINE.withId("L2"), "B", "C").source("A", 1, 0)
                .source("C", 1, 8)).fault(TestShortCircuit.onBus("C").type(FaultType.AG));
        LineEstimate first = measured(network, List.of(scenario.endPhasors("L1", TwoSides.ONE), scenario.endPhasors("L2", TwoSides.TWO)));
        assertTrue(first.getX().isEmpty() && first.getReason().orElseThrow().contains("L1, L2 only together"), first::toString);
        assertEquals(first, measured(NetworkSerDe.copy(network), List.of()));
    }

    @Test
    void damagedPhasorsAreReportedAndTheOthersPooled() {
        Network network = network();
        run(network, faults(FaultType.AG, FaultType.BG));
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        NetworkSerDe.write(network, saved);
        Network damaged = NetworkSerDe.read(new ByteArrayInputStream(saved.toString(StandardCharsets.UTF_8)
                .replaceFirst("throughPhasors=\"1.0;", "$0x").getBytes(StandardCharsets.UTF_8)));
        assertTrue(run(damaged, List.of()).getSkipped().get(0).reason().endsWith("are damaged: a value is not a number"));
        assertEquals(OptionalInt.of(1), measured(damaged, List.of()).getThroughFaultCount());
    }
}
