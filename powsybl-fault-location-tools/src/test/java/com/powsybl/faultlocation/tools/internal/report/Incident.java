package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.internal.place.Ground;
import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.internal.signal.Window;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePositionAdder;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A made-up fault at km 42.2 of a 100 km line from Alder to Birch, which runs 30 km east and then north, with a tower every 500 m. */
public final class Incident {

    /** What a hostile or careless user might put in a name. */
    public static final String HOSTILE = "=1+1\"'><script>alert(1)</script></title></svg><img src=x onerror=alert(2)><!--&amp;";

    private static final TestFault FAULT = TestFault.on(TestLine.paper(100)).type(FaultType.BCG).at(0.422).resistance(5);
    private static final Evidence.End END_1 = record(TwoSides.ONE);
    private static final Evidence.End END_2 = record(TwoSides.TWO);

    private final String prefix;
    private final Network network;
    private final Line line;
    private Map<String, List<Tower>> towers = Map.of();

    /** Every name and id starts with the prefix. The line has no coordinates and no towers yet. */
    public Incident(String prefix) {
        this.prefix = prefix;
        network = Network.create(prefix + "grid", "test");
        for (String name : List.of("Alder", "Birch")) {
            network.newSubstation().setId(name).setName(prefix + name).add().newVoltageLevel().setId(name + "400").setNominalV(400)
                    .setTopologyKind(TopologyKind.BUS_BREAKER).add().getBusBreakerView().newBus().setId(name + "Bus").add();
        }
        line = network.newLine().setId(prefix + "L1").setBus1("AlderBus").setBus2("BirchBus").setR(2.76).setX(31.51).setB1(2e-4).setB2(2e-4).add();
    }

    /** Gives the line its route and its towers, and returns the route's corners. */
    public List<GeoPoint> survey(GeoPoint start) {
        List<GeoPoint> corners = Ground.corners(start, 90, 30, 0, 70);
        List<Coordinate> route = corners.stream().map(point -> new Coordinate(point.latitude(), point.longitude())).toList();
        @SuppressWarnings("unchecked")
        LinePositionAdder<Line> adder = line.newExtension(LinePositionAdder.class);
        adder.withCoordinates(route).add();
        place(network.getSubstation("Alder"), route.get(0));
        place(network.getSubstation("Birch"), route.get(2));
        towers = Map.of(line.getId(), IntStream.rangeClosed(0, 200).mapToObj(i -> new Tower(prefix + "T" + i, i * 0.5, Optional.empty())).toList());
        return corners;
    }

    Network network() {
        return network;
    }

    public NetworkGeography geography() {
        return new NetworkGeography(network, towers);
    }

    /** An event with nothing but its status. */
    public FaultEvent.Builder bare(EventStatus status) {
        return FaultEvent.builder().setLineId(line.getId()).setStatus(status).setRecords(List.of(prefix + "a.cfg", prefix + "b.cfg"));
    }

    /** The fault with all that an event can have, but for its place. */
    public FaultEvent.Builder located() {
        return bare(EventStatus.LOCATED).setTime(LocalDateTime.of(2025, 6, 1, 12, 0)).setFaultType(FaultType.BCG).setMethod(LocationMethod.JOINT)
                .setDistance(0.422).setDistanceLow(0.416).setDistanceHigh(0.428).setLengthKm(100).setFaultResistance(5).setFaultDuration(0.08)
                .setSynchronizationAngle(0).setClockOffset(-19_800.25).setLineEstimate(estimate())
                .setWarnings(List.of(new FaultWarning(WarningCode.CT_SATURATION, prefix + "IB saturated.")))
                .setMethodResults(List.of(MethodResult.builder().setMethod(LocationMethod.TWO_END).setDistance(0.425).build(),
                        MethodResult.builder().setMethod(LocationMethod.ONE_END).setDistance(1.3).build(),
                        MethodResult.builder().setMethod(LocationMethod.SETTING_FREE).setReason(prefix + "the line carried no load").build()));
    }

    LineEstimate estimate() {
        return LineEstimate.builder().setLineId(line.getId()).setStatus(LineStatus.ESTIMATED).setR(2.8).setResistanceSigma(0.31).setModelR(2.76)
                .setX(34.661).setReactanceSigma(0.42).setModelX(31.51).setB(4.02e-4).setSusceptanceSigma(6e-6).setModelB(4e-4).setDisagreement(7.5)
                .build();
    }

    /** What one end saw. */
    Evidence.End end(TwoSides side) {
        Evidence.End end = side == TwoSides.ONE ? END_1 : END_2;
        return new Evidence.End(side.ordinal(), end.plot().map(plot -> new Evidence.Plot(plot.times(), named(plot.voltages()), named(plot.currents()),
                plot.preFaultWindow(), plot.faultWindow(), List.of(
                        new StatusChange(prefix + "TRIP", StatusChange.Kind.TRIP, 0.02 + 0.01 * side.ordinal()),
                        new StatusChange(prefix + "52A", StatusChange.Kind.BREAKER_OPENS, 0.07 + 0.01 * side.ordinal()),
                        new StatusChange(prefix + "TRIP", StatusChange.Kind.TRIP_RESET, 0.12)))), end.phasors(), end.profile());
    }

    private List<Waveforms.Trace> named(List<Waveforms.Trace> traces) {
        return traces.stream().map(trace -> new Waveforms.Trace(prefix + trace.name(), trace.values(), 0)).toList();
    }

    private static Evidence.End record(TwoSides side) {
        Waveforms waveforms = FAULT.record(side, new TestRecorder().span(0.1, 0.15)).waveforms();
        Evidence.Plot plot = new Evidence.Plot(Arrays.stream(waveforms.times()).map(time -> time - 0.1).toArray(), waveforms.voltages(),
                waveforms.currents(), Optional.of(new Window(-0.06, -0.005)), Optional.of(new Window(0.02, 0.07)), List.of());
        double slope = side == TwoSides.ONE ? -3e5 : 2e5;
        return new Evidence.End(side.ordinal(), Optional.of(plot), Optional.of(FAULT.states(side)),
                DoubleStream.of(0, 0.5, 1).map(share -> 2e5 + slope * (share - 0.422)).boxed().toList());
    }

    private static void place(Substation substation, Coordinate coordinate) {
        substation.newExtension(SubstationPositionAdder.class).withCoordinate(coordinate).add();
    }
}
