package com.powsybl.faultlocation.iidm;

import com.google.common.collect.Iterables;
import com.google.common.math.Quantiles;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.shortcircuit.BranchFaults;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestRegion;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.LineFortescue;
import com.powsybl.iidm.serde.NetworkSerDe;
import com.powsybl.shortcircuit.BranchFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Faults in drawn grids where half of the substations record, against the forward model of {@link TestRegion}. */
class NetworkFitTest {

    private static final int SIDE = 6;
    private static final List<FaultType> TYPES = List.of(FaultType.AG, FaultType.BG, FaultType.CG, FaultType.BC, FaultType.CAG, FaultType.ABC);

    /** A truth further than this share of its line outside the region sends the crew to the wrong place. */
    private static final double MISLEADING = 0.02;

    /** What differs between the network's file and the grid. */
    enum Mistake { LINE_IS_OPEN, LINE_IS_CLOSED, BUSBAR_IS_SPLIT, MACHINE_IS_STOPPED, WRONG_RATIO, WRONG_FEEDER }

    private record Truth(String lineId, double distance) {

        double outside(Incident incident) {
            return incident.getStretches().stream().filter(stretch -> stretch.lineId().equals(lineId))
                    .mapToDouble(stretch -> Math.max(0, Math.max(stretch.distanceLow() - distance, distance - stretch.distanceHigh()))).min()
                    .orElse(1);
        }
    }

    /** Every other substation records, in stripes that leave lines with no recorded end, with one and with two. */
    private static List<String> recording(TestGrid grid) {
        return grid.buses().stream().filter(bus -> bus.matches("S\\d+")).filter(bus -> {
            int number = Integer.parseInt(bus.substring(1));
            return (number % SIDE + 2 * (number / SIDE)) % 4 < 2;
        }).toList();
    }

    private static List<TestGrid.Line> lines(TestGrid grid, int recordedEnds) {
        List<String> recording = recording(grid);
        return grid.all(TestGrid.Line.class).stream()
                .filter(line -> Stream.of(TwoSides.values()).filter(side -> recording.contains(line.bus(side))).count() == recordedEnds).toList();
    }

    private static RegionRun run(TestGrid grid) {
        RegionRun run = new RegionRun(grid, recording(grid));
        run.recording.forEach(station -> run.clockError(station, station.hashCode() % 7 * 0.13));
        return run;
    }

    private static Truth fault(RegionRun run, TestGrid.Line line, SplittableRandom random, int minute) {
        Truth truth = new Truth(line.id(), random.nextDouble(0.1, 0.9));
        run.fault(line.id(), truth.distance, TYPES.get(random.nextInt(TYPES.size())), random.nextDouble(0.5, 8), RegionRun.NOON.plusMinutes(minute));
        return truth;
    }

    /** Gives each generator a rating that is about right for its source, as real files do, and each line its own breakers. */
    private static Network rated(Network network, TestGrid grid) {
        SplittableRandom random = new SplittableRandom(0);
        network.getGenerators().forEach(generator -> {
            String station = generator.getTerminal().getVoltageLevel().getSubstation().orElseThrow().getId();
            List<TestGrid.Source> sources = grid.all(TestGrid.Source.class).stream().filter(source -> source.bus().equals(station)).toList();
            double mva = sources.stream().mapToDouble(source -> 225 * 225 / source.z1().abs()).average().orElseThrow();
            generator.setMinP(0).setMaxP(mva / 3.5 * Math.exp(0.3 * random.nextGaussian()));
        });
        network.getLines().forEach(line -> {
            LineDataAdder<?> adder = LineDataAdder.on(line);
            LineData.of(line).forEach(section -> adder.withSection(section.toBuilder().setCircuitId(line.getId()).build()));
            adder.add();
        });
        return network;
    }

    private static TestGrid without(TestGrid grid, Predicate<TestGrid.Element> left) {
        TestGrid rest = new TestGrid();
        grid.all(TestGrid.Element.class).stream().filter(left.negate()).forEach(rest::add);
        return rest;
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.06", "2, 0, 0.06", "1, 1, 0.02", "2, 1, 0.02"})
    void faultsArePlacedInsideTheirRegionsWithOneRecordedEndOrNone(long seed, int recordedEnds, double mostError) {
        TestGrid grid = TestRegion.draw(SIDE, seed);
        RegionRun run = run(grid);
        SplittableRandom random = new SplittableRandom(seed);
        List<Truth> truths = new ArrayList<>();
        lines(grid, recordedEnds).stream().limit(9).forEach(line -> truths.add(fault(run, line, random, 10 * truths.size())));
        List<Incident> incidents = run.run(rated(run.network(grid), grid)).getIncidents();
        assertEquals(truths.size(), incidents.size());
        double[] errors = new double[truths.size()];
        for (int k = 0; k < errors.length; k++) {
            Incident incident = incidents.get(k);
            Truth truth = truths.get(k);
            assertTrue(incident.getSuspects().contains(truth.lineId), truth + " " + incident);
            assertTrue(!incident.isLocated() || truth.outside(incident) < MISLEADING, truth + " " + incident);
            assertEquals(1, incident.getRanking().stream().mapToDouble(suspect -> suspect.getProbability().orElseThrow()).sum(), 0.05);
            errors[k] = incident.isLocated() && incident.getSuspects().get(0).equals(truth.lineId)
                    ? Math.abs(incident.getDistance().orElseThrow() - truth.distance) : 1;
        }
        assertTrue(Quantiles.median().compute(errors) < mostError, Arrays.toString(errors));
    }

    @ParameterizedTest
    @EnumSource(Mistake.class)
    void aWrongModelMisleadsNoCrewAndIsOftenNamed(Mistake error) {
        List<String> wrong = new ArrayList<>();
        int placed = 0;
        int named = 0;
        int cases = 10;
        for (int seed = 0; seed < cases; seed++) {
            TestGrid grid = TestRegion.draw(SIDE, seed);
            SplittableRandom random = new SplittableRandom(seed);
            List<TestGrid.Line> candidates = lines(grid, error == Mistake.WRONG_RATIO || error == Mistake.WRONG_FEEDER ? 1 : seed % 2).stream()
                    .filter(line -> Stream.of(TwoSides.values()).allMatch(side -> others(grid, line, line.bus(side)).size() >= 2)).toList();
            TestGrid.Line line = candidates.get(random.nextInt(candidates.size()));
            WrongModel model = WrongModel.of(error, grid, line);
            RegionRun run = run(model.real);
            if (error == Mistake.WRONG_RATIO) {
                Stream.of(TwoSides.values()).forEach(side -> run.habits.put(line.bus(side), record -> record.scale("IA " + line.id(), 2)
                        .scale("IB " + line.id(), 2).scale("IC " + line.id(), 2)));
            }
            Truth truth = fault(run, line, random, 0);
            Network network = rated(run.network(model.filed), model.filed);
            model.edit.accept(network);
            List<Incident> incidents = run.run(network).getIncidents();
            assertFalse(incidents.isEmpty());
            incidents.stream().filter(incident -> incident.isLocated() && truth.outside(incident) >= MISLEADING)
                    .forEach(incident -> wrong.add(truth + " " + incident.getSummary()));
            placed += incidents.stream().anyMatch(Incident::isLocated) ? 1 : 0;
            named += incidents.stream().anyMatch(incident -> !incident.getWarnings().isEmpty()) ? 1 : 0;
        }
        // The faulted feeder's own ratio leaves no trace where nothing else measures its current.
        assertTrue(wrong.size() <= (error == Mistake.WRONG_RATIO ? 1 : 0), wrong::toString);
        assertTrue(placed >= cases / 2, placed + " placed");
        // A source is only guessed, so one that has stopped is within what the fit expects.
        assertTrue(error == Mistake.MACHINE_IS_STOPPED || named >= cases / 3, named + " named");
    }

    private static List<TestGrid.Line> others(TestGrid grid, TestGrid.Line faulted, String bus) {
        return grid.all(TestGrid.Line.class).stream()
                .filter(line -> line != faulted && (line.bus(TwoSides.ONE).equals(bus) || line.bus(TwoSides.TWO).equals(bus))).toList();
    }

    /** A grid and a file that differ at one end of the faulted line. */
    private record WrongModel(TestGrid real, TestGrid filed, Consumer<Network> edit) {

        static WrongModel of(Mistake error, TestGrid grid, TestGrid.Line faulted) {
            TwoSides side = recording(grid).contains(faulted.bus(TwoSides.ONE)) ? TwoSides.ONE : TwoSides.TWO;
            String near = faulted.bus(side);
            String far = faulted.bus(side == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE);
            TestGrid.Line next = others(grid, faulted, far).get(0);
            return switch (error) {
                case LINE_IS_OPEN -> new WrongModel(without(grid, next::equals), grid,
                        network -> network.getLine(next.id()).removeExtension(MeasurementPoints.class));
                case LINE_IS_CLOSED -> new WrongModel(grid, grid,
                        network -> network.getLine(next.id()).getTerminals().forEach(Terminal::disconnect));
                case BUSBAR_IS_SPLIT -> new WrongModel(without(grid, next::equals).line(next.data(), section(next, TwoSides.ONE, far),
                        section(next, TwoSides.TWO, far)).earthedLoad(far + "b", 60, 10, 200), grid, network -> { });
                case MACHINE_IS_STOPPED -> new WrongModel(grid, without(grid, any -> false).source(far, 1, 0), network -> { });
                case WRONG_RATIO -> new WrongModel(grid, grid, network -> { });
                case WRONG_FEEDER -> new WrongModel(grid, grid, network -> {
                    TestGrid.Line other = others(grid, faulted, near).get(0);
                    point(network, other, other.bus(TwoSides.ONE).equals(near) ? TwoSides.ONE : TwoSides.TWO, near,
                            phase -> "I" + phase + " " + others(grid, faulted, near).get(1).id());
                });
            };
        }

        private static String section(TestGrid.Line line, TwoSides side, String split) {
            return line.bus(side).equals(split) ? split + "b" : line.bus(side);
        }

        private static void point(Network network, TestGrid.Line line, TwoSides side, String station, UnaryOperator<String> channel) {
            MeasurementPointsAdder<?> adder = MeasurementPointsAdder.on(network.getLine(line.id()));
            MeasurementPoints.of(network.getLine(line.id())).stream().filter(point -> point.getSide() != side).forEach(adder::withPoint);
            adder.withPoint(MeasurementPoint.builder().setSide(side).setStationName(station)
                    .setCurrentChannels(Stream.of("A", "B", "C").map(channel).toList()).build()).add();
        }
    }

    private static Incident onUnrecordedLine(TestGrid grid, TestGrid.Line line, Consumer<Network> edit) {
        RegionRun run = run(grid);
        run.fault(line.id(), 0.4, FaultType.AG, 2, RegionRun.NOON);
        Network network = rated(run.network(grid), grid);
        edit.accept(network);
        return Iterables.getOnlyElement(run.run(network).getIncidents());
    }

    @Test
    void anIslandWithNoMachineAndALineWithNoImpedanceAreToldOfAndStopNothing() {
        TestGrid grid = TestRegion.draw(SIDE, 1);
        TestGrid.Line line = lines(grid, 0).get(2);
        String coupler = others(grid, line, line.bus(TwoSides.ONE)).get(0).id();
        Incident dark = onUnrecordedLine(grid, line, network -> network.getGeneratorStream().toList().forEach(Generator::remove));
        assertTrue(dark.getSuspects().contains(line.id()) && dark.getWarnings().toString().contains("no running machine"), dark::toString);
        Incident joined = onUnrecordedLine(grid, line, network -> {
            network.getLine(coupler).setR(0).setX(0).removeExtension(LineData.class);
            network.getLine(coupler).removeExtension(LineFortescue.class);
        });
        assertTrue(joined.getWarnings().toString().contains("line " + coupler), joined::toString);
    }

    @Test
    void aPlaceOnALineWithNoRecorderIsKeptOnThatLineAndFeedsAShortCircuitAnalysis() {
        TestGrid grid = TestRegion.draw(SIDE, 1);
        TestGrid.Line line = lines(grid, 0).get(2);
        RegionRun run = run(grid);
        run.fault(line.id(), 0.4, FaultType.AG, 2, RegionRun.NOON);
        Network network = rated(run.network(grid), grid);
        Incident incident = run.run(network).getIncidents().get(0);
        Network saved = NetworkSerDe.copy(network);
        assertEquals(List.of(incident), FaultHistory.incidentsOf(saved.getLine(line.id())));
        assertEquals(IncidentState.STORED, run.run(saved).getIncidents().get(0).getState());
        assertEquals(1, FaultHistory.incidentsOf(saved.getLine(line.id())).size());
        BranchFault fault = BranchFaults.ofIncident("F", incident).orElseThrow();
        assertEquals(line.id(), fault.getElementId());
        assertEquals(40, fault.getProportionalLocation(), 10);
    }
}
