package com.powsybl.faultlocation.iidm.internal.match;

import com.powsybl.faultlocation.internal.circuit.Circuit;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Catches exchanged sides in the measurement points, which would mirror the place and which no signal shows. */
public final class StationNames {

    /** What a recorder may add to its substation's name: the word for a substation, and the voltage. */
    private static final Pattern DECORATION = Pattern.compile("\\d+(?:[.,]\\d+)? ?(?:KV|КВ)|变电站"
            + "|(?<![\\p{L}\\p{N}])(?:SE|SS|S/S|SET|UW|ПС|SUB|SUBSTATION|STATION|POSTE|SUBESTACAO|SUBESTACION)(?![\\p{L}\\p{N}])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private StationNames() {
    }

    /** The terminal at which a record was made: the only one whose substation it names, or else the one at which it is listed. */
    public static int terminalOf(Circuit circuit, String station, int listed) {
        String name = plain(station);
        List<String> substations = circuit.terminals().stream().map(terminal -> plain(terminal.name())).toList();
        int named = substations.indexOf(name);
        return name.isEmpty() || named < 0 || named != substations.lastIndexOf(name) || circuit.isJunction(circuit.endOf(named)) ? listed : named;
    }

    private static String plain(String name) {
        String letters = Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return PUNCTUATION.matcher(DECORATION.matcher(letters).replaceAll("")).replaceAll("");
    }
}
