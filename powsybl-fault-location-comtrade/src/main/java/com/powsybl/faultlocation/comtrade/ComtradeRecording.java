package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Analog;
import com.powsybl.faultlocation.comtrade.Configuration.Format;
import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.Utf16;
import com.powsybl.faultlocation.comtrade.internal.files.Content;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.SamplesWithStatus;
import com.powsybl.faultlocation.recording.StatusChannel;
import com.powsybl.faultlocation.recording.TimeQuality;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A parsed configuration and the place of its samples. */
record ComtradeRecording(String name, Configuration configuration, Content data) implements Recording {

    /** A binary sample has control characters in its number and its time stamp, so a few bytes tell it from text. */
    private static final int SNIFFED_BYTES = 16;

    @Override
    public Optional<LocalDateTime> getStartTime() {
        return Optional.ofNullable(configuration.start());
    }

    @Override
    public Optional<ZoneOffset> getUtcOffset() {
        return Optional.ofNullable(configuration.clock().utcOffset());
    }

    @Override
    public Optional<TimeQuality> getTimeQuality() {
        return Optional.ofNullable(configuration.clock().quality());
    }

    @Override
    public OptionalDouble getHighestSamplingRate() {
        return configuration.sampling().rates().stream().mapToDouble(Configuration.Rate::hertz).filter(hertz -> hertz > 0).max();
    }

    @Override
    public OptionalDouble getNominalFrequency() {
        return Double.isNaN(configuration.frequency()) ? OptionalDouble.empty() : OptionalDouble.of(configuration.frequency());
    }

    @Override
    public List<AnalogChannel> getAnalogChannels() {
        List<AnalogChannel> channels = new ArrayList<>(configuration.analogs().size());
        for (Analog analog : configuration.analogs()) {
            channels.add(analog.channel());
        }
        return Collections.unmodifiableList(channels);
    }

    @Override
    public List<StatusChannel> getStatusChannels() {
        return Collections.unmodifiableList(configuration.statuses());
    }

    @Override
    public Samples read(int... channels) {
        return readWithStatus(channels, new int[0]).samples();
    }

    @Override
    public SamplesWithStatus readWithStatus(int[] channels, int[] status) {
        for (int channel : channels) {
            Objects.checkIndex(channel, configuration.analogs().size());
        }
        for (int channel : status) {
            Objects.checkIndex(channel, configuration.statusCount());
        }
        try {
            SampleTable table = decode(channels, status);
            if (table.count == 0) {
                throw new FormatException("the data hold no whole sample");
            }
            table.resize(table.count);
            table.status.forEach(on -> on.clear(table.count, Math.max(table.count, on.length())));
            double[] times = TimeAxis.of(configuration.sampling(), table);
            for (int c = 0; c < channels.length; c++) {
                if (configuration.of1991() && table.words) {
                    MissingMark1991.apply(times, table.values[c]);
                }
                scale(configuration.analogs().get(channels[c]), table.values[c], table.defects);
            }
            return new SamplesWithStatus(new Samples(times, table.values, List.copyOf(table.defects)), table.status);
        } catch (IOException e) {
            throw new RecordException(name + ": " + FormatException.reason(e), e);
        } catch (OutOfMemoryError e) {
            // Only this record's columns are lost, and they are free again. Other threads may hold large records too.
            throw new RecordException(name + ": its samples do not fit in what is left of Java's heap; give it more with -Xmx", e);
        }
    }

    private SampleTable decode(int[] channels, int[] status) throws IOException {
        long size = data.size();
        if (size == 0 || size > Limits.DATA_BYTES) {
            throw new FormatException(size == 0 ? "the data are empty" : size + " bytes of data are beyond the limit of " + Limits.DATA_BYTES);
        }
        try (PushbackInputStream in = new PushbackInputStream(data.open(), SNIFFED_BYTES)) {
            byte[] start = in.readNBytes(SNIFFED_BYTES);
            in.unread(start);
            // Converters rewrite the samples and forget the configuration, so the bytes decide between text and binary.
            if (isText(start) || configuration.format() == Format.ASCII && !BinaryLayout.beginsWithFirstSample(start)) {
                try (InputStream text = Utf16.toUtf8(in)) {
                    return new AsciiDecoder(configuration, channels, status).decode(text, size);
                }
            }
            return BinaryDecoder.decode(configuration, channels, status, in, size);
        }
    }

    private static boolean isText(byte[] start) {
        for (byte b : start) {
            if ((b < '0' || b > '9') && ", \t\r\n+-.".indexOf(b) < 0) {
                return false;
            }
        }
        return true;
    }

    private static void scale(Analog analog, double[] values, List<String> defects) {
        double multiplier = analog.multiplier();
        double offset = analog.offset();
        if (Double.isNaN(multiplier)) {
            defects.add("Channel " + FormatException.quote(analog.channel().getName()) + " has no valid multiplier and offset.");
        }
        for (int i = 0; i < values.length; i++) {
            double value = multiplier * values[i] + offset;
            values[i] = Double.isInfinite(value) ? Double.NaN : value;
        }
    }
}
