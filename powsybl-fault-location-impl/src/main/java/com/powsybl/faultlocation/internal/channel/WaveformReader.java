package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trace;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads one end of a line from a record: its three currents and, if it has them, its three voltages, in primary units. */
public final class WaveformReader {

    /** A cycle at 50 Hz also covers one at 60 Hz. */
    private static final double DEFAULT_FREQUENCY = 50;
    /** The three transformers of a set have one ratio, but for calibration. */
    private static final double RATIO_SPREAD = 1.05;

    private final String recordName;
    private final List<AnalogChannel> channels;
    private final Selection selection;
    private final ChannelChoice choice;
    private final List<FaultWarning> warnings = new ArrayList<>();

    private WaveformReader(String recordName, List<AnalogChannel> channels, ChannelNames names) {
        this.recordName = recordName;
        this.channels = channels;
        try {
            selection = Selection.of(channels, names);
        } catch (RecordException e) {
            throw new RecordException(recordName + ": " + e.getMessage(), e);
        }
        choice = selection.choice();
    }

    /**
     * @param nominalVoltage the line's, in volts between phases; NaN if it is not known
     * @throws RecordException if the samples cannot be read, or the channels cannot be told
     */
    public static Waveforms read(String recordName, Recording recording, ChannelNames names, double nominalVoltage) {
        return new WaveformReader(recordName, recording.getAnalogChannels(), names).read(recording, nominalVoltage);
    }

    private Waveforms read(Recording recording, double nominalVoltage) {
        int[] wanted = new int[selection.all().size()];
        Arrays.setAll(wanted, selection.all()::get);
        Samples samples = recording.read(wanted);
        samples.defects().forEach(defect -> warn(WarningCode.RECORD_DEFECT, defect));
        checkSkews(samples.times());
        List<Trace> currents = traces(selection.currents(), Quantity.CURRENT, samples);
        List<Trace> voltages = traces(selection.voltages(), Quantity.VOLTAGE, samples);
        if (voltages.isEmpty()) {
            reportUnrecognizedVoltages();
        } else {
            int first = selection.voltages().get(0).get(0);
            boolean withRatio = channels.get(first).getPrimaryFactor() != 1;
            voltages = new VoltageCheck(voltages, nominalVoltage / Math.sqrt(3), warnings)
                    .apply(recordName, samples.times(), recording.getNominalFrequency().orElse(DEFAULT_FREQUENCY), withRatio);
        }
        reportMissingSamples(currents, voltages);
        return new Waveforms(recording.getStartTime(), recording.getNominalFrequency(), samples.times(), voltages, currents, List.copyOf(warnings));
    }

    private List<Trace> traces(List<List<Integer>> phases, Quantity quantity, Samples samples) {
        List<Trace> traces = new ArrayList<>();
        for (List<Integer> terms : phases) {
            double[] sum = null;
            double skew = 0;
            String name = "";
            for (int channel : terms) {
                double[] values = samples.values()[selection.all().indexOf(channel)];
                scale(values, choice.label(channel).unit().scale() * channels.get(channel).getPrimaryFactor(), sum);
                name = sum == null ? channels.get(channel).getName() : name + "+" + channels.get(channel).getName();
                sum = values;
                skew += channels.get(channel).getSkew() / terms.size();
            }
            traces.add(new Trace(name, sum, skew));
        }
        checkScales(phases, quantity);
        return List.copyOf(traces);
    }

    /** @param added values to add after scaling, or null */
    private static void scale(double[] values, double scale, double[] added) {
        for (int i = 0; i < values.length; i++) {
            values[i] = added == null ? scale * values[i] : scale * values[i] + added[i];
        }
    }

    /** A converter that serves the channels in turn has done so by the next sample. */
    private void checkSkews(double[] times) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int channel : selection.all()) {
            least = Math.min(least, channels.get(channel).getSkew());
            most = Math.max(most, channels.get(channel).getSkew());
        }
        if (times.length > 1 && most - least > times[1] - times[0]) {
            warn(WarningCode.RECORD_DEFECT, String.format(Locale.ROOT,
                    "The channels' skews differ by %.4g ms, more than a sampling step. They are applied; check that they are meant.",
                    1e3 * (most - least)));
        }
    }

    private void checkScales(List<List<Integer>> sums, Quantity quantity) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        List<Integer> phases = new ArrayList<>();
        List<Integer> unknown = new ArrayList<>();
        for (List<Integer> terms : sums) {
            int channel = terms.get(0);
            phases.add(channel);
            least = Math.min(least, Math.abs(channels.get(channel).getPrimaryFactor()));
            most = Math.max(most, Math.abs(channels.get(channel).getPrimaryFactor()));
            if (choice.label(channel).unit().quantity() == Quantity.UNKNOWN) {
                unknown.add(channel);
            }
        }
        if (!unknown.isEmpty()) {
            warn(WarningCode.RECORD_DEFECT, "The unit '" + channels.get(unknown.get(0)).getUnit() + "' of " + choice.quoted(unknown)
                    + " is not known; it is taken as " + (quantity == Quantity.VOLTAGE ? "volts." : "amperes."));
        }
        if (most > RATIO_SPREAD * least) {
            warn(WarningCode.WRONG_RATIO, "The phases " + choice.quoted(phases) + " have different ratios. Check the recorder's settings.");
        }
    }

    /** One voltage is for a synchronism check, and an end with currents only is ordinary. More were probably meant to be used. */
    private void reportUnrecognizedVoltages() {
        List<Integer> candidates = choice.candidates(Quantity.VOLTAGE);
        if (candidates.size() > 1) {
            warn(WarningCode.VOLTAGE_LOST, "No three voltages to earth are recognized among " + choice.quoted(candidates)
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
