package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Analog;
import com.powsybl.faultlocation.comtrade.Configuration.Format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/** Decodes BINARY, BINARY32 and FLOAT32 samples, a block at a time. */
final class BinaryDecoder {

    /** Small enough to stay in the processor's cache while each channel is taken from it. */
    private static final int BLOCK_BYTES = 65_536;
    private static final int NO_STAMP = 0xFFFFFFFF;
    private static final int END_OF_FILE_MARKS = 0x1A1A1A1A;
    private static final double WORD = 65_536;

    private BinaryDecoder() {
    }

    static SampleTable decode(Configuration configuration, int[] channels, int[] status, InputStream in, long size) throws IOException {
        int widest = BinaryLayout.stride(configuration, Format.BINARY32) + BinaryLayout.STATUS_SLACK;
        byte[] block = new byte[(int) Math.min(size, Math.max(BLOCK_BYTES, BinaryLayout.PROOF * widest))];
        int filled = in.readNBytes(block, 0, block.length);
        BinaryLayout declared = BinaryLayout.find(configuration, ByteBuffer.wrap(block, 0, filled), size);
        ByteBuffer bytes = ByteBuffer.wrap(block).order(declared.order());
        BinaryLayout layout = declared.withTrueFormat(ByteBuffer.wrap(block, 0, filled).order(declared.order()), configuration.analogs());
        int stride = layout.stride();
        SampleTable table = new SampleTable(channels.length, status.length);
        table.words = layout.format() == Format.BINARY;
        int statusOffset = BinaryLayout.HEADER_BYTES + configuration.analogs().size() * BinaryLayout.width(layout.format());
        if (layout.format() != declared.format()) {
            table.defects.add("The samples are declared " + declared.format() + ", but are " + layout.format() + " and are read as such.");
        }
        table.resize(size / stride);
        while (filled >= stride && table.count < table.capacity()) {
            int rows = Math.min(filled / stride, table.capacity() - table.count);
            readHeaders(bytes, stride, rows, table);
            for (int c = 0; c < channels.length; c++) {
                int offset = BinaryLayout.HEADER_BYTES + channels[c] * BinaryLayout.width(layout.format());
                readColumn(bytes, layout, offset, table.values[c], table.count, rows);
            }
            for (int s = 0; s < status.length; s++) {
                readStatus(bytes, layout, statusOffset, status[s], table.status.get(s), table.count, rows);
            }
            table.count += rows;
            int rest = filled - rows * stride;
            System.arraycopy(block, rows * stride, block, 0, rest);
            filled = rest + in.readNBytes(block, rest, block.length - rest);
        }
        dropTrailingBytes(table, configuration.sampling().lastEnd());
        for (int c = 0; c < channels.length && table.words; c++) {
            restoreUnsigned(configuration.analogs().get(channels[c]), table.values[c], table.count);
        }
        return table;
    }

    private static void readHeaders(ByteBuffer bytes, int stride, int rows, SampleTable table) {
        for (int i = 0; i < rows; i++) {
            table.numbers[table.count + i] = bytes.getInt(i * stride);
            int stamp = bytes.getInt(i * stride + Integer.BYTES);
            table.stamps[table.count + i] = stamp == NO_STAMP ? Double.NaN : Integer.toUnsignedLong(stamp);
        }
    }

    /** The least value of each format marks a missing sample. */
    private static void readColumn(ByteBuffer bytes, BinaryLayout layout, int offset, double[] column, int from, int rows) {
        int stride = layout.stride();
        if (layout.format() == Format.BINARY) {
            for (int i = 0; i < rows; i++) {
                short value = bytes.getShort(offset + i * stride);
                column[from + i] = value == Short.MIN_VALUE ? Double.NaN : value;
            }
        } else if (layout.format() == Format.BINARY32) {
            for (int i = 0; i < rows; i++) {
                int value = bytes.getInt(offset + i * stride);
                column[from + i] = value == Integer.MIN_VALUE ? Double.NaN : value;
            }
        } else {
            for (int i = 0; i < rows; i++) {
                float value = bytes.getFloat(offset + i * stride);
                column[from + i] = Math.abs(value) < 3.4e38f ? value : Double.NaN;
            }
        }
    }

    /** The first status channel is the lowest bit of the first word. In little-endian data the size of the words makes no difference. */
    private static void readStatus(ByteBuffer bytes, BinaryLayout layout, int offset, int channel, BitSet on, int from, int rows) {
        int at = offset + (layout.order() == ByteOrder.BIG_ENDIAN ? channel / Byte.SIZE ^ 1 : channel / Byte.SIZE);
        int bit = 1 << channel % Byte.SIZE;
        for (int i = 0; i < rows; i++) {
            if ((bytes.get(at + i * layout.stride()) & bit) != 0) {
                on.set(from + i);
            }
        }
    }

    /** Padding, and all that follows lost bytes, is not numbered in sequence. */
    private static void dropTrailingBytes(SampleTable table, long declared) {
        int[] numbers = table.numbers;
        while (table.count > 0 && numbers[table.count - 1] == END_OF_FILE_MARKS) {
            table.count--;
        }
        if (table.count < 3 || numbers[1] != numbers[0] + 1 || numbers[2] != numbers[1] + 1) {
            return;
        }
        int end = table.count;
        boolean increasing = true;
        while (numbers[end - 1] != numbers[end - 2] + 1 || numbers[end - 2] != numbers[end - 3] + 1) {
            increasing &= numbers[end - 1] > numbers[end - 2];
            end--;
        }
        if (end < table.count && !(increasing && table.count <= declared)) {
            // Where bytes were lost, the last sample with a right number has already lost them.
            boolean padding = end >= declared || numbers[end] == 0 && numbers[table.count - 1] == 0;
            table.count = padding ? end : end - 1;
        }
    }

    /** Some writers store 0 to 65535, and others only declare that range. A waveform is smoother when it is read the right way. */
    private static void restoreUnsigned(Analog analog, double[] values, int count) {
        if (!(analog.min() >= 0 && analog.max() > Short.MAX_VALUE && analog.max() < WORD)) {
            return;
        }
        double excess = 0;
        for (int i = 1; i < count; i++) {
            if (!Double.isNaN(values[i] - values[i - 1])) {
                excess += Math.abs(unsigned(values[i]) - unsigned(values[i - 1])) - Math.abs(values[i] - values[i - 1]);
            }
        }
        for (int i = 0; i < count && excess <= 0; i++) {
            values[i] = unsigned(values[i]);
        }
    }

    private static double unsigned(double signed) {
        return Double.isNaN(signed) ? WORD / 2 : signed < 0 ? signed + WORD : signed;
    }
}
