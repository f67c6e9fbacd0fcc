package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.internal.signal.Waveforms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one recorder took down, which can be written as COMTRADE with the channels VA, VB and VC in kV and IA, IB and IC in amperes.
 *
 * @param trigger the inception by the recorder's clock
 */
public record TestRecord(String station, String device, double rate, LocalDateTime trigger, Waveforms waveforms) {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("dd/MM/yyyy,HH:mm:ss.SSSSSS", Locale.ROOT);
    private static final int FULL_SCALE = 32000;
    private static final String NEW_LINE = "\r\n";

    /** Writes 16-bit binary samples: in one file of 2013 if the name ends in .cff, else in a .cfg of 1999 with its .dat. */
    public Path write(Path file) {
        return write(file, "BINARY", binary());
    }

    /** As {@link #write}, with the samples as text. */
    public Path writeAscii(Path file) {
        return write(file, "ASCII", ascii());
    }

    private Path write(Path file, String format, byte[] data) {
        String name = file.getFileName().toString();
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (name.endsWith(".cff")) {
                String size = "ASCII".equals(format) ? "" : ": " + data.length;
                Files.writeString(file, String.join(NEW_LINE, "--- file type: CFG ---", configuration(2013, format), "0,0", "F,0",
                        "--- file type: INF ---", "--- file type: HDR ---", "--- file type: DAT " + format + size + " ---", ""));
                Files.write(file, data, StandardOpenOption.APPEND);
            } else {
                Files.writeString(file, configuration(1999, format) + NEW_LINE);
                Files.write(file.resolveSibling(name.replaceFirst("\\.cfg$", "") + ".dat"), data);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Waveforms.Trace> traces() {
        return Stream.concat(waveforms.voltages().stream(), waveforms.currents().stream()).toList();
    }

    private String configuration(int year, String format) {
        List<Waveforms.Trace> traces = traces();
        List<String> lines = new ArrayList<>(List.of(station + "," + device + "," + year, traces.size() + "," + traces.size() + "A,0D"));
        for (int k = 0; k < traces.size(); k++) {
            boolean voltage = k < waveforms.voltages().size();
            lines.add(String.format(Locale.ROOT, "%d,%s,%c,,%s,%.9g,0,0,-32767,32767,1,1,P", k + 1, traces.get(k).name(), 'A' + k % 3,
                    voltage ? "kV" : "A", step(traces.get(k)) / (voltage ? 1e3 : 1)));
        }
        lines.addAll(List.of(plain(waveforms.nominalFrequency().orElseThrow()), "1", plain(rate) + "," + waveforms.times().length,
                TIME.format(waveforms.start().orElseThrow()), TIME.format(trigger), format, "1"));
        return String.join(NEW_LINE, lines);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The volts or amperes of one count. */
    private static double step(Waveforms.Trace trace) {
        return Math.max(1, Arrays.stream(trace.values()).map(Math::abs).max().orElse(0)) / FULL_SCALE;
    }

    /** For each sample: its number, its time in microseconds, and each channel's count. */
    private List<int[]> rows() {
        List<Waveforms.Trace> traces = traces();
        double[] steps = traces.stream().mapToDouble(TestRecord::step).toArray();
        return IntStream.range(0, waveforms.times().length).mapToObj(n -> IntStream.concat(
                IntStream.of(n + 1, (int) Math.round(waveforms.times()[n] * 1e6)),
                IntStream.range(0, steps.length).map(k -> (int) Math.round(traces.get(k).values()[n] / steps[k]))).toArray()).toList();
    }

    private byte[] binary() {
        ByteBuffer buffer = ByteBuffer.allocate(waveforms.times().length * (8 + 2 * traces().size())).order(ByteOrder.LITTLE_ENDIAN);
        for (int[] row : rows()) {
            buffer.putInt(row[0]).putInt(row[1]);
            Arrays.stream(row).skip(2).forEach(count -> buffer.putShort((short) count));
        }
        return buffer.array();
    }

    private byte[] ascii() {
        return rows().stream().map(row -> Arrays.stream(row).mapToObj(Integer::toString).collect(Collectors.joining(",", "", NEW_LINE)))
                .collect(Collectors.joining()).getBytes(StandardCharsets.US_ASCII);
    }
}
