package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.tools.internal.feeder.Recorder;
import com.powsybl.faultlocation.tools.internal.naming.Mention;
import com.powsybl.faultlocation.tools.internal.naming.NameIndex;
import com.powsybl.faultlocation.tools.internal.naming.Words;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The substations at which a recorder may be, by its names.
 *
 * @param source the text that names them, for the evidence
 * @param byStation whether that text is the record's station field, and not its folder or its device, which may as well name the far end
 * @param certain whether the station field is the substation's very name, and says nothing else
 */
record Whereabouts(List<Site> sites, String source, boolean byStation, boolean certain) {

    /** The two ends of a line, in the order in which a station field names them. */
    private record Span(Site first, Site second) {
    }

    static Map<Recorder, Whereabouts> of(Collection<Recorder> recorders, Directory directory) {
        Set<Span> spans = recorders.stream().flatMap(recorder -> span(Words.of(recorder.station()), directory).stream()).collect(Collectors.toSet());
        return recorders.stream().collect(Collectors.toMap(recorder -> recorder, recorder -> of(recorder, spans, directory)));
    }

    private static Whereabouts of(Recorder recorder, Set<Span> spans, Directory directory) {
        Whereabouts byStation = named("station", recorder.station(), spans, directory);
        if (!byStation.sites.isEmpty() || !Words.of(recorder.station()).unexplained(List.of()).isEmpty()) {
            return byStation;
        }
        return Stream.of(named("folder", recorder.folder(), Set.of(), directory), named("device", recorder.device(), Set.of(), directory))
                .filter(other -> !other.sites.isEmpty()).findFirst().map(other -> new Whereabouts(other.sites, other.source, false, false))
                .orElse(byStation);
    }

    private static Whereabouts named(String field, String text, Set<Span> spans, Directory directory) {
        Words words = Words.of(text);
        String source = field + " '" + text + "'";
        Optional<Span> span = span(words, directory);
        if (span.isPresent()) {
            // A relay may bear its line's name. The first substation in it is its own only if the far end's relay has them the other way round.
            boolean mirrored = spans.contains(new Span(span.get().second, span.get().first));
            return new Whereabouts(mirrored ? List.of(span.get().first) : List.of(span.get().first, span.get().second), source, true, false);
        }
        List<Site> sites = NameIndex.closest(NameIndex.best(directory.sites().mentions(words))).stream().map(Mention::named).distinct().toList();
        return new Whereabouts(sites, source, true,
                sites.size() == 1 && sites.get(0).names().stream().anyMatch(name -> Words.of(name).core().equals(words.core())));
    }

    private static Optional<Span> span(Words words, Directory directory) {
        List<Mention<Site>> mentions = NameIndex.best(directory.sites().mentions(words));
        return mentions.stream().flatMap(first -> mentions.stream()
                .filter(second -> first.to() <= second.from() && directory.areNeighbours(first.named(), second.named()))
                .map(second -> new Span(first.named(), second.named()))).findFirst();
    }
}
