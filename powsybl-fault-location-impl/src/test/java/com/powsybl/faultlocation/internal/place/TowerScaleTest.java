package com.powsybl.faultlocation.internal.place;

import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Tower;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class TowerScaleTest {

    private static final double LENGTH_KM = 100;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        100 | 1000     | false | metres or feet
        30  | 1000     | true  | metres or feet
        100 | 1.609    | false | the line's length in miles
        100 | 0.621371 | false | the line's 100.0 km in miles
        40  | 0.621371 | true  | 1.61 times as far apart
        """)
    void distancesInAnotherUnitAreNotUsed(int coveredKm, double perKm, boolean located, String cause) {
        LineGeography line = line(coveredKm, perKm, located);
        assertEquals(List.of(), line.towers());
        String contradiction = TowerScale.contradiction(towers(coveredKm, perKm, located), LENGTH_KM).orElseThrow();
        assertTrue(contradiction.contains(cause), contradiction);
    }

    @ParameterizedTest
    @CsvSource({"100, 1, false", "100, 1.03, true", "40, 1, false", "62, 1, true"})
    void distancesInKmAreUsedHoweverMuchOfTheLineTheyCover(int coveredKm, double perKm, boolean located) {
        assertEquals(2 * coveredKm + 1, line(coveredKm, perKm, located).towers().size());
    }

    private static LineGeography line(int coveredKm, double perKm, boolean located) {
        Terminus unknown = new Terminus(Optional.empty(), List.of());
        return new LineGeography(new LineSurvey(List.of(Optional.empty()), unknown, unknown, towers(coveredKm, perKm, located),
                OptionalDouble.of(LENGTH_KM)));
    }

    private static List<Tower> towers(int coveredKm, double perKm, boolean located) {
        return IntStream.rangeClosed(0, 2 * coveredKm).mapToObj(i -> new Tower("T" + i, i * 0.5 * perKm,
                Optional.of(Ground.walk(new GeoPoint(45, 3), 0, i * 0.5)).filter(position -> located))).toList();
    }
}
