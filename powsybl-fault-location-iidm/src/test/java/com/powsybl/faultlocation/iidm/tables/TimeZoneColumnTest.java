package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class TimeZoneColumnTest {

    private TableFixture fixture;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        fixture = new TableFixture(folder);
    }

    private Optional<ZoneId> zone(String cell) {
        fixture.read(TableFixture.Kind.MEASUREMENT_POINTS, "line_id,side,station_name,Time zone\nNORTH,1,Mill," + cell + "\n");
        return MeasurementPoints.of(NetworkSerDe.copy(fixture.network).getLine("NORTH")).get(0).getTimeZone();
    }

    @ParameterizedTest
    @CsvSource({"Europe/Paris, Europe/Paris", "europe/paris, Europe/Paris", "UTC, UTC", "+01:00, +01:00", "1, +01:00", "UTC-3:30, -03:30",
        "+5h30, +05:30", "CET, CET", "0, Z"})
    void aZoneIsReadAsPeopleAndSpreadsheetsWriteIt(String cell, ZoneId expected) {
        assertEquals(Optional.of(expected), zone(cell));
        assertEquals(List.of(), fixture.reasons());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Paris", "IST", "5.5", "+25"})
    void aMistypedZoneIsReportedAndCostsTheRecorderNothingElse(String cell) {
        assertEquals(Optional.empty(), zone(cell));
        assertTrue(fixture.reasons().get(0).contains("time_zone '" + cell + "' is not a time zone"), fixture.reasons()::toString);
    }
}
