package com.powsybl.faultlocation.iidm.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A column of a table, and the titles that people give it.
 *
 * @param name its own title, by which the code, the messages and the documentation know it
 * @param numeric whether it holds decimal numbers
 * @param titles the unit that each title stands for, by the title's {@link #key}
 */
record Column(String name, boolean numeric, Map<String, Unit> titles) {

    static final Column LINE_ID = text(Layout.LINE_ID, "line");

    static Column text(String name, String... otherTitles) {
        return new Column(name, false, Map.of(key(name), Unit.OWN)).or(Unit.NONE, otherTitles);
    }

    /** A column of numbers in its own unit. */
    static Column number(String name) {
        return new Column(name, true, Map.of(key(name), Unit.OWN));
    }

    /** A column of angles in degrees, such as {@code ia_deg}, which go with a magnitude that has one of these names. */
    static Column angle(String name, String... magnitudes) {
        String[] angles = Arrays.stream(magnitudes).flatMap(of -> Stream.of("angle " + of, "arg " + of, of + " angle", of + " ang", of + " arg",
                of + " phase", of + " deg")).toArray(String[]::new);
        return number(name).or(Unit.DEGREES, magnitudes).or(Unit.orUnnamed(Unit.DEGREES), angles);
    }

    /** A column of magnitudes, which have one of these names and one of these units. */
    static Column magnitude(String name, Map<String, Unit> units, String... names) {
        return number(name).or(units, Arrays.stream(names).flatMap(of -> Stream.of(of, of + " mag", of + " magnitude", of + " rms"))
                .toArray(String[]::new));
    }

    /** The same column, which may also have one of these names followed by one of these units. */
    Column or(Map<String, Unit> units, String... names) {
        Map<String, Unit> all = new HashMap<>(titles);
        for (String other : names) {
            units.forEach((spelling, unit) -> Stream.of("", "in").forEach(word -> all.putIfAbsent(key(other) + word + spelling, unit)));
        }
        return new Column(name, numeric, all);
    }

    /** A title as it is compared: {@code X₀ [Ω/km]} is x0ωkm. The signs that change its meaning become words. */
    static String key(String title) {
        return Layout.plain(Normalizer.normalize(title.replace("°", "deg").replace("º", "deg").replace("∠", "angle").replace("%", "percent"),
                Normalizer.Form.NFKC));
    }
}
