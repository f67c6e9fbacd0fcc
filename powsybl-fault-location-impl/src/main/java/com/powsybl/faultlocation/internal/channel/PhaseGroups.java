package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.channel.ChannelLabel.PhaseLetter;
import com.powsybl.faultlocation.recording.AnalogChannel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the three-phase voltages or currents among a record's channels: first by their names, then by their order and phase fields. */
public final class PhaseGroups {

    /** The ways to letter the phases, each in its order of rotation. The last is yellow, green and red in Russian. */
    static final List<String> SCHEMES = List.of("ABC", "123", "RST", "RYB", "RWB", "UVW", "ЖЗК");
    /** The input's number before a name, as in F1-IA, F2-IB. */
    private static final Pattern INPUT_NUMBER = Pattern.compile("^[A-Z]{0,2}\\d+");

    private final List<AnalogChannel> channels;
    private final List<ChannelLabel> labels;
    /** The channels of the quantity that are in no group yet. */
    private final List<Integer> ungrouped = new ArrayList<>();
    private final List<PhaseGroup> groups = new ArrayList<>();

    private PhaseGroups(List<AnalogChannel> channels, List<ChannelLabel> labels, Quantity quantity) {
        this.channels = channels;
        this.labels = labels;
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).quantity() == quantity && !labels.get(i).derived()) {
                ungrouped.add(i);
            }
        }
    }

    /** The groups of a quantity, in the record's order. */
    public static List<PhaseGroup> find(List<AnalogChannel> channels, Quantity quantity) {
        return find(channels, channels.stream().map(ChannelLabel::of).toList(), quantity);
    }

    static List<PhaseGroup> find(List<AnalogChannel> channels, List<ChannelLabel> labels, Quantity quantity) {
        PhaseGroups finder = new PhaseGroups(channels, labels, quantity);
        finder.groupByName(false);
        finder.groupNeighbours(false);
        // Beside a plain IA, IB and IC, the channels I1, I2 and I3 are auxiliary inputs.
        if (finder.groups.stream().noneMatch(PhaseGroup::isPlain)) {
            finder.groupByName(true);
        }
        if (finder.groups.isEmpty()) {
            finder.groupNeighbours(true);
        }
        finder.groups.sort(Comparator.comparing(group -> group.channels().get(0)));
        return finder.groups;
    }

    private void groupByName(boolean bareDigit) {
        Map<String, Map<Character, List<Integer>>> stems = new LinkedHashMap<>();
        for (int channel : ungrouped) {
            for (PhaseLetter letter : labels.get(channel).phaseLetters()) {
                if (letter.bareDigit() == bareDigit) {
                    stems.computeIfAbsent(letter.stem(), stem -> new LinkedHashMap<>())
                            .computeIfAbsent(letter.symbol(), symbol -> new ArrayList<>()).add(channel);
                }
            }
        }
        stems.forEach((stem, symbols) -> {
            for (String scheme : SCHEMES) {
                // Feeders whose channels have the same names follow one another.
                for (List<Integer> next = take(symbols, scheme); next.size() == 3; next = take(symbols, scheme)) {
                    add(new PhaseGroup(next, stem, true));
                }
            }
        });
    }

    private List<Integer> take(Map<Character, List<Integer>> symbols, String scheme) {
        List<Integer> taken = new ArrayList<>(3);
        for (int phase = 0; phase < 3; phase++) {
            List<Integer> candidates = symbols.getOrDefault(scheme.charAt(phase), List.of());
            while (!candidates.isEmpty() && !ungrouped.contains(candidates.get(0))) {
                candidates.remove(0);
            }
            if (candidates.isEmpty()) {
                break;
            }
            taken.add(candidates.get(0));
        }
        return taken;
    }

    private void groupNeighbours(boolean bareDigit) {
        int at = 0;
        while (at + 3 <= ungrouped.size()) {
            List<Integer> three = List.copyOf(ungrouped.subList(at, at + 3));
            List<ChannelLabel> their = three.stream().map(labels::get).toList();
            boolean named = their.stream().allMatch(label -> !label.phaseLetters().isEmpty()
                    && label.phaseLetters().get(0).bareDigit() == bareDigit);
            String fields = "" + their.get(0).phase() + their.get(1).phase() + their.get(2).phase();
            if (named && SCHEMES.contains("" + letter(their, 0).symbol() + letter(their, 1).symbol() + letter(their, 2).symbol())) {
                List<String> stems = their.stream().map(label -> INPUT_NUMBER.matcher(label.phaseLetters().get(0).stem()).replaceFirst(""))
                        .distinct().toList();
                add(new PhaseGroup(three, stems.size() == 1 ? stems.get(0) : "", stems.size() == 1));
            } else if (SCHEMES.contains(fields) && (bareDigit || !"123".equals(fields) || channels.get(three.get(0)).getPhase().length() > 1)) {
                add(new PhaseGroup(three, "", three.stream().map(channel -> channels.get(channel).getCircuit()).distinct().count() == 1));
            } else {
                at++;
            }
        }
    }

    private static PhaseLetter letter(List<ChannelLabel> labels, int index) {
        return labels.get(index).phaseLetters().get(0);
    }

    private void add(PhaseGroup group) {
        if (SCHEMES.stream().noneMatch(scheme -> isBetweenPhases(group, scheme))) {
            groups.add(group);
        }
        ungrouped.removeAll(group.channels());
    }

    /** Whether each name has its own pair of phases, as U12, U23 and U31 do. Their phase fields may still say A, B and C. */
    private boolean isBetweenPhases(PhaseGroup group, String scheme) {
        return IntStream.range(0, 3).allMatch(p -> {
            String pair = (scheme + scheme).substring(p, p + 2);
            return labels.get(group.channels().get(p)).letters().contains(pair)
                    && !labels.get(group.channels().get((p + 1) % 3)).letters().contains(pair);
        });
    }
}
