package com.powsybl.faultlocation.tools.internal.feeder;

import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.channel.WaveformReader;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.tools.internal.naming.Words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The feeders of one record: which of its sets are alive, which are two breakers of one line, and which voltages go with each. */
final class RecordFeeders {

    /** An input with nothing wired to it picks up a few amperes, and less than this share of what the others carry in a fault. */
    private static final double DEAD_AMPERES = 5;
    private static final double DEAD_SHARE = 0.02;
    /** An open line keeps a few percent of the voltage, by coupling from its neighbours. */
    private static final double DEAD_VOLTAGE_SHARE = 0.05;
    /** Healthy phases are above this share of each other, and of the voltage that rings on after a line is opened. */
    private static final double HEALTHY_SHARE = 0.7;
    /** Below this, in kV between phases, voltages are secondary values or in a wrong unit. */
    private static final double LEAST_PRIMARY_KV = 1;
    /** A load does not grow by a fifth within a record. */
    private static final double FAULT_OVER_LOAD = 1.2;
    /** A breaker's mark in a label. The inputs W and X of SEL's relays are those of two breakers. */
    private static final Pattern BREAKER = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d])((CB|BKR|BRK|BK|BREAKER|DJ|DISJ\\p{L}*|LS|QA?|В)[ _-]?\\d+"
            + "|(CB|BKR|BREAKER|52)[ _-][\\dA-Z]\\d*|^[WX]$)(?![\\p{L}\\d])");

    private final RecordEntry entry;
    private final Map<ChannelSet, List<String>> recognizedVoltages = new LinkedHashMap<>();
    private final List<ChannelSet> voltages = new ArrayList<>();
    private final List<ChannelSet> currents = new ArrayList<>();
    private final List<ChannelSet> sums = new ArrayList<>();
    private final List<List<String>> dead = new ArrayList<>();
    private final Map<List<String>, String> breakers = new LinkedHashMap<>();

    RecordFeeders(RecordEntry entry, Recording recording, List<ChannelNames> recognized, List<List<String>> voltageSets) {
        this.entry = entry;
        if (!recognized.isEmpty()) {
            read(recording, recognized, voltageSets);
        }
        double highest = voltages.stream().mapToDouble(set -> set.cycles().peak()).max().orElse(0);
        voltages.removeIf(set -> set.cycles().peak() < DEAD_VOLTAGE_SHARE * highest);
        double largest = currents.stream().mapToDouble(set -> set.cycles().peak()).max().orElse(0);
        currents.stream().filter(set -> set.cycles().peak() < Math.min(DEAD_AMPERES, DEAD_SHARE * largest)).forEach(set -> dead.add(set.names()));
        currents.removeIf(set -> dead.contains(set.names()));
        joinBreakers();
    }

    /** Each reading of the samples takes one set of currents and one of voltages. */
    private void read(Recording recording, List<ChannelNames> recognized, List<List<String>> voltageSets) {
        for (int i = 0; i < Math.max(recognized.size(), voltageSets.size()); i++) {
            ChannelNames feeder = recognized.get(i % recognized.size());
            List<String> voltage = voltageSets.isEmpty() ? feeder.voltages() : voltageSets.get(i % voltageSets.size());
            Optional<Waveforms> read = read(recording, new ChannelNames(voltage, feeder.currents()));
            Function<Function<Waveforms, List<Waveforms.Trace>>, Cycles> cycles = traces -> read.map(all -> Cycles.of(all, traces.apply(all)))
                    .orElse(new Cycles(List.of()));
            if (i < recognized.size()) {
                currents.add(ChannelSet.of(feeder.currents(), recording.getAnalogChannels(), cycles.apply(Waveforms::currents)));
                recognizedVoltages.put(currents.get(i), feeder.voltages());
            }
            if (i < voltageSets.size()) {
                voltages.add(ChannelSet.of(voltage, recording.getAnalogChannels(), cycles.apply(Waveforms::voltages)));
            }
        }
    }

    private Optional<Waveforms> read(Recording recording, ChannelNames names) {
        try {
            return Optional.of(WaveformReader.read(entry.getName(), recording, names, Double.NaN));
        } catch (RecordException e) {
            // A channel with no samples costs what its set would have shown. A run that uses the set reports it.
            return Optional.empty();
        }
    }

    private void joinBreakers() {
        Map<String, List<ChannelSet>> byLine = currents.stream().filter(set -> BREAKER.matcher(set.label()).find())
                .collect(Collectors.groupingBy(set -> BREAKER.matcher(set.label()).replaceAll("").strip(), LinkedHashMap::new, Collectors.toList()));
        byLine.forEach((label, sets) -> {
            if (sets.size() == 2) {
                join(sets.get(0), sets.get(1), label);
            }
        });
    }

    private void join(ChannelSet one, ChannelSet other, String label) {
        ChannelSet sum = one.plus(other, label);
        Optional<ChannelSet> recorded = currents.stream().filter(set -> set != one && set != other && set.isSameAs(sum.cycles())).findFirst();
        if (recorded.isEmpty()) {
            currents.add(currents.indexOf(one), sum);
            recognizedVoltages.put(sum, recognizedVoltages.get(one));
            sums.add(sum);
        }
        currents.removeAll(List.of(one, other));
        Stream.of(one, other).forEach(breaker -> breakers.put(breaker.names(), recorded.orElse(sum).names().get(0)));
    }

    /** The currents that are only noise. */
    List<List<String>> dead() {
        return dead;
    }

    /** The currents of single breakers, each with phase A of its line's. */
    Map<List<String>, String> breakers() {
        return breakers;
    }

    List<Feeder> feeders() {
        double largestRise = currents.stream().mapToDouble(RecordFeeders::rise).max().orElse(0);
        return currents.stream().map(set -> feeder(set, rise(set) >= largestRise)).toList();
    }

    private static double rise(ChannelSet current) {
        return current.cycles().peak() - current.cycles().first();
    }

    private Feeder feeder(ChannelSet current, boolean largest) {
        Optional<ChannelSet> voltage = voltageOf(current);
        double peak = current.cycles().peak();
        Feeder.Seen seen = new Feeder.Seen(entry, peak > FAULT_OVER_LOAD * current.cycles().first() ? OptionalDouble.of(peak)
                : OptionalDouble.empty(),
                largest);
        List<String> named = voltage.map(ChannelSet::names).orElse(recognizedVoltages.get(current));
        OptionalDouble kv = voltage.stream().flatMapToDouble(set -> set.cycles().healthy(HEALTHY_SHARE).stream())
                .map(volts -> volts * Math.sqrt(3) / 1000).filter(level -> level >= LEAST_PRIMARY_KV).findFirst();
        return new Feeder(Recorder.of(entry), new ChannelNames(named, current.names()),
                Stream.of(current.label(), current.circuit()).filter(text -> !text.isEmpty()).distinct().toList(), kv, List.of(seen),
                named.get(0).isEmpty() ? voltages.stream().map(ChannelSet::names).toList() : List.of(), sums.contains(current));
    }

    /** The recognized voltages; else those whose label is part of the current's; else the only ones that bear no other feeder's name. */
    private Optional<ChannelSet> voltageOf(ChannelSet current) {
        List<ChannelSet> fitting = voltages.stream().filter(set -> set.names().equals(recognizedVoltages.get(current))).toList();
        if (fitting.isEmpty()) {
            fitting = voltages.stream().filter(set -> belongsTo(set, current)).toList();
        }
        if (fitting.isEmpty()) {
            fitting = voltages.size() == 1 ? voltages
                    : voltages.stream().filter(set -> recognizedVoltages.keySet().stream().noneMatch(other -> belongsTo(set, other))).toList();
        }
        // Coupled busbars have one voltage, so either will do.
        List<ChannelSet> choices = fitting;
        return choices.stream().findFirst().filter(first -> choices.stream().allMatch(set -> set == first || first.isSameAs(set.cycles())));
    }

    /** Whether the words that tell a voltage from the record's others are all in the current's label. A number alone may be the input's. */
    private boolean belongsTo(ChannelSet voltage, ChannelSet current) {
        List<String> own = Words.of(voltage.label()).list().stream().filter(word -> !Words.isGeneric(word))
                .filter(word -> !voltages.stream().allMatch(set -> Words.of(set.label()).list().contains(word))).toList();
        return own.stream().anyMatch(word -> word.length() > 1 && !Words.isNumber(word)) && Words.of(current.label()).list().containsAll(own);
    }
}
