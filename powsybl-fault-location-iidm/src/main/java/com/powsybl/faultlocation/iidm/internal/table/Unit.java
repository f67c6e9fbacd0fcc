package com.powsybl.faultlocation.iidm.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The unit that a column's title gives its numbers.
 *
 * @param factor to the column's own unit or, for a value per length, to that unit per km
 * @param perLength whether the numbers are per length, such as ohms per km, and not totals
 */
record Unit(double factor, boolean perLength) {

    static final Unit OWN = new Unit(1, false);

    // Each map below has the units of one quantity by their spelling in a title, in lower case and without punctuation.
    static final Map<String, Unit> NONE = Map.of("", OWN);
    static final Map<String, Unit> KILOMETRES = spellings(Map.of("km kms kilometre kilometres kilometer kilometers", 1.0,
            "m metre metres meter meters", 1e-3, "mi mile miles", 1.609344, "ft feet", 0.0003048, "kft", 0.3048));
    static final Map<String, Unit> OHMS = totalOrPerLength(spellings(Map.of(" ω ohm ohms", 1.0, "mω mohm", 1e-3)));
    static final Map<String, Unit> SIEMENS = totalOrPerLength(spellings(Map.of(" s siemens mho", 1.0, "ms millisiemens", 1e-3,
            "μs us micros microsiemens μmho umho", 1e-6, "ns", 1e-9)));
    static final Map<String, Unit> VOLTS = spellings(Map.of(" v volt volts vrms", 1.0, "kv kvrms", 1e3));
    static final Map<String, Unit> AMPERES = spellings(Map.of(" a amp amps amperes arms", 1.0, "ka karms", 1e3));
    static final Map<String, Unit> MICROSECONDS = spellings(Map.of(" μs us microseconds", 1.0, "ms", 1e3, "ns", 1e-3));
    static final Map<String, Unit> DEGREES = spellings(Map.of("deg degree degrees", 1.0, "rad radian radians", Math.toDegrees(1)));

    /** The same units, where a title that names none is in the column's own. */
    static Map<String, Unit> orUnnamed(Map<String, Unit> units) {
        Map<String, Unit> all = new HashMap<>(units);
        all.put("", OWN);
        return all;
    }

    /** A key lists the spellings of one unit between spaces. A leading space stands for a title that names no unit. */
    private static Map<String, Unit> spellings(Map<String, Double> factors) {
        Map<String, Unit> units = new HashMap<>();
        factors.forEach((names, factor) -> Arrays.stream(names.split(" ")).forEach(name -> units.put(name, new Unit(factor, false))));
        return units;
    }

    private static Map<String, Unit> totalOrPerLength(Map<String, Unit> totals) {
        Map<String, Unit> units = new HashMap<>(totals);
        totals.forEach((total, unit) -> KILOMETRES.forEach((length, km) -> {
            Unit perKm = new Unit(unit.factor / km.factor, true);
            units.putIfAbsent(total + "per" + length, perKm);
            // Without its punctuation, "x/m" could be anything.
            if (!total.isEmpty() || length.length() > 1) {
                units.putIfAbsent(total + length, perKm);
            }
        }));
        return units;
    }
}
