package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.LineAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.VoltageLevelAdder;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The bus-breaker network of a {@link TestGrid}, and the records that fit its measurement points.
 *
 * <p>A bus "A" becomes the substation "A", the voltage level "A_VL" and the bus "A_BUS"; a junction becomes a fictitious level with no
 * substation. Lines keep their identifiers and get exact line data. A bank is a line with a negative reactance, and a line's reactor is folded
 * into b1 or b2. A recorder's station is its bus, and its device is its branch. The network holds no solved state.
 */
public final class TestNetworks {

    /** In MW: as large as a load flow still takes for a real generator. */
    private static final double LARGEST_POWER = 4000;

    private TestNetworks() {
    }

    /** Every end that is not at a junction. */
    public static List<TestGrid.End> terminals(TestGrid grid) {
        return grid.ends().stream().filter(end -> !grid.isJunction(grid.bus(end))).toList();
    }

    /** The network with a measurement point at each of the {@link #terminals}. */
    public static Network of(TestGrid grid) {
        return of(grid, terminals(grid));
    }

    public static Network of(TestGrid grid, List<TestGrid.End> recorded) {
        Network network = Network.create("grid", "test");
        grid.buses().forEach(bus -> addBus(network, grid, bus));
        grid.all(TestGrid.Line.class).forEach(line -> addLine(network, line));
        grid.all(TestGrid.Bank.class).forEach(bank -> newLine(network, bank).setR(0).setX(-bank.data().ohms()).add());
        addInjections(network, grid);
        recorded.stream().collect(Collectors.groupingBy(TestGrid.End::branch)).forEach((branch, ends) -> {
            MeasurementPointsAdder<?> points = MeasurementPointsAdder.on(network.getLine(branch));
            ends.forEach(end -> points.withPoint(MeasurementPoint.builder().setSide(end.side()).setStationName(grid.bus(end)).setDeviceId(branch)
                    .build()));
            points.add();
        });
        return network;
    }

    /** Writes one record for each of some ends, by recorders that this method names, and returns the whole folder as an input. */
    public static FaultLocationInput records(TestScenario scenario, List<TestGrid.End> ends, Function<TestGrid.End, TestRecorder> recorders,
                                             Path folder) {
        for (TestGrid.End end : ends) {
            String bus = scenario.grid().bus(end);
            scenario.record(end.branch(), end.side(), recorders.apply(end).station(bus).device(end.branch()))
                    .write(folder.resolve(bus + "-" + end.branch() + ".cff"));
        }
        return FaultLocationInput.builder().setRecords(Comtrade.folder(folder)).build();
    }

    private static void addBus(Network network, TestGrid grid, String bus) {
        VoltageLevelAdder adder = grid.isJunction(bus) ? network.newVoltageLevel().setFictitious(true)
                : network.newSubstation().setId(bus).add().newVoltageLevel();
        adder.setId(levelId(bus)).setNominalV(grid.nominalKv()).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                .getBusBreakerView().newBus().setId(busId(bus)).add();
    }

    private static LineAdder newLine(Network network, TestGrid.Branch branch) {
        return network.newLine().setId(branch.id()).setVoltageLevel1(levelId(branch.bus1())).setBus1(busId(branch.bus1()))
                .setVoltageLevel2(levelId(branch.bus2())).setBus2(busId(branch.bus2()));
    }

    private static void addLine(Network network, TestGrid.Line line) {
        List<SectionData> sections = line.data().sections().stream().map(section -> sectionData(section, line.data().frequency())).toList();
        double b = sections.stream().mapToDouble(section -> section.getB().orElseThrow()).sum();
        Line added = newLine(network, line).setR(sections.stream().mapToDouble(section -> section.getR().orElseThrow()).sum())
                .setX(sections.stream().mapToDouble(section -> section.getX().orElseThrow()).sum()).setB1(b / 2).setB2(b / 2).add();
        LineDataAdder<?> data = LineDataAdder.on(added);
        sections.forEach(data::withSection);
        data.add();
    }

    private static SectionData sectionData(TestLine.Section section, double hertz) {
        TestLine.PerKm perKm = section.values();
        double km = section.km();
        double siemensPerNanofarad = 2 * Math.PI * hertz * 1e-9;
        return SectionData.builder().setLengthKm(km).setR(perKm.r1() * km).setX(perKm.x1() * km).setB(perKm.c1() * km * siemensPerNanofarad)
                .setR0(perKm.r0() * km).setX0(perKm.x0() * km).setB0(perKm.c0() * km * siemensPerNanofarad).build();
    }

    private static void addInjections(Network network, TestGrid grid) {
        double kv = grid.nominalKv();
        double loadMw = grid.all(TestGrid.Load.class).stream().mapToDouble(TestGrid.Load::mw).sum();
        List<TestGrid.Source> sources = grid.all(TestGrid.Source.class);
        for (TestGrid.Source source : sources) {
            level(network, source.bus()).newGenerator().setId(source.bus() + "_SOURCE").setEnsureIdUnicity(true).setBus(busId(source.bus()))
                    .setMinP(-LARGEST_POWER).setMaxP(LARGEST_POWER).setTargetP(loadMw / sources.size())
                    .setVoltageRegulatorOn(true).setTargetV(source.perUnit() * kv).add();
        }
        for (TestGrid.Load load : grid.all(TestGrid.Load.class)) {
            level(network, load.bus()).newLoad().setId(load.bus() + "_LOAD").setEnsureIdUnicity(true).setBus(busId(load.bus()))
                    .setP0(load.mw()).setQ0(load.mvar()).add();
        }
        for (TestGrid.BusReactor reactor : grid.all(TestGrid.BusReactor.class)) {
            level(network, reactor.bus()).newShuntCompensator().setId(reactor.bus() + "_REACTOR").setEnsureIdUnicity(true)
                    .setBus(busId(reactor.bus())).setSectionCount(1)
                    .newLinearModel().setBPerSection(-reactor.mvar() / (kv * kv)).setMaximumSectionCount(1).add().add();
        }
        for (TestGrid.LineReactor reactor : grid.all(TestGrid.LineReactor.class)) {
            Line line = network.getLine(reactor.line());
            if (reactor.side() == TwoSides.ONE) {
                line.setB1(line.getB1() - reactor.mvar() / (kv * kv));
            } else {
                line.setB2(line.getB2() - reactor.mvar() / (kv * kv));
            }
        }
    }

    private static VoltageLevel level(Network network, String bus) {
        return network.getVoltageLevel(levelId(bus));
    }

    private static String levelId(String bus) {
        return bus + "_VL";
    }

    private static String busId(String bus) {
        return bus + "_BUS";
    }
}
