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
import java.util.List;
import java.util.stream.Stream;

/** Reads one end of a line from a record: its three currents and, if it has them, its three voltages, in primary units. */
public final class WaveformReader {

    /** A cycle at 50 Hz also covers one at 60 Hz. */
    private static final double DEFAULT_FREQUENCY = 50;
    /** The three transformers of a set have one ratio, but for calibration. */
    private static final double RATIO_SPREAD = 1.05;

    private final String recordName;
    private final List<AnalogChannel> channels;
    private final ChannelChoice choice;
    private final List<FaultWarning> warnings = new ArrayList<>();

    private WaveformReader(String recordName, List<AnalogChannel> channels) {
        this.recordName = recordName;
        this.channels = channels;
        this.choice = new ChannelChoice(channels);
    }

    /**
     * @param nominalVoltage the line's, in volts between phases; NaN if it is not known
     * @throws RecordException if the samples cannot be read, or the channels cannot be told
     */
    public static Waveforms read(String recordName, Recording recording, ChannelNames names, double nominalVoltage) {
        return new WaveformReader(recordName, recording.getAnalogChannels()).read(recording, names, nominalVoltage);
    }

    private Waveforms read(Recording recording, ChannelNames names, double nominalVoltage) {
        List<List<Integer>> currentChannels;
        List<List<Integer>> voltageChannels;
        try {
            currentChannels = choice.currents(names.currents());
            voltageChannels = choice.voltages(names.voltages(), currentChannels.get(0).get(0));
        } catch (RecordException e) {
            throw new RecordException(recordName + ": " + e.getMessage(), e);
        }
        List<Integer> wanted = Stream.concat(currentChannels.stream(), voltageChannels.stream()).flatMap(List::stream).toList();
        if (wanted.stream().distinct().count() < wanted.size()) {
            throw new RecordException(recordName + ": a channel is named both as a voltage and as a current");
        }
        Samples samples = recording.read(wanted.stream().mapToInt(Integer::intValue).toArray());
        samples.defects().forEach(defect -> warn(WarningCode.RECORD_DEFECT, defect));
        List<Trace> currents = traces(currentChannels, Quantity.CURRENT, wanted, samples);
        List<Trace> voltages = traces(voltageChannels, Quantity.VOLTAGE, wanted, samples);
        if (voltages.isEmpty()) {
            reportUnrecognizedVoltages();
        } else {
            int first = voltageChannels.get(0).get(0);
            boolean withRatio = channels.get(first).getPrimaryFactor() != 1;
            voltages = new VoltageCheck(voltages, nominalVoltage / Math.sqrt(3), warnings)
                    .apply(recordName, samples.times(), recording.getNominalFrequency().orElse(DEFAULT_FREQUENCY), withRatio);
        }
        reportMissingSamples(currents, voltages);
        return new Waveforms(recording.getStartTime(), recording.getNominalFrequency(), samples.times(), voltages, currents, List.copyOf(warnings));
    }

    private List<Trace> traces(List<List<Integer>> phases, Quantity quantity, List<Integer> wanted, Samples samples) {
        List<Trace> traces = new ArrayList<>();
        for (List<Integer> terms : phases) {
            double[] sum = null;
            double skew = 0;
            List<String> names = new ArrayList<>();
            for (int channel : terms) {
                double[] values = samples.values()[wanted.indexOf(channel)];
                double scale = choice.label(channel).unit().scale() * channels.get(channel).getPrimaryFactor();
                for (int i = 0; i < values.length; i++) {
                    values[i] = sum == null ? scale * values[i] : scale * values[i] + sum[i];
                }
                sum = values;
                skew += channels.get(channel).getSkew() / terms.size();
                names.add(channels.get(channel).getName());
            }
            traces.add(new Trace(String.join("+", names), sum, skew));
        }
        checkScales(phases.stream().map(terms -> terms.get(0)).toList(), quantity);
        return List.copyOf(traces);
    }

    private void checkScales(List<Integer> phases, Quantity quantity) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        List<Integer> unknown = new ArrayList<>();
        for (int channel : phases) {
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
                int missing = 0;
                for (double value : trace.values()) {
                    missing += Double.isNaN(value) ? 1 : 0;
                }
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

    private void warn(WarningCode code, String sentence) {
        warnings.add(new FaultWarning(code, recordName + ": " + sentence));
    }
}
