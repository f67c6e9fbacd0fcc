package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the channels of one end of a line: those that are named, and the only ones that fit for the rest. It never guesses. */
public final class ChannelChoice {

    private static final int MOST_LISTED = 40;
    /** A shorter stem, such as "2", may number the voltage inputs and the current inputs apart. */
    private static final int LEAST_FEEDER_NAME = 3;
    /** What a stem says about the quantity and the phase. */
    private static final Pattern NOT_FEEDER = Pattern.compile("[IUV]?L?\\?[NE]?|电压|电流|VOLTAGE|CURRENT");

    private final List<AnalogChannel> channels;
    private final List<ChannelLabel> labels;

    public ChannelChoice(List<AnalogChannel> channels) {
        this.channels = channels;
        this.labels = channels.stream().map(ChannelLabel::of).toList();
    }

    /**
     * For each of the phases A, B and C, the positions of the channels whose sum it is.
     *
     * @throws RecordException if there are none, or several to choose from
     */
    public List<List<Integer>> currents(List<String> names) {
        List<List<Integer>> chosen = choose(names, Quantity.CURRENT, -1);
        if (chosen.isEmpty()) {
            throw new RecordException("no three phase currents are recognized; name them in the columns " + Quantity.CURRENT.columns()
                    + " of the measurement points. " + listing(Quantity.CURRENT));
        }
        return chosen;
    }

    /**
     * As {@link #currents}, but empty if the record has no three phase voltages.
     *
     * @param current the position of one of the feeder's currents
     */
    public List<List<Integer>> voltages(List<String> names, int current) {
        return choose(names, Quantity.VOLTAGE, current);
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
        String name = channels.get(channel).getName();
        return !name.isBlank() && matching(name::equals).size() == 1 ? name : "#" + (channel + 1);
    }

    ChannelLabel label(int channel) {
        return labels.get(channel);
    }

    private List<List<Integer>> choose(List<String> names, Quantity quantity, int current) {
        List<List<Integer>> named = names.stream().map(name -> name.isBlank() ? List.<Integer>of() : resolve(name, quantity)).toList();
        List<Integer> used = named.stream().flatMap(List::stream).toList();
        if (used.stream().distinct().count() < used.size()) {
            throw new RecordException("the columns " + quantity.columns() + " name the same channel twice: " + String.join(", ", names));
        }
        if (named.stream().noneMatch(List::isEmpty)) {
            return named;
        }
        List<PhaseGroup> groups = PhaseGroups.find(channels, labels, quantity);
        if (!used.isEmpty()) {
            groups = filter(groups, group -> IntStream.range(0, 3)
                    .allMatch(p -> named.get(p).isEmpty() || named.get(p).equals(List.of(group.channels().get(p)))));
            if (groups.size() != 1) {
                throw new RecordException("the other phases of the " + quantity.word() + " " + String.join(" ", names).trim()
                        + " are not recognized; fill in all of " + quantity.columns() + ". " + listing(quantity));
            }
        }
        if (groups.isEmpty()) {
            return List.of();
        }
        Optional<PhaseGroup> only = only(groups, current);
        if (only.isPresent()) {
            return only.get().channels().stream().map(List::of).toList();
        }
        throw new RecordException((groups.size() == 1 ? "the names of the " + quantity.word() + "s suggest different feeders"
                : "the record has " + groups.size() + " three-phase " + quantity.word() + "s")
                + "; name the line's in the columns " + quantity.columns() + " of the measurement points. Candidates: "
                + shortened(groups.stream().map(group -> "(" + quoted(group.channels()) + ")").toList()));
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
        return fitting.size() == 1 && fitting.get(0).sure() ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** Whether a group of voltages bears the name, or the circuit, of the feeder of a current. */
    private boolean isSameFeeder(PhaseGroup voltages, int current) {
        String feeder = feeder(voltages.stem());
        if (feeder.length() >= LEAST_FEEDER_NAME && labels.get(current).marks().stream().anyMatch(mark -> feeder(mark.stem()).equals(feeder))) {
            return true;
        }
        String circuit = channels.get(current).getCircuit();
        return circuit.length() >= LEAST_FEEDER_NAME && circuit.equals(channels.get(voltages.channels().get(0)).getCircuit());
    }

    private static String feeder(String stem) {
        return NOT_FEEDER.matcher(stem).replaceAll("");
    }

    private List<Integer> resolve(String name, Quantity quantity) {
        List<Integer> found = lookUp(name);
        if (found.isEmpty() && name.indexOf('+') > 0) {
            List<Integer> terms = new ArrayList<>();
            for (String term : name.split("\\+", -1)) {
                terms.addAll(resolve(term.strip(), quantity));
            }
            return terms;
        }
        // Some recorders give a voltage and a current the same name.
        List<Integer> fitting = filter(found, channel -> List.of(quantity, Quantity.UNKNOWN).contains(labels.get(channel).unit().quantity()));
        if (found.isEmpty()) {
            throw new RecordException("no channel is named '" + name + "'. " + listing(quantity));
        } else if (fitting.isEmpty()) {
            throw new RecordException("channel '" + name + "' is named as a " + quantity.word() + ", but its unit is '"
                    + channels.get(found.get(0)).getUnit() + "'. " + listing(quantity));
        } else if (fitting.size() > 1) {
            throw new RecordException(fitting.size() + " channels are named '" + name + "'; give the number of one instead: "
                    + shortened(fitting.stream().map(channel -> "#" + (channel + 1)).toList()));
        }
        return fitting;
    }

    private List<Integer> lookUp(String name) {
        List<Integer> found = matching(name::equals);
        if (found.isEmpty() && !name.isBlank()) {
            String loose = loose(name);
            found = matching(other -> loose(other).equals(loose));
        }
        if (found.isEmpty() && name.strip().matches("#\\d{1,6}")) {
            int channel = Integer.parseInt(name.strip().substring(1)) - 1;
            return channel >= 0 && channel < channels.size() ? List.of(channel) : found;
        }
        return found;
    }

    private static String loose(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }

    private List<Integer> matching(Predicate<String> test) {
        return IntStream.range(0, channels.size()).filter(i -> test.test(channels.get(i).getName())).boxed().toList();
    }

    /** The channels that may be phases of a quantity. */
    List<Integer> candidates(Quantity quantity) {
        return IntStream.range(0, channels.size()).filter(i -> labels.get(i).quantity() == quantity).boxed().toList();
    }

    private String listing(Quantity quantity) {
        List<Integer> candidates = candidates(quantity);
        if (candidates.size() >= 3) {
            return "The " + quantity.word() + " channels are " + quoted(candidates);
        }
        return channels.isEmpty() ? "The record has no analog channel" : "The channels are " + quoted(matching(name -> true));
    }

    String quoted(List<Integer> positions) {
        return shortened(IntStream.range(0, positions.size()).mapToObj(i -> i < MOST_LISTED ? "'" + reference(positions.get(i)) + "'" : "").toList());
    }

    private static String shortened(List<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    private static <T> List<T> filter(List<T> items, Predicate<T> test) {
        return items.stream().filter(test).toList();
    }
}
