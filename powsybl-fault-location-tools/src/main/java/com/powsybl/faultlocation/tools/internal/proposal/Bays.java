package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.naming.Likeness;
import com.powsybl.faultlocation.tools.internal.naming.Mention;
import com.powsybl.faultlocation.tools.internal.naming.NameIndex;
import com.powsybl.faultlocation.tools.internal.naming.Words;
import com.powsybl.iidm.network.Identifiable;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The lines of one substation, by all the names that its people may give their bays. */
final class Bays {

    /** What a name stands for, the most direct first. */
    enum Kind {
        LINE, FAR_END, BEYOND_A_TAP
    }

    /**
     * A name that leads to a line's end.
     *
     * @param subject the line or the substation that has the name
     */
    record Lead(LineEnd end, Kind kind, Identifiable<?> subject) {
    }

    private final Site site;
    private final Directory directory;
    private final NameIndex<Lead> leads = new NameIndex<>();

    /** @param circuits by line id, through the substations that have no recorder */
    Bays(Site site, Directory directory, Map<String, FoundCircuit> circuits) {
        this.site = site;
        this.directory = directory;
        for (LineEnd end : directory.endsAt(site)) {
            FoundCircuit circuit = circuits.get(end.line().id());
            Set<Site> near = directory.farSites(end);
            for (Site far : directory.farSites(end, circuit)) {
                far.addTo(leads, new Lead(end, near.contains(far) ? Kind.FAR_END : Kind.BEYOND_A_TAP, far.element()));
            }
            for (NetworkLine line : directory.linesOf(circuit)) {
                Lead lead = new Lead(end, line.equals(end.line()) ? Kind.LINE : Kind.BEYOND_A_TAP, line.element());
                Directory.names(line).forEach(name -> leads.addExact(lead, name));
            }
            addFarPartsOfNames(end);
        }
    }

    /**
     * "Highfell - Harbour 2" is "Harbour" at Highfell, whatever the network calls the far substation. An id is a code: it counts only if it
     * names this substation, and its rest is not abbreviated.
     */
    private void addFarPartsOfNames(LineEnd end) {
        Lead lead = new Lead(end, Kind.FAR_END, end.line().element());
        for (String text : Site.namesOf(end.line().element())) {
            Words name = Words.of(text);
            List<Mention<Site>> own = NameIndex.closest(NameIndex.best(directory.sites().mentions(name)).stream()
                    .filter(mention -> mention.named().equals(site)).toList());
            Words rest = new Words(name.unexplained(own), OptionalDouble.empty());
            if (!text.equals(end.line().id())) {
                leads.add(lead, rest);
            } else if (!own.isEmpty()) {
                leads.addExact(lead, rest);
            }
        }
    }

    /** What a text names among these lines, but for words that rather name this substation, or exactly name something elsewhere. */
    List<Mention<Lead>> mentions(Words text) {
        List<Mention<Site>> sites = directory.sites().mentions(text);
        List<Mention<?>> exact = Stream.<Mention<?>>concat(sites.stream(), directory.lines().mentions(text).stream())
                .filter(mention -> mention.likeness() == Likeness.EXACT).toList();
        return NameIndex.best(leads.mentions(text).stream()
                .filter(lead -> exact.stream().noneMatch(other -> other.outranks(lead)))
                .filter(lead -> sites.stream().noneMatch(own -> own.named().equals(site) && own.covers(lead)
                        && own.likeness().compareTo(lead.likeness()) <= 0)).toList());
    }
}
