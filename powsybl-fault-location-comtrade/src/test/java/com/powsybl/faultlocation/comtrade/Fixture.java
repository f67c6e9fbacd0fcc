package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.comtrade.internal.files.Content;
import com.powsybl.faultlocation.comtrade.internal.files.NamedFile;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Samples;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small record as the standard describes it. Tests change its fields to make it odd. */
final class Fixture {

    String identity = "North,DFR 1,1999";
    String counts = "3,2A,1D";
    String voltage = "1,VA,A,Line 1,kV,0.5,10,0,-32767,32767,400000,100,P";
    String current = "2,IA,A,Line 1,A,-0.25,0,400,-32767,32767,2000,5,S";
    String status = "1,TRIP,,,0";
    String frequency = "50";
    String rates = "1\r\n1000,40";
    String start = "04/03/2026,01:02:03.456789";
    String trigger = "04/03/2026,01:02:03.476789";
    String format = "ASCII";
    String multiplier = "1";
    int count = 40;
    IntUnaryOperator number = i -> i + 1;
    IntToLongFunction stamp = i -> 1000L * i;
    IntUnaryOperator stored = Fixture::wave;
    /** The status channels at each sample, the first in the lowest bit. */
    IntUnaryOperator bits = i -> 0;
    int statusCount = 1;
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    int statusBytes = 2;

    /** Bytes in memory. */
    record Bytes(byte[] bytes) implements Content {

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }

    static Fixture of(String format) {
        Fixture fixture = new Fixture();
        fixture.format = format;
        return fixture;
    }

    static int wave(int sample) {
        return (int) Math.round(20_000 * Math.sin(0.314 * sample));
    }

    /** What the first channel must read as. */
    static double[] volts(int count) {
        return IntStream.range(0, count).mapToDouble(i -> 0.5 * wave(i) + 10).toArray();
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> files, Charset names) {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive, names)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return archive.toByteArray();
    }

    static RecordEntry entry(byte[] configuration, byte[] data) {
        try {
            return ComtradeEntry.ofPair(new NamedFile("a.cfg", new Bytes(configuration)), new NamedFile("a.dat", new Bytes(data)),
                    TextDecoder.DETECTING);
        } catch (IOException e) {
            throw new RecordException("a.cfg: " + e.getMessage(), e);
        }
    }

    String configuration() {
        return String.join("\r\n", identity, counts, voltage, current, status, frequency, rates, start, trigger, format, multiplier, "");
    }

    String text() {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < count; i++) {
            rows.append(number.applyAsInt(i) + "," + stamp.applyAsLong(i) + "," + stored.applyAsInt(i) + "," + i);
            for (int s = 0; s < statusCount; s++) {
                rows.append("," + (bits.applyAsInt(i) >> s & 1));
            }
            rows.append("\r\n");
        }
        return rows.toString();
    }

    byte[] data() {
        if ("ASCII".equals(format)) {
            return bytes(text());
        }
        ByteBuffer rows = ByteBuffer.allocate(count * (8 + ("BINARY".equals(format) ? 4 : 8) + statusBytes)).order(order);
        for (int i = 0; i < count; i++) {
            rows.putInt(number.applyAsInt(i)).putInt((int) stamp.applyAsLong(i));
            switch (format) {
                case "BINARY" -> rows.putShort((short) stored.applyAsInt(i)).putShort((short) i);
                case "BINARY32" -> rows.putInt(stored.applyAsInt(i)).putInt(i);
                default -> rows.putFloat(stored.applyAsInt(i)).putFloat(i);
            }
            int word = bits.applyAsInt(i);
            rows.put(ByteBuffer.allocate(statusBytes + Integer.BYTES).order(order).putShort((short) word).putShort((short) (word >> Short.SIZE))
                    .array(), 0, statusBytes);
        }
        return rows.array();
    }

    byte[] combined() {
        return join(bytes("--- file type: CFG ---\r\n" + configuration() + "0,0\r\nF,0\r\n--- file type: INF ---\r\n--- file type: HDR ---\r\n"
                + "A note\r\n--- file type: DAT " + format + ("ASCII".equals(format) ? "" : ": " + data().length) + " ---\r\n"), data());
    }

    byte[] zipped() {
        return zip(Map.of("a.cfg", bytes(configuration()), "a.dat", data()), StandardCharsets.UTF_8);
    }

    RecordEntry entry() {
        return entry(bytes(configuration()), data());
    }

    Samples read() {
        return read(data());
    }

    Samples read(byte[] data) {
        return entry(bytes(configuration()), data).open().read(0, 1);
    }
}
