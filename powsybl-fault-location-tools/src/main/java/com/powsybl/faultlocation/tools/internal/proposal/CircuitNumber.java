package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.tools.internal.naming.Mention;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.StringUtils;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The number that tells parallel circuits apart, as in "Highfell 2", "HIGHFELL C2", "Highfell II" and "Highfell B". */
final class CircuitNumber {

    /** What may stand between a substation's name and the number. */
    private static final Set<String> FILLERS = Set.of("C", "L", "N", "NO", "NR", "CKT", "CCT", "CIRC", "CIRCUIT", "CIRCUITO", "LINE", "LN", "LT");
    private static final Map<String, String> SPELLED = Map.of("I", "1", "II", "2", "III", "3", "IV", "4", "A", "A", "B", "B");

    private CircuitNumber() {
    }

    /** The number that follows a mention in a label. */
    static Optional<String> after(Words label, Mention<?> mention) {
        return label.list().stream().skip(mention.to()).dropWhile(FILLERS::contains).findFirst().flatMap(CircuitNumber::read);
    }

    /** The one number in a line's name beside its substations' names and its voltage. A name without a substation's is a mere code. */
    static Optional<String> of(NetworkLine line) {
        List<String> stations = Directory.ends(line).flatMap(end -> Site.at(end).stream()).flatMap(site -> site.names().stream())
                .map(name -> Words.key(Words.of(name).core())).filter(key -> !key.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed()).toList();
        String kv = Long.toString(Math.round(line.nominalKv(TwoSides.ONE)));
        for (Words name : Directory.names(line)) {
            String rest = name.key();
            for (String station : stations) {
                rest = rest.replaceFirst(Pattern.quote(station), " ");
            }
            List<String> words = Words.of(rest).list().stream().filter(word -> !word.equals(kv)).toList();
            List<String> numbers = words.stream().filter(word -> Words.isNumber(word) || words.size() == 1).flatMap(word -> read(word).stream())
                    .toList();
            if (!rest.equals(name.key()) && numbers.size() == 1) {
                return Optional.of(numbers.get(0));
            }
        }
        return Optional.empty();
    }

    /** Some operators put a digit for the voltage before the circuit's, as in L62. */
    static boolean agree(String ofLabel, String ofLine) {
        return ofLine.equals(ofLabel) || ofLine.length() == 2 && ofLine.endsWith(ofLabel);
    }

    private static Optional<String> read(String word) {
        return Words.isNumber(word) ? Optional.of(StringUtils.stripStart(word, "0")).filter(number -> !number.isEmpty())
                : Optional.ofNullable(SPELLED.get(word));
    }
}
