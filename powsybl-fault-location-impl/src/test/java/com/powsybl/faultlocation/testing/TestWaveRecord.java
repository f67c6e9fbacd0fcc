package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.faultlocation.recording.TimeQuality;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a travelling-wave recorder took down. It can be read as it is, or written as COMTRADE.
 *
 * @param rate in Hz
 * @param start null if the recorder has no clock
 * @param clockError the seconds by which the clock admits that it may be off
 */
public record TestWaveRecord(double rate, LocalDateTime start, double clockError, List<Channel> channels) implements Recording {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd/MM/yyyy,HH:mm:ss.SSSSSSSSS", Locale.ROOT);
    private static final String NEW_LINE = "\r\n";

    /** @param step the value of one count */
    public record Channel(AnalogChannel description, double step, double[] counts) {
    }

    public TestWaveRecord withoutClock() {
        return new TestWaveRecord(rate, null, clockError, channels);
    }

    public TestWaveRecord withClockAheadBy(double microseconds) {
        return new TestWaveRecord(rate, start.plusNanos(Math.round(microseconds * 1000)), clockError, channels);
    }

    public TestWaveRecord admitting(double seconds) {
        return new TestWaveRecord(rate, start, seconds, channels);
    }

    /** With each channel multiplied by a factor that depends on its position: -1 reverses it, 0 kills it. */
    public TestWaveRecord scaled(IntToDoubleFunction factor) {
        return new TestWaveRecord(rate, start, clockError, IntStream.range(0, channels.size())
                .mapToObj(k -> new Channel(channels.get(k).description, channels.get(k).step * factor.applyAsDouble(k), channels.get(k).counts))
                .toList());
    }

    @Override
    public Optional<LocalDateTime> getStartTime() {
        return Optional.ofNullable(start);
    }

    @Override
    public Optional<TimeQuality> getTimeQuality() {
        return Optional.of(new TimeQuality(clockError));
    }

    @Override
    public OptionalDouble getHighestSamplingRate() {
        return OptionalDouble.of(rate);
    }

    @Override
    public OptionalDouble getNominalFrequency() {
        return OptionalDouble.of(50);
    }

    @Override
    public List<AnalogChannel> getAnalogChannels() {
        return channels.stream().map(Channel::description).toList();
    }

    @Override
    public Samples read(int... positions) {
        return new Samples(IntStream.range(0, length()).mapToDouble(n -> n / rate).toArray(), Arrays.stream(positions).mapToObj(channels::get)
                .map(channel -> Arrays.stream(channel.counts).map(count -> count * channel.step).toArray()).toArray(double[][]::new), List.of());
    }

    private int length() {
        return channels.get(0).counts.length;
    }

    /** Writes a .cfg of 1999 with its .dat. As with real recorders, every time stamp is 0, and a missing clock gives an impossible date. */
    public Path write(Path file, String station, String device, boolean ascii) {
        List<String> lines = new ArrayList<>(List.of(station + "," + device + ",1999", channels.size() + "," + channels.size() + "A,0D"));
        for (Channel channel : channels) {
            lines.add(String.format(Locale.ROOT, "%d,%s,%s,,%s,%.9g,0,0,-32767,32767,1,1,P", lines.size() - 1, channel.description.getName(),
                    channel.description.getPhase(), channel.description.getUnit(), channel.step));
        }
        String time = start == null ? "32/00/0,00:00:00.000000000" : TIME.format(start);
        lines.addAll(List.of("50", "1", String.format(Locale.ROOT, "%.2f,%d", rate, length()), time, time, ascii ? "ASCII" : "BINARY", "1", ""));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file.resolveSibling(file.getFileName().toString().replaceFirst("\\.cfg$", ".dat")), ascii ? ascii() : binary());
            return Files.writeString(file, String.join(NEW_LINE, lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] binary() {
        ByteBuffer buffer = ByteBuffer.allocate(length() * (8 + 2 * channels.size())).order(ByteOrder.LITTLE_ENDIAN);
        for (int n = 0; n < length(); n++) {
            buffer.putInt(n + 1).putInt(0);
            for (Channel channel : channels) {
                buffer.putShort((short) channel.counts[n]);
            }
        }
        return buffer.array();
    }

    private byte[] ascii() {
        StringBuilder text = new StringBuilder();
        for (int n = 0; n < length(); n++) {
            text.append(n + 1).append(",0");
            for (Channel channel : channels) {
                text.append(',').append((int) channel.counts[n]);
            }
            text.append(NEW_LINE);
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
