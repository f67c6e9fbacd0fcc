package com.powsybl.faultlocation.iidm;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Storms of faults seconds apart, in drawn grids of 121 substations of which half record, with clocks of every kind. */
class StormPropertiesTest {

    private static final int SIDE = 11;
    private static final int FAULTS = 40;
    private static final List<FaultType> TYPES = List.of(FaultType.AG, FaultType.BG, FaultType.CG, FaultType.AG, FaultType.BG, FaultType.CG,
            FaultType.BC, FaultType.CAG, FaultType.AB, FaultType.ABC);

    private RegionRun storm;
    private final List<Set<String>> truth = new ArrayList<>();

    /** The storm crosses the grid from one corner to the other. */
    private void draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TestGrid grid = TestRegion.draw(SIDE, seed);
        storm = new RegionRun(grid, grid.buses().stream().filter(bus -> random.nextBoolean()).toList());
        for (String station : storm.recording) {
            double kind = random.nextDouble();
            storm.clockError(station, kind < 0.45 ? 0 : random.nextGaussian() * (kind < 0.95 ? 0.8 : 40) + (kind > 0.9 && kind < 0.95 ? 3600 : 0));
        }
        List<TestGrid.Line> lines = grid.all(TestGrid.Line.class);
        LocalDateTime time = RegionRun.NOON;
        for (int k = 0; k < FAULTS; k++) {
            time = Stamp.plus(time, random.nextDouble(2, 15));
            String line = lines.get(Math.floorMod(k * lines.size() / FAULTS + random.nextInt(-20, 20), lines.size())).id();
            truth.add(storm.fault(line, random.nextDouble(0.02, 0.98), TYPES.get(random.nextInt(TYPES.size())), random.nextDouble(0.5, 10), time));
        }
        truth.removeIf(Set::isEmpty);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyRecordIsInExactlyOneIncidentOrHasAReasonAndNoFaultVanishes(long seed) {
        draw(seed);
        FaultLocationResult result = storm.run();
        List<Set<String>> incidents = RegionRun.recordsOf(result);
        List<Set<String>> wrong = incidents.stream().filter(names -> !truth.contains(names)).toList();
        for (RecordEntry record : storm.records) {
            long held = incidents.stream().filter(names -> names.contains(record.getName())).count();
            boolean hasReason = result.getSkipped().stream().anyMatch(skipped -> skipped.file().equals(record.getName()))
                    || result.getEvents().stream().anyMatch(event -> event.getIncidentId().isEmpty() && event.getReason().isPresent()
                    && event.getRecords().contains(record.getName()));
            assertTrue(held == 1 || held == 0 && hasReason, record.getName() + " is in " + held + " incidents");
        }
        assertEquals(List.of(), truth.stream().filter(own -> incidents.stream().noneMatch(names -> 2 * Sets.intersection(own, names).size()
                > names.size())).toList(), () -> "These have no incident that is mostly theirs, among " + wrong);
        assertTrue(truth.stream().filter(incidents::contains).count() >= 0.9 * truth.size(), wrong::toString);
    }

    @Test
    void theResultDependsOnNoOrderOfTheFilesOrOfTheLines() {
        draw(5);
        FaultLocationResult first = storm.run();
        Collections.shuffle(storm.records, new Random(5));
        TestGrid backward = new TestGrid();
        Lists.reverse(storm.region.grid().all(TestGrid.Element.class)).forEach(backward::add);
        FaultLocationResult second = storm.run(storm.network(backward));
        assertTrue(first.getIncidents().size() >= truth.size());
        assertIterableEquals(first.getIncidents(), second.getIncidents());
        assertIterableEquals(first.getEvents(), second.getEvents());
    }
}
