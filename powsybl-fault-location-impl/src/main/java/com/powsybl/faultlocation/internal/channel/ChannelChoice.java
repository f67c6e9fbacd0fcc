package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.PhaseSums.Term;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the channels of one end of a line: those that are named, and the only ones that fit for the rest. It never guesses. */
public final class ChannelChoice {

    /** A shorter stem, such as "2", may number the voltage inputs and the current inputs apart. */
    private static final int LEAST_FEEDER_NAME = 3;
    /** What a stem says about the quantity and the phase. */
    private static final Pattern NOT_FEEDER = Pattern.compile("[IUV]?L?\\?[NE]?|电压|电流|VOLTAGE|CURRENT");

    private final List<AnalogChannel> channels;
    private final List<ChannelLabel> labels;
    private final ChannelLookup lookup;

    public ChannelChoice(List<AnalogChannel> channels) {
        this.channels = channels;
        this.labels = channels.stream().map(ChannelLabel::of).toList();
        this.lookup = new ChannelLookup(channels, labels);
    }

    /**
     * The three phase currents: named, recognized, or made of two phases and the residual.
     *
     * @throws RecordException if there are none, or several to choose from
     */
    public PhaseSums currents(List<String> names) {
        PhaseSums chosen = choose(named(names, Quantity.CURRENT), names, Quantity.CURRENT, -1);
        if (chosen.isEmpty()) {
            throw new RecordException("no three phase currents are recognized; name them in the columns " + Quantity.CURRENT.columns()
                    + " of the measurement points. " + lookup.listing(Quantity.CURRENT));
        } else if (chosen.addUpToZero()) {
            throw new RecordException("the currents " + String.join(", ", names) + " add up to zero whatever flows, so a fault to earth would "
                    + "pass for one between phases; a third phase is the residual less the other two, as in IN-IA-IC");
        }
        return chosen;
    }

    /**
     * The three voltages to earth: named, recognized, or rebuilt from those between phases. Empty if the record has none.
     *
     * @param current the position of one of the feeder's currents, or -1
     * @throws RecordException if there are several to choose from
     */
    public PhaseSums voltages(List<String> names, int current) {
        List<List<Term>> named = named(names, Quantity.VOLTAGE);
        List<Term> terms = named.stream().flatMap(List::stream).toList();
        boolean single = named.stream().allMatch(sum -> sum.size() <= 1) && terms.stream().allMatch(term -> term.weight() > 0);
        Optional<PhaseSums> rebuilt = single ? new PhaseToPhaseVoltages(channels, labels).of(terms.stream().map(Term::channel).toList())
                : Optional.empty();
        return rebuilt.orElseGet(() -> choose(named, names, Quantity.VOLTAGE, current));
    }

    /** Whether some currents are a copy of the far end's, so that the record's own voltages do not go with them. */
    boolean isOfFarEnd(PhaseSums currents) {
        return !currents.isEmpty() && currents.channels().stream().map(channels::get).allMatch(ChannelLabel::isOfFarEnd);
    }

    /** Each three-phase current of the record, with the voltages that go with it where that is beyond doubt. */
    public List<ChannelNames> feeders() {
        List<PhaseGroup> voltages = PhaseGroups.find(channels, labels, Quantity.VOLTAGE);
        return PhaseGroups.find(channels, labels, Quantity.CURRENT).stream().map(currents -> new ChannelNames(
                only(voltages, currents.channels().get(0)).map(this::references).orElse(ChannelNames.NONE.voltages()),
                references(currents))).toList();
    }

    private List<String> references(PhaseGroup group) {
        return group.channels().stream().map(this::reference).toList();
    }

    /** The text that names a channel in a table: its name, or its number where the name is empty or not unique. */
    public String reference(int channel) {
        return lookup.reference(channel);
    }

    ChannelLabel label(int channel) {
        return labels.get(channel);
    }

    ChannelLookup lookup() {
        return lookup;
    }

    /** What tells the status channels of the feeder with these currents from those of the record's other feeders. */
    FeederStatus.Feeder feederOf(PhaseSums currents) {
        List<Integer> own = currents.channels();
        List<PhaseGroup> groups = PhaseGroups.find(channels, labels, Quantity.CURRENT);
        List<Integer> others = groups.stream().map(group -> group.channels().get(0)).filter(channel -> !own.contains(channel)).toList();
        // A copy of the far end's currents is in no group, and the breakers of its record are not its own.
        boolean local = own.stream().anyMatch(channel -> !labels.get(channel).derived());
        boolean alone = local && (others.isEmpty() || only(groups, -1).filter(line -> own.containsAll(line.channels())).isPresent());
        Set<String> circuits = own.stream().map(channel -> channels.get(channel).getCircuit()).filter(circuit -> !circuit.isBlank()
                && others.stream().noneMatch(other -> channels.get(other).getCircuit().equals(circuit))).collect(Collectors.toSet());
        return new FeederStatus.Feeder(alone, feederNames(own).stream().map(FeederStatus.FeederName::of).toList(),
                feederNames(others).stream().map(FeederStatus.FeederName::of).toList(), circuits);
    }

    private Set<String> feederNames(List<Integer> currents) {
        return currents.stream().flatMap(channel -> labels.get(channel).phaseLetters().stream()).map(letter -> feeder(letter.stem()))
                .filter(name -> name.length() >= LEAST_FEEDER_NAME).collect(Collectors.toSet());
    }

    /** The terms that the table gives each phase; none where its cell is empty. */
    private List<List<Term>> named(List<String> names, Quantity quantity) {
        List<List<Term>> named = names.stream().map(name -> name.isBlank() ? List.<Term>of() : lookup.terms(name, quantity)).toList();
        List<Set<Integer>> sets = named.stream().filter(terms -> !terms.isEmpty())
                .map(terms -> terms.stream().map(Term::channel).collect(Collectors.toSet())).toList();
        // Only a phase that is computed from the others may use their channels.
        List<Integer> added = named.stream().flatMap(List::stream).filter(term -> term.weight() > 0).map(Term::channel).toList();
        if (sets.stream().distinct().count() < sets.size() || sets.stream().mapToInt(Set::size).sum() < named.stream().mapToInt(List::size).sum()
                || named.stream().flatMap(List::stream).count() == added.size() && added.stream().distinct().count() < added.size()) {
            throw new RecordException("the columns " + quantity.columns() + " name the same channel twice: " + String.join(", ", names));
        }
        return named;
    }

    private PhaseSums choose(List<List<Term>> named, List<String> names, Quantity quantity, int current) {
        if (named.stream().noneMatch(List::isEmpty)) {
            return new PhaseSums(named);
        }
        Predicate<PhaseSums> agrees = sums -> IntStream.range(0, 3)
                .allMatch(p -> named.get(p).isEmpty() || named.get(p).equals(sums.phases().get(p)));
        List<PhaseGroup> groups = filter(PhaseGroups.find(channels, labels, quantity), group -> agrees.test(PhaseSums.of(group.channels())));
        List<PhaseSums> computed = !groups.isEmpty() ? List.of() : filter(
                quantity == Quantity.CURRENT ? ResidualCurrent.find(labels) : new PhaseToPhaseVoltages(channels, labels).find(), agrees);
        if (computed.size() == 1) {
            return computed.get(0);
        } else if (groups.size() != 1 && !named.stream().allMatch(List::isEmpty)) {
            throw new RecordException("the other phases of the " + quantity.word() + " " + String.join(" ", names).trim()
                    + " are not recognized; fill in all of " + quantity.columns() + ". " + lookup.listing(quantity));
        } else if (groups.isEmpty()) {
            return PhaseSums.NONE;
        }
        return only(groups, current).map(group -> PhaseSums.of(group.channels())).orElseThrow(() -> new RecordException(
                (groups.size() == 1 ? "the names of the " + quantity.word() + "s suggest different feeders"
                        : "the record has " + groups.size() + " three-phase " + quantity.word() + "s")
                + "; name the line's in the columns " + quantity.columns() + " of the measurement points. Candidates: "
                + ChannelLookup.shortened(groups.stream().map(group -> "(" + lookup.quoted(group.channels()) + ")").toList())));
    }

    private Optional<PhaseGroup> only(List<PhaseGroup> groups, int current) {
        List<PhaseGroup> fitting = groups;
        if (groups.size() > 1) {
            // A relay's IA is the line's current, beside the IAW and IAX of its breakers.
            fitting = filter(groups, group -> group.isPlain()
                    && groups.stream().allMatch(other -> other == group || other.stem().matches("[IUV]\\?[A-Z]")));
        }
        if (fitting.size() != 1 && current >= 0) {
            fitting = filter(groups, group -> isSameFeeder(group, current));
        }
        return fitting.size() == 1 && fitting.get(0).oneFeeder() ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** Whether a group of voltages bears the name, or the circuit, of the feeder of a current. */
    private boolean isSameFeeder(PhaseGroup voltages, int current) {
        if (feederNames(List.of(current)).contains(feeder(voltages.stem()))) {
            return true;
        }
        String circuit = channels.get(current).getCircuit();
        return circuit.length() >= LEAST_FEEDER_NAME && circuit.equals(channels.get(voltages.channels().get(0)).getCircuit());
    }

    private static String feeder(String stem) {
        return NOT_FEEDER.matcher(stem).replaceAll("");
    }

    private static <T> List<T> filter(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }
}
