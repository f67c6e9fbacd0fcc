package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.channel.Cycles.Cycle;
import com.powsybl.faultlocation.internal.channel.PhaseSums.Term;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.Corrections;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trait;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.SamplesWithStatus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads one end of a line from a record: its currents and voltages in primary units, and what its breaker and trip channels did. */
public final class WaveformReader {

    /** A cycle at 50 Hz also covers one at 60 Hz. */
    private static final double DEFAULT_FREQUENCY = 50;
    /** The three transformers of a set have one ratio, but for calibration. */
    private static final double RATIO_SPREAD = 1.05;
    /** A residual counted the wrong way puts twice the earth current into a sound phase; this share of its energy is left the right way. */
    private static final double REVERSED_RESIDUAL = 0.25;

    private final String recordName;
    private final List<AnalogChannel> channels;
    private final TerminalChannels chosen;
    private final ChannelLookup lookup;
    private final List<FaultWarning> warnings = new ArrayList<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Samples samples;
    private final List<StatusChange> statusChanges;
    private final List<Cycle> cycles;

    private WaveformReader(String recordName, Recording recording, ChannelNames names) {
        this.recordName = recordName;
        channels = recording.getAnalogChannels();
        try {
            chosen = TerminalChannels.of(channels, names);
        } catch (RecordException e) {
            throw new RecordException(recordName + ": " + e.getMessage(), e);
        }
        lookup = chosen.choice().lookup();
        FeederStatus status = new FeederStatus(recording.getStatusChannels(), chosen.feeder());
        SamplesWithStatus read = recording.readWithStatus(chosen.all().stream().mapToInt(Integer::intValue).toArray(), status.positions());
        samples = read.samples();
        statusChanges = status.changes(samples.times(), read.status());
        cycles = Cycles.of(samples.times(), recording.getNominalFrequency().orElse(DEFAULT_FREQUENCY));
        for (int channel : chosen.all()) {
            multiply(values(channel), chosen.choice().label(channel).unit().scale() * channels.get(channel).getPrimaryFactor());
        }
    }

    /**
     * The result lacks currents if the record has no current channel at all, and voltages if it has none that can be used.
     *
     * @param nominalVoltage the line's, in volts between phases; NaN if it is not known
     * @throws RecordException if the samples cannot be read or are not waveforms, or the channels cannot be told
     */
    public static Waveforms read(String recordName, Recording recording, ChannelNames names, double nominalVoltage) {
        return new WaveformReader(recordName, recording, names).read(recording, nominalVoltage / Math.sqrt(3));
    }

    private Waveforms read(Recording recording, double nominalToEarth) {
        samples.defects().forEach(defect -> warn(WarningCode.RECORD_DEFECT, defect));
        checkSkews(samples.times());
        RecordKind kind = RecordKind.of(recorded(chosen.voltages()), recorded(chosen.currents()), cycles);
        if (kind == RecordKind.RMS) {
            throw new RmsRecordException(recordName, recording.getStartTime(), samples.times()[samples.times().length - 1]);
        } else if (kind == RecordKind.FILTERED) {
            traits.add(Trait.FILTERED);
        }
        List<Trace> currents = currents();
        List<Trace> recorded = voltages(nominalToEarth);
        Corrections corrections = recorded.isEmpty() ? Corrections.NONE
                : new VoltageCheck(recordName, recorded, nominalToEarth, hasKnownUnit(chosen.voltages()), warnings)
                        .corrections(cycles, hasRatio(chosen.voltages()), kind);
        List<Trace> voltages = corrections.deadVoltages().isEmpty() ? recorded : List.of();
        if (currents.isEmpty() && voltages.isEmpty()) {
            throw new RecordException(recordName + ": it has no currents, and its voltages are dead");
        }
        voltages.forEach(trace -> multiply(trace.values(), corrections.voltageFactor()));
        currents.forEach(trace -> multiply(trace.values(), corrections.currentFactor()));
        reportMissingSamples(currents, voltages);
        return new Waveforms(recording.getStartTime(), recording.getNominalFrequency(), samples.times(), voltages, currents, List.copyOf(warnings),
                ClockClaim.of(recording), Set.copyOf(traits), statusChanges, corrections);
    }

    private List<Trace> currents() {
        PhaseSums sums = chosen.currents();
        checkScales(sums, Quantity.CURRENT);
        List<Trace> currents = sums.residual().isPresent() ? fromResidual(sums) : traces(sums);
        if (!sums.isEmpty() && !hasRatio(sums)) {
            SecondaryCurrents.faultCurrent(currents, cycles).ifPresent(amperes -> {
                traits.add(Trait.SECONDARY_CURRENTS);
                warn(WarningCode.WRONG_RATIO, String.format(Locale.ROOT, "The currents reach only %.3g A. They look like secondary values "
                        + "without a ratio; export the record with primary values or with its ratios.", amperes));
            });
        }
        return currents;
    }

    /** Most makes count the residual as the sum of the phases, and some as the current that returns. */
    private List<Trace> fromResidual(PhaseSums sums) {
        List<Trace> usual = traces(sums);
        List<Trace> reversed = traces(sums.withResidualReversed());
        int third = IntStream.range(0, 3).filter(phase -> sums.phases().get(phase).size() > 1).findFirst().orElseThrow();
        List<Trace> currents = energy(reversed.get(third)) < REVERSED_RESIDUAL * energy(usual.get(third)) ? reversed : usual;
        warn(WarningCode.RECORD_DEFECT, "The current of phase " + (char) ('A' + third) + " is not recorded, and is taken as "
                + currents.get(third).name() + ". If the residual is wired the other way, give the sum in the measurement points.");
        return currents;
    }

    private static double energy(Trace trace) {
        return Arrays.stream(trace.values()).filter(value -> !Double.isNaN(value)).map(value -> value * value).sum();
    }

    private List<Trace> voltages(double nominalToEarth) {
        PhaseSums sums = chosen.voltages();
        if (sums.isEmpty()) {
            reportUnrecognizedVoltages();
            return List.of();
        }
        // An input that is not wired would pass for a zero sequence of nothing.
        if (sums.residual().isPresent() && VoltageCheck.isDead(values(sums.residual().getAsInt()), cycles, nominalToEarth)) {
            sums = sums.withoutResidual();
        }
        checkScales(sums, Quantity.VOLTAGE);
        if (sums.addUpToZero()) {
            traits.add(Trait.NO_ZERO_SEQUENCE_VOLTAGE);
        }
        return traces(sums);
    }

    private boolean hasKnownUnit(PhaseSums sums) {
        return chosen.choice().label(sums.channels().get(0)).unit().quantity() != Quantity.UNKNOWN;
    }

    private boolean hasRatio(PhaseSums sums) {
        return channels.get(sums.phases().get(0).get(0).channel()).getPrimaryFactor() != 1;
    }

    private double[] values(int channel) {
        return samples.values()[chosen.all().indexOf(channel)];
    }

    /** The channels of some sums, each by itself. */
    private List<Trace> recorded(PhaseSums sums) {
        return sums.channels().stream().map(channel -> trace(List.of(new Term(channel, 1)))).toList();
    }

    private List<Trace> traces(PhaseSums sums) {
        return sums.phases().stream().map(this::trace).toList();
    }

    private Trace trace(List<Term> terms) {
        AnalogChannel first = channels.get(terms.get(0).channel());
        if (terms.size() == 1 && terms.get(0).weight() == 1) {
            return new Trace(first.getName(), values(terms.get(0).channel()), first.getSkew());
        }
        double[] sum = new double[samples.times().length];
        double skew = 0;
        StringBuilder name = new StringBuilder();
        double least = terms.stream().mapToDouble(term -> Math.abs(term.weight())).min().orElseThrow();
        for (Term term : terms) {
            double[] values = values(term.channel());
            Arrays.setAll(sum, i -> sum[i] + term.weight() * values[i]);
            skew += channels.get(term.channel()).getSkew() / terms.size();
            long times = Math.round(Math.abs(term.weight()) / least);
            name.append(term.weight() < 0 ? "-" : name.isEmpty() ? "" : "+").append(times > 1 ? times + " " : "")
                    .append(channels.get(term.channel()).getName());
        }
        return new Trace(least == 1 ? name.toString() : "(" + name + ")/" + Math.round(1 / least), sum, skew);
    }

    private static void multiply(double[] values, double factor) {
        for (int i = 0; i < values.length && factor != 1; i++) {
            values[i] *= factor;
        }
    }

    /** A converter that serves the channels in turn has done so by the next sample. */
    private void checkSkews(double[] times) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int channel : chosen.all()) {
            least = Math.min(least, channels.get(channel).getSkew());
            most = Math.max(most, channels.get(channel).getSkew());
        }
        if (times.length > 1 && most - least > times[1] - times[0]) {
            warn(WarningCode.RECORD_DEFECT, String.format(Locale.ROOT,
                    "The channels' skews differ by %.4g ms, more than a sampling step. They are applied; check that they are meant.",
                    1e3 * (most - least)));
        }
    }

    private void checkScales(PhaseSums sums, Quantity quantity) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        // A residual has its own transformer, and so has each further term of a sum.
        List<Integer> phases = sums.phases().stream().filter(terms -> terms.size() == sums.phases().stream().mapToInt(List::size).min().orElse(0))
                .map(terms -> terms.get(0).channel()).distinct().toList();
        List<Integer> unknown = new ArrayList<>();
        for (int channel : phases) {
            least = Math.min(least, Math.abs(channels.get(channel).getPrimaryFactor()));
            most = Math.max(most, Math.abs(channels.get(channel).getPrimaryFactor()));
            if (chosen.choice().label(channel).unit().quantity() == Quantity.UNKNOWN) {
                unknown.add(channel);
            }
        }
        if (!unknown.isEmpty()) {
            warn(WarningCode.RECORD_DEFECT, "The unit '" + channels.get(unknown.get(0)).getUnit() + "' of " + lookup.quoted(unknown)
                    + " is not known; it is taken as " + (quantity == Quantity.VOLTAGE ? "volts." : "amperes."));
        }
        if (most > RATIO_SPREAD * least) {
            warn(WarningCode.WRONG_RATIO, "The phases " + lookup.quoted(phases) + " have different ratios. Check the recorder's settings.");
        }
    }

    /** One voltage is for a synchronism check, and an end with currents only is ordinary. More were probably meant to be used. */
    private void reportUnrecognizedVoltages() {
        List<Integer> candidates = lookup.measuring(Quantity.VOLTAGE);
        if (candidates.size() > 1 && !chosen.choice().isOfFarEnd(chosen.currents())) {
            warn(WarningCode.VOLTAGE_LOST, "No three voltages to earth are recognized among " + lookup.quoted(candidates)
                    + ", so only the currents are used. If it has them, name them in the columns " + Quantity.VOLTAGE.columns() + ".");
        }
    }

    private void reportMissingSamples(List<Trace> currents, List<Trace> voltages) {
        List<String> counts = new ArrayList<>();
        for (List<Trace> traces : List.of(voltages, currents)) {
            for (Trace trace : traces) {
                int missing = countMissing(trace.values());
                if (missing == trace.values().length) {
                    throw new RecordException(recordName + ": every sample of '" + trace.name() + "' is missing");
                }
                if (missing > 0) {
                    counts.add(missing + " of '" + trace.name() + "'");
                }
            }
        }
        if (!counts.isEmpty()) {
            warn(WarningCode.RECORD_DEFECT, "Samples are missing and left out: " + String.join(", ", counts) + ".");
        }
    }

    private static int countMissing(double[] values) {
        int missing = 0;
        for (double value : values) {
            missing += Double.isNaN(value) ? 1 : 0;
        }
        return missing;
    }

    private void warn(WarningCode code, String sentence) {
        warnings.add(new FaultWarning(code, recordName + ": " + sentence));
    }
}
