package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;
import com.powsybl.faultlocation.tools.internal.feeder.Recorder;
import com.powsybl.faultlocation.tools.internal.naming.Likeness;
import com.powsybl.faultlocation.tools.internal.naming.Mention;
import com.powsybl.faultlocation.tools.internal.naming.NameIndex;
import com.powsybl.faultlocation.tools.internal.naming.Words;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Proposes each feeder's end from names and the voltage level. The record's station gives the substation. The channels, or the device if it
 * has one feeder, give the line: by its own name, or by that of a substation to which it leads. What may be read in two ways is not sure.
 */
final class NameMatcher {

    /** Two abbreviations that each fit many substations are trusted if a line would join two of those by chance less often than this. */
    private static final double MOST_CHANCE = 0.02;

    private record Text(String field, String value, Words words) {

        Text(String field, String value) {
            this(field, value, Words.of(value));
        }

        @Override
        public String toString() {
            return field + " '" + value + "'";
        }
    }

    /** A mention of a line in one of a feeder's texts. */
    private record Clue(Text text, Mention<Bays.Lead> mention) {

        LineEnd end() {
            return mention.named().end();
        }

        boolean isAtSameWords(Clue other) {
            return text.equals(other.text) && mention.overlaps(other.mention);
        }
    }

    private final Directory directory;
    private final Map<Recorder, List<Feeder>> byRecorder;
    private final Map<Recorder, Whereabouts> whereabouts;
    private final Map<String, FoundCircuit> circuits;
    private final Map<Site, Bays> bays = new HashMap<>();

    NameMatcher(Directory directory, List<Feeder> feeders) {
        this.directory = directory;
        byRecorder = feeders.stream().filter(Feeder::hasCurrents).collect(Collectors.groupingBy(Feeder::recorder));
        whereabouts = Whereabouts.of(feeders.stream().map(Feeder::recorder).collect(Collectors.toSet()), directory);
        circuits = directory.circuits(whereabouts.values().stream().flatMap(where -> where.sites().stream()).collect(Collectors.toSet()));
    }

    Proposal propose(Feeder feeder) {
        if (!feeder.hasCurrents()) {
            return Proposal.none(feeder);
        }
        Whereabouts where = whereabouts.get(feeder.recorder());
        List<Text> texts = texts(feeder);
        if (where.sites().isEmpty()) {
            return withoutStation(feeder, where, texts);
        }
        List<Clue> clues = where.sites().stream().map(site -> bays.computeIfAbsent(site, key -> new Bays(site, directory, circuits)))
                .flatMap(ofSite -> texts.stream().flatMap(text -> ofSite.mentions(text.words).stream().map(found -> new Clue(text, found)))).toList();
        Optional<Text> equipment = texts.stream().filter(text -> namesEquipment(text, clues)).findFirst();
        if (equipment.isPresent()) {
            return Proposal.none(feeder).noting("The " + equipment.get() + " speaks of other equipment than a line.");
        }
        OptionalDouble kv = feeder.kv().isPresent() ? feeder.kv() : texts.stream().flatMapToDouble(text -> text.words.kv().stream()).findFirst();
        List<Clue> atLevel = clues.stream().filter(clue -> Directory.isAt(kv, clue.end())).toList();
        List<Clue> closest = closest(clues);
        if (closest.stream().noneMatch(atLevel::contains) && !closest.isEmpty()) {
            return new Proposal(feeder, ends(closest), false, List.of(sentence(where, closest.get(0)), level(kv) + " That is not the line's."));
        }
        Proposal proposal = clues.isEmpty() ? unnamed(feeder, where, texts, kv) : named(feeder, where, texts, atLevel);
        return kv.isPresent() ? proposal.noting(level(kv)) : proposal;
    }

    /** A device with several feeders is named after one of them at most: the one whose channels have no name of their own. */
    private List<Text> texts(Feeder feeder) {
        List<Feeder> all = byRecorder.get(feeder.recorder());
        boolean main = all.size() == 1 || all.stream().filter(other -> other.labels().isEmpty()).toList().equals(List.of(feeder));
        return Stream.concat(feeder.labels().stream().map(label -> new Text("channel", label)),
                main ? Stream.of(new Text("device", feeder.recorder().device()), new Text("station", feeder.recorder().station())) : Stream.empty())
                .toList();
    }

    private boolean namesEquipment(Text text, List<Clue> clues) {
        Stream<Mention<?>> ofLines = clues.stream().filter(clue -> clue.text.equals(text)).map(Clue::mention);
        return text.words.namesEquipment(Stream.concat(ofLines.filter(mention -> mention.likeness() != Likeness.ABBREVIATED),
                directory.sites().mentions(text.words).stream().filter(mention -> mention.likeness() == Likeness.EXACT)).toList());
    }

    /** A line's own name does not tell its side. */
    private Proposal withoutStation(Feeder feeder, Whereabouts where, List<Text> texts) {
        List<LineEnd> ends = texts.stream().flatMap(text -> NameIndex.best(directory.lines().mentions(text.words)).stream()).map(Mention::named)
                .distinct().flatMap(Directory::ends).filter(end -> Site.at(end).isPresent() && Directory.isAt(feeder.kv(), end)).toList();
        return new Proposal(feeder, ends, false, List.of("No substation has a name like " + where.source() + "."));
    }

    /** A substation's only line is sure, unless something suggests that the substation has more than the network shows. */
    private Proposal unnamed(Feeder feeder, Whereabouts where, List<Text> texts, OptionalDouble kv) {
        List<LineEnd> ends = where.sites().stream().flatMap(site -> directory.endsAt(site).stream()).filter(end -> Directory.isAt(kv, end)).toList();
        boolean alone = where.certain() && ends.size() == 1 && feeder.kv().isPresent()
                && byRecorder.entrySet().stream().filter(other -> whereabouts.get(other.getKey()).sites().equals(where.sites()))
                        .mapToInt(other -> other.getValue().size()).sum() == 1
                && texts.stream().allMatch(text -> text.words.unexplained(ownMentions(where, text)).isEmpty());
        String place = where.sites().size() == 1 ? where.sites().get(0).toString() : "one of " + where.sites().size() + " substations";
        return new Proposal(feeder, ends, alone, List.of("The " + where.source() + " is " + place
                + (alone ? ", which has one line at this voltage." : ends.isEmpty() ? ", with no line at this voltage."
                : ", and nothing names a line.")));
    }

    private Proposal named(Feeder feeder, Whereabouts where, List<Text> texts, List<Clue> clues) {
        List<Clue> closest = closest(clues);
        List<Clue> agreed = closest.stream().filter(clue -> closest.stream()
                .allMatch(other -> clues.stream().anyMatch(same -> same.isAtSameWords(other) && same.end().equals(clue.end())))).toList();
        if (agreed.isEmpty()) {
            return new Proposal(feeder, ends(closest), false, List.of("Its names point to different lines."));
        }
        Bays.Kind direct = Collections.min(agreed.stream().map(clue -> clue.mention.named().kind()).toList());
        List<Clue> chosen = agreed.stream().filter(clue -> clue.mention.named().kind() == direct).toList();
        Clue clue = chosen.get(0);
        List<LineEnd> ends = ends(chosen);
        Proposal proposal = new Proposal(feeder, ends, ends.size() == 1, List.of(sentence(where, clue)));
        Optional<String> number = chosen.stream().flatMap(one -> CircuitNumber.after(one.text.words, one.mention).stream()).findFirst();
        if (number.isPresent()) {
            proposal = numbered(proposal, number.get());
        }
        if (!where.byStation() && texts.stream().anyMatch(text -> text.field.equals("channel") && !ownMentions(where, text).isEmpty())) {
            return new Proposal(feeder, proposal.candidates().stream().flatMap(end -> Directory.ends(end.line())).distinct().toList(), false,
                    List.of("Its channels name both ends, and its station neither."));
        }
        List<Mention<?>> read = Stream.<Mention<?>>concat(clues.stream().filter(one -> one.text.equals(clue.text)).map(Clue::mention),
                ownMentions(where, clue.text).stream()).toList();
        if (clue.mention.likeness() != Likeness.EXACT && !clue.text.words.unexplained(read).isEmpty()) {
            return proposal.doubted("It has other words, which may name another place.");
        }
        return isByChance(where, clue) ? proposal.doubted("Both abbreviations fit many substations.") : proposal;
    }

    private List<Mention<Site>> ownMentions(Whereabouts where, Text text) {
        return directory.sites().mentions(text.words).stream().filter(mention -> where.sites().contains(mention.named())).toList();
    }

    private static Proposal numbered(Proposal proposal, String number) {
        List<LineEnd> ends = proposal.candidates();
        List<LineEnd> same = ends.stream().filter(end -> CircuitNumber.of(end.line()).filter(own -> CircuitNumber.agree(number, own)).isPresent())
                .toList();
        if (same.size() == 1) {
            return proposal.settled(same.get(0), "Both are circuit " + number + ".");
        }
        // A first circuit often goes without its number, and a number of several digits is a bay's or a breaker's.
        boolean telling = number.length() == 1 && (!"1".equals(number) || CircuitNumber.of(ends.get(0).line()).isPresent());
        return telling ? proposal.doubted("No line's name makes it circuit " + number + ".") : proposal;
    }

    private boolean isByChance(Whereabouts where, Clue clue) {
        long farSites = directory.sites().mentions(clue.text.words).stream()
                .filter(other -> other.covers(clue.mention) && other.likeness().compareTo(clue.mention.likeness()) <= 0)
                .map(Mention::named).distinct().count();
        return (where.sites().size() - 1) * (farSites - 1) * directory.chanceOfALine() > MOST_CHANCE;
    }

    private static List<Clue> closest(List<Clue> clues) {
        List<Mention<Bays.Lead>> closest = NameIndex.closest(clues.stream().map(Clue::mention).toList());
        return clues.stream().filter(clue -> closest.contains(clue.mention)).toList();
    }

    private static List<LineEnd> ends(List<Clue> clues) {
        return clues.stream().map(Clue::end).distinct().toList();
    }

    private static String level(OptionalDouble kv) {
        return String.format(Locale.ROOT, "Its voltage is %.0f kV.", kv.orElseThrow());
    }

    private static String sentence(Whereabouts where, Clue clue) {
        Bays.Lead lead = clue.mention.named();
        return "The " + where.source() + " is " + clue.end().line().stationName(clue.end().side()) + ", and " + clue.text + " names "
                + (NetworkLine.of(lead.subject()).isPresent() ? "the line " : "") + lead.subject().getNameOrId() + ".";
    }
}
