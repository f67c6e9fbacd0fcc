package com.powsybl.faultlocation.internal.clock;

import com.powsybl.faultlocation.recording.TimeQuality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;

class ClockZoneTest {

    private static Optional<ZoneId> zone(String id) {
        return Optional.ofNullable(id).map(ZoneId::of);
    }

    /** Paris goes from +1 to +2 at 02:00 on 29 March 2026, and back at 03:00 on 25 October. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        # point,      code, failed, default,      shown,            hours, repeated
        Europe/Paris,     , false,              , 2026-07-14T12:00,  2,    0
        Europe/Paris,    0, false,              , 2026-01-14T12:00,  1,    0
                    ,   -5, false,  Europe/Paris, 2026-01-14T12:00, -5,    0
                    ,    0, false,  Europe/Paris, 2026-01-14T12:00,  0,    0
                    ,    0, true,   Europe/Paris, 2026-01-14T12:00,  1,    0
                    ,    0, true,               , 2026-01-14T12:00,   ,    0
        Europe/Paris,     , false,              , 2026-03-29T02:30,  1,    0
        Europe/Paris,     , false,              , 2026-10-25T02:30,  2, 3600
        Europe/Paris,    1, false,              , 2026-10-25T02:30,  1,    0
        """)
    void thePointCountsBeforeTheTimeCodeAndThatBeforeTheDefault(String point, Integer code, boolean failed, String fallback, LocalDateTime shown,
                                                                Integer hours, int repeated) {
        Optional<TimeQuality> quality = Optional.of(failed ? TimeQuality.FAILED : TimeQuality.LOCKED);
        assertEquals(new ClockClaim(Optional.ofNullable(hours).map(ZoneOffset::ofHours), quality, repeated),
                new ClockZone(zone(point), zone(fallback))
                .applyTo(new ClockClaim(Optional.ofNullable(code).map(ZoneOffset::ofHours), quality, 0), shown));
    }

    @Test
    void theGrossErrorsAreADistribution() {
        double total = 0;
        for (double error = 0; error < 3e9; error += step(error)) {
            total += (ClockErrors.gross(error, 1) + ClockErrors.gross(-error, 1)) * step(error);
        }
        assertEquals(1, total, 0.05);
    }

    private static double step(double error) {
        return error < 60_000 ? 0.25 : error / 1000;
    }
}
