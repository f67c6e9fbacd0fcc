package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.testing.SequenceSolver;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.faultlocation.testing.TestRegion;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A {@link TestRegion} in which some substations record all their lines, with the records of its faults so far. */
final class RegionRun {

    static final LocalDateTime NOON = LocalDateTime.of(2026, 3, 14, 12, 0);

    final TestRegion region;
    final List<String> recording;
    final List<RecordEntry> records = new ArrayList<>();
    /** By substation, what its clock shows at a true time. The others show the true time. */
    final Map<String, UnaryOperator<LocalDateTime>> clocks = new HashMap<>();
    /** By substation, what more there is to its records. */
    final Map<String, UnaryOperator<TestRecording>> habits = new HashMap<>();
    /** By substation, the zone in its measurement points. */
    final Map<String, ZoneId> zones = new HashMap<>();
    final FaultLocationParameters parameters = new FaultLocationParameters().setSnapshotEstimation(false);
    private int faults;

    RegionRun(TestGrid grid, List<String> recording) {
        region = new TestRegion(grid);
        this.recording = recording;
    }

    RegionRun clockError(String station, double seconds) {
        clocks.put(station, time -> Stamp.plus(time, seconds));
        return this;
    }

    /** Adds the records of a fault, and gives their names: its number, a slash, and the substation. */
    Set<String> fault(String element, double share, FaultType type, double ohms, LocalDateTime time) {
        SequenceSolver.State state = region.solver().fault(element, share, type, ohms);
        double degrees = new SplittableRandom(faults++).nextDouble(360);
        Set<String> names = new TreeSet<>();
        for (String station : region.started(state, recording)) {
            TestRecording record = region.record(state, station, clocks.getOrDefault(station, UnaryOperator.identity()).apply(time), degrees);
            records.add(new ListedRecord(faults + "/" + station, station, "DFR", habits.getOrDefault(station, UnaryOperator.identity())
                    .apply(record)));
            names.add(faults + "/" + station);
        }
        return names;
    }

    /** The network of a grid, which need not be the one that was simulated. */
    Network network(TestGrid grid) {
        Network network = TestNetworks.of(grid, List.of());
        for (TestGrid.Line line : grid.all(TestGrid.Line.class)) {
            List<MeasurementPoint> points = Stream.of(TwoSides.values()).filter(side -> recording.contains(line.bus(side))).map(side -> {
                MeasurementPoint.Builder point = MeasurementPoint.builder().setSide(side).setStationName(line.bus(side))
                        .setCurrentChannels(Stream.of("IA ", "IB ", "IC ").map(phase -> phase + line.id()).toList());
                Optional.ofNullable(zones.get(line.bus(side))).ifPresent(point::setTimeZone);
                return point.build();
            }).toList();
            if (!points.isEmpty()) {
                MeasurementPointsAdder<?> adder = MeasurementPointsAdder.on(network.getLine(line.id()));
                points.forEach(adder::withPoint);
                adder.add();
            }
        }
        return network;
    }

    FaultLocationResult run() {
        return run(network(region.grid()));
    }

    FaultLocationResult run(Network network) {
        return FaultLocation.run(network, FaultLocationInput.builder().setRecords(skipped -> List.copyOf(records)).build(), parameters);
    }

    static List<Set<String>> recordsOf(FaultLocationResult result) {
        return result.getIncidents().stream().<Set<String>>map(incident -> new TreeSet<>(incident.getRecords())).toList();
    }
}
