package com.powsybl.faultlocation.internal.channel;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A channel's unit.
 *
 * @param scale what its values are multiplied by to be volts or amperes
 */
record Unit(Quantity quantity, double scale) {

    private static final Set<String> VOLTS = Set.of("v", "volt", "volts", "в", "вольт", "b", "伏", "伏特");
    private static final Set<String> AMPERES = Set.of("a", "amp", "amps", "ampere", "amperes", "ampère", "а", "ампер", "安", "安培");
    private static final Map<String, Double> PREFIXES = Map.ofEntries(Map.entry("", 1.0),
            Map.entry("k", 1e3), Map.entry("к", 1e3), Map.entry("kilo", 1e3), Map.entry("千", 1e3),
            Map.entry("m", 1e-3), Map.entry("м", 1e-3), Map.entry("milli", 1e-3), Map.entry("毫", 1e-3),
            Map.entry("u", 1e-6), Map.entry("μ", 1e-6), Map.entry("мк", 1e-6));
    private static final Pattern OTHER = Pattern.compile("[kmкм]?(w|va|vars?|ohms?|ω|вт|ва|вар|ом|s|с)|hz(/s)?|гц"
            + "|deg.*|град.*|rad|°.*|%.*|pu|ое|[iuv]n");
    /** Brackets, dots and words that say nothing about the scale: "[kV]", "A rms", "V sec". */
    private static final Pattern DECORATION = Pattern.compile("(?<=.)(rms|peak|pk|prim(ary)?|pri|sec(ondary)?|ac)\\b|[\\s\\[\\]()._\"']");

    static Unit of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        String unit = DECORATION.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
        for (int split = 0; split < unit.length(); split++) {
            Double scale = PREFIXES.get(unit.substring(0, split));
            String base = unit.substring(split);
            if (scale != null && (VOLTS.contains(base) || AMPERES.contains(base))) {
                // No recorder counts in megaamperes, but a simulator may count in megavolts.
                return new Unit(VOLTS.contains(base) ? Quantity.VOLTAGE : Quantity.CURRENT, "MV".equals(plain) ? 1e6 : scale);
            }
        }
        return new Unit(OTHER.matcher(unit).matches() ? Quantity.OTHER : Quantity.UNKNOWN, 1);
    }
}
