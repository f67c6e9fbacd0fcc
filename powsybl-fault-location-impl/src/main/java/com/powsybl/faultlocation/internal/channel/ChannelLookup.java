package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.PhaseSums.Term;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the channels that a cell of the measurement points names, and names channels for messages. */
final class ChannelLookup {

    private static final int MOST_LISTED = 40;
    /** The hyphen, and the minus sign and the dash that word processors put in its place. */
    private static final String MINUS = "-\u2212\u2013";

    private final List<AnalogChannel> channels;
    private final List<ChannelLabel> labels;

    /** A name in a sum, and the sign before it. */
    private record SignedName(String name, int sign) {
    }

    ChannelLookup(List<AnalogChannel> channels, List<ChannelLabel> labels) {
        this.channels = channels;
        this.labels = labels;
    }

    /**
     * The terms of a channel's name, or of a sum or difference of names. A name may itself hold a plus or a minus, so the cell is
     * cut into the fewest names that the record has.
     *
     * @throws RecordException if a name is unknown or not unique, or the cell can be read in two ways
     */
    List<Term> terms(String cell, Quantity quantity) {
        // The shortest readings of the cell up to each sign, of which two are enough to show an ambiguity.
        TreeMap<Integer, List<List<SignedName>>> readings = new TreeMap<>(Map.of(-1, List.of(List.of())));
        for (int end = 0; end <= cell.length(); end++) {
            if (end == cell.length() || cell.charAt(end) == '+' || MINUS.indexOf(cell.charAt(end)) >= 0) {
                List<List<SignedName>> shortest = readingsUpTo(end, cell, readings);
                if (!shortest.isEmpty()) {
                    readings.put(end, shortest);
                }
            }
        }
        List<List<SignedName>> whole = readings.get(cell.length());
        if (whole == null) {
            throw new RecordException("no channel is named '" + cell.substring(readings.lastKey() + 1).strip() + "'"
                    + (readings.lastKey() < 0 ? "" : ", in '" + cell + "'") + ". " + listing(quantity));
        } else if (whole.size() > 1) {
            throw new RecordException("'" + cell + "' can be cut into channel names in more than one way; give their numbers, as in #1-#4");
        }
        return whole.get(0).stream().map(term -> new Term(position(term.name(), quantity), term.sign())).toList();
    }

    private List<List<SignedName>> readingsUpTo(int end, String cell, Map<Integer, List<List<SignedName>>> before) {
        if (end < cell.length() && cell.substring(0, end).isBlank()) {
            return List.of(List.of());
        }
        List<List<SignedName>> found = new ArrayList<>();
        before.forEach((at, readings) -> {
            SignedName last = new SignedName(cell.substring(at + 1, end).strip(), at >= 0 && cell.charAt(at) != '+' ? -1 : 1);
            if (!last.name().isEmpty() && !lookUp(last.name()).isEmpty()) {
                readings.forEach(reading -> found.add(Stream.concat(reading.stream(), Stream.of(last)).toList()));
            }
        });
        int fewest = found.stream().mapToInt(List::size).min().orElse(0);
        return found.stream().filter(reading -> reading.size() == fewest).limit(2).toList();
    }

    private int position(String name, Quantity quantity) {
        List<Integer> found = lookUp(name);
        // Some recorders give a voltage and a current the same name.
        List<Integer> fitting = found.stream()
                .filter(channel -> List.of(quantity, Quantity.UNKNOWN).contains(labels.get(channel).unit().quantity())).toList();
        if (fitting.isEmpty()) {
            throw new RecordException("channel '" + name + "' is named as a " + quantity.word() + ", but its unit is '"
                    + channels.get(found.get(0)).getUnit() + "'. " + listing(quantity));
        } else if (fitting.size() > 1) {
            throw new RecordException(fitting.size() + " channels are named '" + name + "'; give the number of one instead: "
                    + shortened(fitting.stream().map(channel -> "#" + (channel + 1)).toList()));
        }
        return fitting.get(0);
    }

    private List<Integer> lookUp(String name) {
        List<Integer> found = matching(name::equals);
        if (found.isEmpty()) {
            String loose = loose(name);
            found = matching(other -> loose(other).equals(loose));
        }
        if (found.isEmpty() && name.matches("#\\d{1,6}")) {
            int channel = Integer.parseInt(name.substring(1)) - 1;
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

    /** The text that names a channel in a table: its name, or its number where the name is empty or not unique. */
    String reference(int channel) {
        String name = channels.get(channel).getName();
        return !name.isBlank() && matching(name::equals).size() == 1 ? name : "#" + (channel + 1);
    }

    /** The channels that measure a quantity. */
    List<Integer> measuring(Quantity quantity) {
        return IntStream.range(0, channels.size()).filter(i -> labels.get(i).quantity() == quantity).boxed().toList();
    }

    /** A sentence that lists the channels from which the user may choose. */
    String listing(Quantity quantity) {
        List<Integer> candidates = measuring(quantity);
        if (candidates.size() >= 3) {
            return "The " + quantity.word() + " channels are " + quoted(candidates);
        }
        return channels.isEmpty() ? "The record has no analog channel" : "The channels are " + quoted(matching(name -> true));
    }

    String quoted(List<Integer> positions) {
        return shortened(IntStream.range(0, positions.size()).mapToObj(i -> i < MOST_LISTED ? "'" + reference(positions.get(i)) + "'" : "").toList());
    }

    static String shortened(List<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
