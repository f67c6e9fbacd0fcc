package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.cgmes.conformity.Cgmes3Catalog;
import com.powsybl.cgmes.conformity.CgmesConformity1Catalog;
import com.powsybl.commons.datasource.ResourceDataSource;
import com.powsybl.commons.datasource.ResourceSet;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.GeneratorAdder;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LoadAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeSides;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VariantManager;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.iidm.network.extensions.Measurement;
import com.powsybl.iidm.network.extensions.Measurements;
import com.powsybl.iidm.network.extensions.MeasurementsAdder;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The expected values are the lines' own, and Open Load Flow is the forward model. */
class SnapshotStepTest {

    private static final double WITHIN = 1e-3;

    private static Network solved(Network network) {
        LoadFlowParameters parameters = new LoadFlowParameters();
        OpenLoadFlowParameters.create(parameters).setNewtonRaphsonConvEpsPerEq(1e-10);
        assertTrue(LoadFlow.run(network, parameters).isFullyConverged());
        return network;
    }

    private static Network grid(String name) {
        return switch (name) {
            case "IEEE 118" -> IeeeCdfNetworkFactory.create118();
            case "IEEE 118 in per unit" -> Network.read(new ResourceDataSource("ieee118cdf", new ResourceSet("/", "ieee118cdf.txt")));
            case "IEEE 300" -> IeeeCdfNetworkFactory.create300();
            default -> Network.read(CgmesConformity1Catalog.smallBusBranch().dataSource());
        };
    }

    private static Network loadedChain(TopologyKind topology) {
        Network network = Grids.chain(topology);
        GeneratorAdder generator = network.getVoltageLevel("A").newGenerator().setId("G").setMinP(0).setMaxP(2000).setTargetP(400).setTargetV(410)
                .setVoltageRegulatorOn(true);
        LoadAdder load = network.getVoltageLevel("D").newLoad().setId("LOAD").setP0(400).setQ0(200);
        if (topology == TopologyKind.BUS_BREAKER) {
            generator.setBus("A_BUS").add();
            load.setBus("D_BUS").add();
        } else {
            Stream.of("A", "D").forEach(id -> network.getVoltageLevel(id).getNodeBreakerView().newInternalConnection().setNode1(0).setNode2(9).add());
            generator.setNode(9).add();
            load.setNode(9).add();
        }
        return solved(network);
    }

    private static Map<String, LineEstimate> estimates(Network network) {
        FaultLocationParameters parameters = new FaultLocationParameters().setDistributedCompensation(false);
        return FaultLocation.run(network, FaultLocationInput.builder().build(), parameters).getLines().stream()
                .collect(Collectors.toMap(LineEstimate::getLineId, estimate -> estimate));
    }

    private static void assertRecovered(double r, double x, double b, LineEstimate estimate) {
        assertEquals(LineStatus.ESTIMATED, estimate.getStatus(), estimate::toString);
        assertEquals(r, estimate.getR().orElseThrow(), WITHIN * Math.abs(r) + 1e-6, estimate::toString);
        assertEquals(x, estimate.getX().orElseThrow(), WITHIN * Math.abs(x), estimate::toString);
        assertEquals(b, estimate.getB().orElseThrow(), WITHIN * Math.abs(b) + 1e-9, estimate::toString);
    }

    @ParameterizedTest
    @CsvSource({"IEEE 118, 0.95", "IEEE 118 in per unit, 0.95", "SmallGrid, 0.95", "IEEE 300, 0.8"})
    void aLoadFlowGivesBackEachLineOrAReason(String name, double leastShare) {
        Network network = solved(grid(name));
        Map<String, LineEstimate> estimates = estimates(network);
        int estimated = 0;
        for (Line line : network.getLines()) {
            LineEstimate estimate = estimates.get(line.getId());
            if (estimate.getStatus() == LineStatus.ESTIMATED) {
                assertRecovered(line.getR(), line.getX(), line.getB1() + line.getB2(), estimate);
                estimated++;
            } else {
                assertTrue(estimate.getReason().isPresent(), estimate::toString);
            }
            assertFalse(estimate.isModelInDoubt(), estimate::toString);
            assertEquals(Optional.of(estimate), EstimatedParameters.of(line));
        }
        assertTrue(estimated >= leastShare * network.getLineCount(), estimated + " of " + network.getLineCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"IEEE 118", "IEEE 118 in per unit", "SmallGrid"})
    void aLineWhoseReactanceIsWrongByATenthComesFirst(String name) {
        Network network = solved(grid(name));
        for (LineEstimate right : estimates(network).values().stream().filter(each -> each.getStatus() == LineStatus.ESTIMATED).toList()) {
            Line line = network.getLine(right.getLineId());
            double x = line.getX();
            line.setX(1.1 * x);
            LineEstimate first = Collections.max(estimates(network).values(), Comparator.comparingDouble(each -> each.getDisagreement().orElse(0)));
            assertEquals(line.getId(), first.getLineId());
            // On a nearly idle line a tenth of x is within three standard deviations.
            assertTrue(first.isModelInDoubt() || 0.1 * x < 3 * right.getReactanceSigma().orElseThrow(), first::toString);
            line.setX(x);
        }
    }

    @ParameterizedTest
    @EnumSource(TopologyKind.class)
    void eachHalfOfATieLineIsMeasuredThroughTheOther(TopologyKind topology) {
        Network network = loadedChain(topology);
        assertRecovered(2, 30, 2e-4, estimates(network).get("H2"));
        network.getDanglingLine("H1").setX(12);
        assertRecovered(1, 10, 1e-4, estimates(network).get("H1"));
    }

    @ParameterizedTest
    @EnumSource(TopologyKind.class)
    void openIdleAndImpedancelessLinesAreReportedAsSuch(TopologyKind topology) {
        Network network = loadedChain(topology);
        Grids.line(network, "unsolved", "A", "B");
        Line idle = Grids.line(network, "idle", "A", "B");
        Stream.of(TwoSides.values()).forEach(side -> idle.getTerminal(side).setP(0).setQ(0));
        network.getLine("L1").setR(0).setX(0);
        network.getTieLine("TIE").getTerminal2().disconnect();
        Map<String, LineEstimate> estimates = estimates(network);
        assertEquals(List.of(LineStatus.NO_DATA, LineStatus.IDLE, LineStatus.ZERO_IMPEDANCE, LineStatus.OPEN, LineStatus.OPEN),
                Stream.of("unsolved", "idle", "L1", "H1", "H2").map(id -> estimates.get(id).getStatus()).toList());
    }

    @Test
    void validMeasurementsGoBeforeTheStateAndRedundantOnesAreWeighted() {
        Network network = loadedChain(TopologyKind.BUS_BREAKER);
        Line line = network.getLine("L1");
        Measurements<?> measurements = measure(line.getTerminal1(), ThreeSides.ONE);
        measure(line.getTerminal2(), ThreeSides.TWO);
        measure(network.getTieLine("TIE").getTerminal1(), null);
        measure(network.getTieLine("TIE").getTerminal2(), null);
        double p = line.getTerminal1().getP();
        add(measurements, Measurement.Type.ACTIVE_POWER, ThreeSides.ONE, p + 1, 1);
        add(measurements, Measurement.Type.ACTIVE_POWER, ThreeSides.ONE, p - 4, 2);
        add(measurements, Measurement.Type.ACTIVE_POWER, ThreeSides.ONE, 0, 0.001).setValid(false);
        line.getTerminal1().setP(123);
        Map<String, LineEstimate> estimates = estimates(network);
        assertRecovered(3, 30, 4e-4, estimates.get("L1"));
        assertRecovered(2, 30, 2e-4, estimates.get("H2"));
        assertEquals(List.of(EstimateSource.MEASUREMENTS, EstimateSource.MEASUREMENTS, EstimateSource.NETWORK_STATE),
                Stream.of("L1", "H2", "L2").map(id -> estimates.get(id).getSource().orElseThrow()).toList());
    }

    @Test
    void svedalasCoarseStateRaisesNoDoubtButAWrongLineComesFirst() {
        Network network = Network.read(Cgmes3Catalog.svedala().dataSource());
        FaultLocationResult result = FaultLocation.run(network, FaultLocationInput.builder().build());
        assertEquals(List.of(), result.getLines().stream().filter(line -> line.isModelInDoubt() || line.getStatus() == LineStatus.FAILED).toList());
        assertEquals(EstimateSource.NETWORK_STATE, result.getLearnedAccuracies().get(0).getSource());
        List<Line> loaded = network.getLineStream().filter(line -> Math.abs(line.getTerminal1().getP()) > 50).toList();
        assertTrue(loaded.size() > 40);
        for (Line line : loaded) {
            double x = line.getX();
            line.setX(1.1 * x);
            assertEquals(List.of(line.getId()), estimates(network).values().stream().filter(LineEstimate::isModelInDoubt)
                    .max(Comparator.comparingDouble(each -> each.getDisagreement().orElseThrow())).map(LineEstimate::getLineId).stream().toList());
            line.setX(x);
        }
    }

    @Test
    void microGridsTieLinesHaveTheirShuntsSpreadAndOnlyAWrongOneIsInDoubt() {
        Network network = Network.read(CgmesConformity1Catalog.microGridBaseCaseAssembled().dataSource());
        Map<String, LineEstimate> estimates = estimates(network);
        List<DanglingLine> halves = network.getDanglingLineStream().toList();
        assertEquals(10, halves.size());
        for (DanglingLine half : halves) {
            assertFalse(estimates.get(half.getId()).isModelInDoubt());
            assertEquals(half.getX(), estimates.get(half.getId()).getX().orElseThrow(), 0.01);
        }
        halves.get(0).setX(1.2 * halves.get(0).getX());
        assertEquals(List.of(halves.get(0).getTieLine()), estimates(network).values().stream().filter(LineEstimate::isModelInDoubt)
                .map(half -> network.getDanglingLine(half.getLineId()).getTieLine()).distinct().toList());
    }

    @Test
    void aLineWithoutItsOwnVoltageTakesTheBusbarsAndNotTheStates() {
        Network network = loadedChain(TopologyKind.NODE_BREAKER);
        Line line = network.getLine("L1");
        measure(line.getTerminal1(), ThreeSides.ONE);
        measure(line.getTerminal2(), ThreeSides.TWO).getMeasurements(Measurement.Type.VOLTAGE).stream()
                .filter(voltage -> voltage.getSide() == ThreeSides.TWO).forEach(voltage -> voltage.setValid(false));
        Bus bus = line.getTerminal2().getBusView().getBus();
        add(measurements(network.getBusbarSection("B_BUS")), Measurement.Type.VOLTAGE, null, bus.getV(), 0.05);
        bus.setV(bus.getV() + 6);
        assertRecovered(3, 30, 4e-4, estimates(network).get("L1"));
    }

    @ParameterizedTest
    @EnumSource(TopologyKind.class)
    void theBalanceOfItsBusNamesABadReading(TopologyKind topology) {
        Network network = loadedChain(topology);
        Line line = network.getLine("L1");
        measure(line.getTerminal1(), ThreeSides.ONE);
        measure(network.getLine("L2").getTerminal1(), ThreeSides.ONE);
        measure(line.getTerminal2(), ThreeSides.TWO).getMeasurements(Measurement.Type.REACTIVE_POWER).stream()
                .filter(flow -> flow.getSide() == ThreeSides.TWO).forEach(flow -> flow.setValue(flow.getValue() - 20));
        LineEstimate estimate = estimates(network).get("L1");
        assertEquals(List.of(LineReading.Q2), estimate.getSuspectReadings());
        assertFalse(estimate.isModelInDoubt());
    }

    @Test
    void aMeasuredFlowIsNotMixedWithComputedOnes() {
        Network network = loadedChain(TopologyKind.BUS_BREAKER);
        Line line = network.getLine("L1");
        measure(line.getTerminal1(), ThreeSides.ONE).getMeasurements(Measurement.Type.ACTIVE_POWER).forEach(flow -> flow.setValue(450));
        assertRecovered(3, 30, 4e-4, estimates(network).get("L1"));
    }

    @Test
    void theGivenVariantIsReadAndTheWorkingOneStays() {
        Network network = loadedChain(TopologyKind.BUS_BREAKER);
        VariantManager variants = network.getVariantManager();
        variants.cloneVariant(variants.getWorkingVariantId(), "closed");
        network.getLine("L1").getTerminal1().disconnect();
        FaultLocation.run(network, "closed", FaultLocationInput.builder().build(), new FaultLocationParameters(),
                LocalComputationManager.getDefault(), ReportNode.NO_OP);
        assertEquals(VariantManagerConstants.INITIAL_VARIANT_ID, variants.getWorkingVariantId());
        assertEquals(LineStatus.OPEN, estimates(network).get("L1").getStatus());
        // The run on the open line has not erased the earlier estimate.
        assertRecovered(3, 30, 4e-4, EstimatedParameters.of(network.getLine("L1")).orElseThrow());
    }

    @SuppressWarnings("unchecked") // PowSyBl's newExtension takes a raw class.
    private static Measurements<?> measurements(Connectable<?> element) {
        if (element.getExtensionByName(Measurements.NAME) == null) {
            element.newExtension(MeasurementsAdder.class).add();
        }
        return (Measurements<?>) element.getExtensionByName(Measurements.NAME);
    }

    private static Measurements<?> measure(Terminal terminal, ThreeSides side) {
        Measurements<?> measurements = measurements(terminal.getConnectable());
        add(measurements, Measurement.Type.VOLTAGE, side, terminal.getBusView().getBus().getV(), 0.05);
        add(measurements, Measurement.Type.ACTIVE_POWER, side, terminal.getP(), 0.1);
        add(measurements, Measurement.Type.REACTIVE_POWER, side, terminal.getQ(), 0.1);
        return measurements;
    }

    private static Measurement add(Measurements<?> measurements, Measurement.Type type, ThreeSides side, double value, double sigma) {
        return measurements.newMeasurement().setType(type).setSide(side).setValue(value).setStandardDeviation(sigma).setValid(true).add();
    }
}
