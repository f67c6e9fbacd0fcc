package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.circuit.Position;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How messages name a circuit's terminals and places: by side on a plain line, and by substation and line where there are several lines. */
public record Words(Circuit circuit) {

    public String terminal(int number) {
        return circuit.isSingleLine() ? "side " + circuit.terminal(number).side().getNum() : circuit.terminal(number).name();
    }

    /** The same at the start of a sentence. */
    String terminalFirst(int number) {
        return circuit.isSingleLine() ? "Side " + circuit.terminal(number).side().getNum() : terminal(number);
    }

    String terminals(List<Integer> numbers) {
        return numbers.stream().map(this::terminal).collect(Collectors.joining(" and "));
    }

    /** "the line", or "the circuit". */
    String whole() {
        return circuit.isSingleLine() ? "the line" : "the circuit";
    }

    /** One leg: "the line", or its lines by their identifiers. */
    String leg(int number) {
        return circuit.isSingleLine() ? "the line"
                : circuit.legs().get(number).lines().stream().map(line -> line.model().id()).collect(Collectors.joining(" and "));
    }

    /** Such as "37 % of the line". */
    String place(Position position) {
        LinePlace place = circuit.place(position);
        return format("%.0f %% of %s", 100 * place.share(), circuit.isSingleLine() ? "the line" : place.lineId());
    }

    /** Such as "phase A and phase C". */
    static String phases(List<Integer> phases) {
        return phases.size() == 3 ? "all three phases"
                : phases.stream().map(phase -> "phase " + Character.toString('A' + phase)).collect(Collectors.joining(" and "));
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
