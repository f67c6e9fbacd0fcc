package com.powsybl.faultlocation.iidm.internal.match;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Catches exchanged sides in the measurement points, which would mirror the place and which no signal shows. */
public final class StationNames {

    /** What a recorder may add to its substation's name: the word for a substation, and the voltage. */
    private static final Pattern DECORATION = Pattern.compile("\\d+(?:[.,]\\d+)? ?(?:KV|КВ)|变电站"
            + "|(?<![\\p{L}\\p{N}])(?:SE|SS|S/S|SET|UW|ПС|SUB|SUBSTATION|STATION|POSTE|SUBESTACAO|SUBESTACION)(?![\\p{L}\\p{N}])");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private StationNames() {
    }

    /** The terminal at which a record was made: the only one whose substation it names, or else the one at which it is listed. */
    public static int terminalOf(Circuit circuit, String station, int listed) {
        if (station.equals(circuit.terminal(listed).name())) {
            return listed;
        }
        int[] named = IntStream.range(0, circuit.terminals().size()).filter(k -> areSame(station, circuit.terminal(k).name())).toArray();
        return named.length != 1 || circuit.isJunction(circuit.endOf(named[0])) ? listed : named[0];
    }

    /** Whether a station's name, as a recorder writes it, is a substation's. */
    public static boolean areSame(String station, String substation) {
        String name = plain(station);
        return !name.isEmpty() && name.equals(plain(substation));
    }

    private static String plain(String name) {
        String letters = ACCENTS.matcher(Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFKD)).replaceAll("");
        return PUNCTUATION.matcher(DECORATION.matcher(letters).replaceAll("")).replaceAll("");
    }
}
