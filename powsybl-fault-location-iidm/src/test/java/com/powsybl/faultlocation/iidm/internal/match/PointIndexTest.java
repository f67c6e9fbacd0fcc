package com.powsybl.faultlocation.iidm.internal.match;

import com.powsybl.faultlocation.iidm.ListedRecord;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;

class PointIndexTest {

    private static PointIndex.LinePoint point(String lineId, String station, String device, String pattern) {
        return new PointIndex.LinePoint(lineId, MeasurementPoint.builder().setSide(TwoSides.ONE).setStationName(station).setDeviceId(device)
                .setFilePattern(pattern).build());
    }

    private static List<String> find(PointIndex index, String name, String station, String device) {
        return index.find(new ListedRecord(name, station, device, null)).stream().map(PointIndex.LinePoint::lineId).toList();
    }

    @Test
    void allThatIsFilledInMustMatchWhateverTheCaseAndPadding() {
        PointIndex index = new PointIndex(List.of(point("both", "Süd ", "dfr 1", ""), point("station", "SÜD", "", ""),
                point("device", "", "DFR\u00A01", ""), point("all", "süd", "DFR 1", "x/*"), point("other", "Süd", "DFR 2", "")));
        assertEquals(List.of("both", "station", "device", "all"), find(index, "x/a.cfg", " Su\u0308d\0\0", "DFR 1"));
        assertEquals(List.of("both", "station", "device"), find(index, "y/a.cfg", "Süd", "DFR 1"));
        assertEquals(List.of("station"), find(index, "x/a.cfg", "Süd", ""));
        assertEquals(List.of(), find(index, "x/a.cfg", "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        north/*          | north/a.cfg           | true
        north/*          | north/2024/a.cfg      | false
        north/*          | far/north/a.cfg       | false
        north/*          | north/a.ZIP/x/a.cfg   | true
        north/           | north/2024/a.cfg      | true
        north/**         | north/2024/a.cfg      | true
        **/a.cfg         | a.cfg                 | true
        **/a.cfg         | x/ba.cfg              | false
        .\\North\\*.cfg  | north/A.CFG           | true
        L1_?.cfg         | 2024/L1_S.cfg         | true
        L1_?.cfg         | L1_10.cfg             | false
        *A*              | DATA/x.cfg            | false
        *.{cfg,cff}      | a.cff                 | true
        [a-c]1.cfg       | b1.cfg                | true
        [!a-c]1.cfg      | b1.cfg                | false
        a(1)+$.cfg       | a(1)+$.cfg            | true
        trip [2].cfg     | trip [2].cfg          | true
        a.cfg            | axcfg                 | false
        """)
    void aPatternIsAGlob(String pattern, String name, boolean expected) {
        assertEquals(expected, !find(new PointIndex(List.of(point("L", "", "", pattern))), name, "", "").isEmpty());
    }

    @Test
    void theWholePathGoesBeforeTheBareName() {
        PointIndex index = new PointIndex(List.of(point("top", "", "", "a*"), point("below", "", "", "sub/a*")));
        assertEquals(List.of("below"), find(index, "sub/a.cfg", "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l%d/*", "**/*_l%d/*.cfg", "storm_*l%d/*"})
    void amongThousandsOfPatternsOnlyAFewAreTried(String form) {
        PatternIndex index = new PatternIndex(IntStream.range(0, 5000).boxed()
                .collect(Collectors.toMap(i -> i, i -> FilePattern.compile(form.formatted(i)))));
        String path = (form.startsWith("l") ? "" : "storm_") + "l4321/a.cfg";
        assertEquals(Set.of(4321), index.matches(path));
        assertEquals(1, index.candidates(path).size());
    }

    @Test
    void theIndexFindsWhatTryingEveryPatternFinds() {
        Random random = new Random(7);
        List<String> tokens = List.of("a", "b", "ab", "/", "*", "?", "**", "{a,bb}", "[ab]");
        Function<Integer, String> word = kinds -> random.ints(1 + random.nextInt(5), 0, kinds).mapToObj(tokens::get).collect(Collectors.joining());
        Map<Integer, FilePattern> patterns = IntStream.range(0, 200).boxed()
                .collect(Collectors.toMap(i -> i, i -> FilePattern.compile(word.apply(tokens.size()))));
        PatternIndex index = new PatternIndex(patterns);
        for (int i = 0; i < 300; i++) {
            String path = word.apply(4);
            assertEquals(patterns.keySet().stream().filter(id -> patterns.get(id).matches(path)).collect(Collectors.toSet()),
                    index.matches(path), path);
        }
    }
}
