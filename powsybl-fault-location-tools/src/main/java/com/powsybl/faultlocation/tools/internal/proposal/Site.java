package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.naming.NameIndex;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VoltageLevel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A substation, or a voltage level that is in none. */
record Site(Identifiable<?> element) {

    /** There is none at a fictitious junction, or beyond the network's boundary. */
    static Optional<Site> at(LineEnd end) {
        return end.line().terminal(end.side()).map(Terminal::getVoltageLevel).filter(level -> !level.isFictitious())
                .map(level -> new Site(level.getSubstation().<Identifiable<?>>map(substation -> substation).orElse(level)));
    }

    /** An element's name, id and aliases. */
    static List<String> namesOf(Identifiable<?> element) {
        return Stream.concat(Stream.of(element.getNameOrId(), element.getId()), element.getAliases().stream().sorted()).distinct().toList();
    }

    /** Its own names, and those of its voltage levels, which in some formats are the only ones that a person gave. */
    List<String> names() {
        Stream<VoltageLevel> levels = element instanceof Substation substation ? substation.getVoltageLevelStream() : Stream.empty();
        return Stream.concat(namesOf(element).stream(), levels.flatMap(level -> level.getOptionalName().stream())).distinct().toList();
    }

    /** Makes something known by these names. An id that stands beside a name is a code, which people quote and do not abbreviate. */
    <T> void addTo(NameIndex<T> index, T named) {
        for (String name : names()) {
            if (name.equals(element.getId()) && !name.equals(element.getNameOrId())) {
                index.addExact(named, Words.of(name));
            } else {
                index.add(named, Words.of(name));
            }
        }
    }

    @Override
    public String toString() {
        return element.getNameOrId();
    }
}
