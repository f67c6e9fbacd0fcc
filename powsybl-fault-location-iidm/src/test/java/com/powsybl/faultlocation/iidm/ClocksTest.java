package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.recording.TimeQuality;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.iidm.RegionRun.NOON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What the recorders' clocks do to the incidents, in a grid of nine substations that all record. True times are in UTC. */
class ClocksTest {

    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    private static final String WEST = "S0";

    private final TestGrid grid = TestRegion.draw(3, 1);
    private RegionRun run = new RegionRun(grid, grid.buses());

    private Set<String> fault(LocalDateTime time) {
        return run.fault("L0-1", 0.4, FaultType.AG, 2, time);
    }

    private static List<Optional<Instant>> utc(FaultLocationResult result) {
        return result.getIncidents().stream().map(incident -> incident.getTimeUtc().map(time -> time.plusMillis(5).truncatedTo(ChronoUnit.SECONDS)))
                .toList();
    }

    private static List<Optional<Instant>> utc(LocalDateTime... times) {
        return Stream.of(times).map(time -> Optional.of(time.toInstant(ZoneOffset.UTC))).toList();
    }

    private static List<String> clockWarnings(FaultLocationResult result) {
        return result.getEvents().stream().flatMap(event -> event.getWarnings().stream()).filter(warning -> warning.code() == WarningCode.WRONG_CLOCK)
                .map(FaultWarning::message).distinct().toList();
    }

    private void showLocalTime(String station) {
        run.clocks.put(station, time -> LocalDateTime.ofInstant(time.toInstant(ZoneOffset.UTC), PARIS));
    }

    @Test
    void withoutAnyZoneUtcIsNotKnown() {
        fault(NOON);
        assertEquals(List.of(Optional.empty()), utc(run.run()));
    }

    @Test
    void aNeighbourUnderAnotherTimeCodeIsInTheSameIncident() {
        grid.buses().forEach(station -> run.habits.put(station, record -> record.zone(ZoneOffset.ofHours("S4".equals(station) ? 1 : 0))));
        Set<String> records = fault(NOON);
        FaultLocationResult result = run.run();
        assertTrue(records.contains("1/S4"));
        assertEquals(List.of(records), RegionRun.recordsOf(result));
        assertEquals(utc(NOON), utc(result));
        assertEquals(List.of(), clockWarnings(result));
        result.getEvents().forEach(event -> assertEquals(result.getIncidents().get(0).getTimeUtc(), event.getTimeUtc()));
    }

    @Test
    void incidentsAreInTheOrderOfUtc() {
        grid.buses().forEach(station -> run.habits.put(station, record -> record.zone(ZoneOffset.ofHours(-5))));
        fault(NOON.withHour(16).withMinute(38));
        grid.buses().forEach(station -> run.habits.put(station, record -> record.zone(ZoneOffset.UTC)));
        fault(NOON.withHour(15).withMinute(27));
        FaultLocationResult result = run.run();
        assertEquals(utc(NOON.withHour(15).withMinute(27), NOON.withHour(16).withMinute(38)), utc(result));
        assertEquals(11, result.getIncidents().get(1).getTime().orElseThrow().getHour());
    }

    @Test
    void aFailedClockDoesNotDateAFaultWhoseOtherEndIsLocked() {
        run = new RegionRun(grid, List.of(WEST, "S1")).clockError(WEST, 400 * 86_400.0);
        run.habits.put(WEST, record -> record.zone(ZoneOffset.UTC).quality(TimeQuality.FAILED));
        run.habits.put("S1", record -> record.zone(ZoneOffset.UTC).quality(TimeQuality.LOCKED));
        fault(NOON);
        FaultLocationResult result = run.run();
        assertEquals(utc(NOON), utc(result));
        assertEquals(NOON.toLocalDate(), result.getIncidents().get(0).getTime().orElseThrow().toLocalDate());
        assertLinesMatch(List.of("The clock of 1/S0 is 400 d .*ahead of the fault's time. Have it set."), clockWarnings(result));
    }

    @Test
    void twoClocksThatDisagreeGiveNoUtcAndSaySo() {
        run = new RegionRun(grid, List.of(WEST, "S1")).clockError(WEST, 47);
        run.parameters.setTimeZone(ZoneOffset.UTC);
        fault(NOON);
        FaultLocationResult result = run.run();
        assertEquals(List.of(Optional.empty()), utc(result));
        assertLinesMatch(List.of("The clock of .* is 47.0 s .*, though those may be the wrong ones.*"), clockWarnings(result));
    }

    @Test
    void thePointsZoneCountsBeforeTheDefault() {
        run.parameters.setTimeZone(ZoneOffset.UTC);
        run.zones.put(WEST, PARIS);
        showLocalTime(WEST);
        fault(NOON);
        FaultLocationResult result = run.run();
        assertEquals(utc(NOON), utc(result));
        assertEquals(List.of(), clockWarnings(result));
    }

    @Test
    void oneKnownZoneGivesUtcThoughTheClocksWithoutOneOutnumberIt() {
        grid.buses().forEach(this::showLocalTime);
        run.clocks.remove(WEST);
        run.zones.put(WEST, ZoneOffset.UTC);
        fault(NOON);
        FaultLocationResult result = run.run();
        assertEquals(utc(NOON), utc(result));
        assertFalse(clockWarnings(result).isEmpty());
        clockWarnings(result).forEach(text -> assertTrue(text.matches("The clock of 1/S[1-8] is 1 h .*time_zone.*"), text));
    }

    /** Paris changes at 01:00 UTC. In autumn its clocks show 02:20 twice. */
    @ParameterizedTest
    @ValueSource(strings = {"2026-03-29T00:20", "2026-10-25T00:20"})
    void faultsOnBothSidesOfAChangeOfDaylightSavingKeepTheirOrderAndTheirUtc(LocalDateTime before) {
        run.parameters.setTimeZone(PARIS);
        grid.buses().forEach(this::showLocalTime);
        run.clocks.remove(WEST);
        run.zones.put(WEST, ZoneOffset.UTC);
        LocalDateTime after = before.plusMinutes(50);
        List<Set<String>> records = List.of(fault(before), run.fault("L0-1", 0.7, FaultType.AG, 4, after));
        FaultLocationResult result = run.run();
        assertEquals(records, RegionRun.recordsOf(result));
        assertEquals(utc(before, after), utc(result));
        assertEquals(List.of(), clockWarnings(result));
    }

    @Test
    void theRepeatedHourAloneGivesNoUtc() {
        run.parameters.setTimeZone(PARIS);
        grid.buses().forEach(this::showLocalTime);
        fault(LocalDateTime.parse("2026-10-25T01:20"));
        assertEquals(List.of(Optional.empty()), utc(run.run()));
    }

    @Test
    void aClockThatWasResetIsFollowedAndReported() {
        run.parameters.setTimeZone(ZoneOffset.UTC);
        List<Set<String>> records = new ArrayList<>();
        for (int k = 0; k < 5; k++) {
            run.clockError(WEST, k < 2 ? 0 : -8.2e8);
            records.add(run.fault("L0-1", 0.1 + 0.2 * k, FaultType.values()[k], 2, NOON.plusSeconds(700L * k * k)));
        }
        FaultLocationResult result = run.run();
        assertEquals(records, RegionRun.recordsOf(result));
        assertEquals(utc(IntStream.range(0, 5).mapToObj(k -> NOON.plusSeconds(700L * k * k)).toArray(LocalDateTime[]::new)), utc(result));
        assertEquals(3, clockWarnings(result).stream().filter(text -> text.matches("The clock of [345]/S0 is 9490 d .* behind .*")).count());
    }

    @Test
    void aDriftIsMeasuredAndAllowedFor() {
        run.parameters.setTimeZone(ZoneOffset.UTC);
        run.clocks.put(WEST, time -> Stamp.plus(time, 20 + 3 * Stamp.between(NOON, time) / 86_400));
        List<Set<String>> records = IntStream.range(0, 4).mapToObj(k -> fault(NOON.plusDays(3L * k).plusSeconds(k * k))).toList();
        // The last fault starts that recorder alone.
        run.fault("L0-1", 0.2, FaultType.BG, 2, NOON.plusDays(10));
        run.records.removeIf(record -> record.getName().startsWith("5/") && !WEST.equals(record.getStationName()));
        FaultLocationResult result = run.run();
        assertEquals(records, RegionRun.recordsOf(result).subList(0, 4));
        assertEquals(0, Duration.between(NOON.plusDays(10).toInstant(ZoneOffset.UTC), result.getIncidents().get(4).getTimeUtc().orElseThrow())
                .toMillis(), 500);
        assertTrue(clockWarnings(result).stream().anyMatch(text -> text.matches("The clock of 2/S0 is 29.0 s .* gains 3.0 s a day.*")),
                clockWarnings(result)::toString);
    }

    /** Each of the last two faults lost one end, and the two that are left fit each other, two hours apart to the second. */
    @Test
    void aClockThatAgreesAllDayIsNotHoursOffForOneFault() {
        run = new RegionRun(grid, List.of(WEST, "S1"));
        IntStream.range(0, 3).forEach(k -> run.fault("L0-1", 0.2 * k + 0.1, FaultType.BC, 2, NOON.plusMinutes(37L * k * k)));
        fault(NOON.plusMinutes(20));
        fault(NOON.plusMinutes(140).plusNanos(300_000_000));
        run.records.removeIf(record -> List.of("4/S0", "5/S1").contains(record.getName()));
        assertTrue(RegionRun.recordsOf(run.run()).containsAll(List.of(Set.of("4/S1"), Set.of("5/S0"))));
    }
}
