package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Format;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * How binary samples are laid out: a number and a time stamp of 4 bytes each, the analog values, and the status bits in words of 16.
 * A wrong layout would turn into plausible noise, so the declared one is held against the sample numbers.
 *
 * @param stride bytes from one sample to the next
 */
record BinaryLayout(Format format, int stride, ByteOrder order) {

    static final int HEADER_BYTES = 8;
    /** Consecutive numbers that prove a layout. */
    static final int PROOF = 4;
    /** How far a device's packing of the status bits may be from the standard's. */
    static final int STATUS_SLACK = 4;
    /** The sizes of measured values, from rounding noise to watts. */
    private static final float LEAST_FLOAT = 1e-18f;
    private static final float MOST_FLOAT = 1e12f;
    /** About a cycle, so that a waveform has crossed zero. */
    private static final int LEAST_VALUES = 16;
    private static final int ENOUGH_VALUES = 256;

    static int width(Format format) {
        return format == Format.BINARY ? Short.BYTES : Integer.BYTES;
    }

    static int stride(Configuration configuration, Format format) {
        return HEADER_BYTES + width(format) * configuration.analogs().size() + 2 * ((configuration.statusCount() + 15) / 16);
    }

    static boolean beginsWithFirstSample(byte[] b) {
        return b.length >= HEADER_BYTES && (b[0] == 0 || b[0] == 1) && b[1] == 0 && b[2] == 0 && b[3] == 0;
    }

    /** @param head the first bytes of the data */
    static BinaryLayout find(Configuration configuration, ByteBuffer head, long size) throws FormatException {
        Format format = configuration.format() == null || configuration.format() == Format.ASCII ? Format.BINARY : configuration.format();
        int declared = stride(configuration, format);
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            if (isNumbered(head.order(order), declared)) {
                return new BinaryLayout(format, declared, order);
            }
        }
        head.order(ByteOrder.LITTLE_ENDIAN);
        int analogEnd = HEADER_BYTES + width(format) * configuration.analogs().size();
        int statusBytes = declared - analogEnd;
        // Status bits in bytes, in words of 32, or as one spare word.
        for (int bytes : new int[] {(configuration.statusCount() + 7) / 8, (statusBytes + 3) / 4 * 4, configuration.statusCount() / 16 * 2 + 2}) {
            if (isNumbered(head, analogEnd + bytes)) {
                return new BinaryLayout(format, analogEnd + bytes, ByteOrder.LITTLE_ENDIAN);
            }
        }
        long count = size / declared;
        boolean sizeFits = Math.abs(count - configuration.sampling().lastEnd()) <= 1 || count == configuration.sampling().summedEnds();
        int actual = HEADER_BYTES;
        while (actual < head.limit() / (PROOF - 1) && !isNumbered(head, actual)) {
            actual++;
        }
        boolean numbered = isNumbered(head, actual);
        // Some devices number in larger steps, or not at all.
        boolean steady = head.limit() < PROOF * declared
                || head.getInt(declared) - head.getInt(0) == head.getInt(3 * declared) - head.getInt(2 * declared)
                && head.getInt(0) >= 0 && head.getInt(0) <= 1;
        if (numbered && actual % declared != 0 || !sizeFits && (numbered || !steady)) {
            throw new FormatException("the data do not fit the configuration, whose " + format + " samples have " + declared + " bytes: "
                    + (numbered ? "the data's have " + actual : "neither the sample numbers nor the size of " + size + " bytes agree with it"));
        }
        return new BinaryLayout(format, declared, ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * BINARY32 and FLOAT32 samples have one size, so only the values tell them apart. Read as floats, small integers are subnormal
     * or no numbers. Read as integers, floats are all huge, and beyond a declared range that leaves bits unused.
     */
    BinaryLayout withTrueFormat(ByteBuffer head, List<Configuration.Analog> analogs) {
        int values = 0;
        int floats = 0;
        int subnormal = 0;
        for (int row = 0; format != Format.BINARY && row + stride <= head.limit() && values < ENOUGH_VALUES; row += stride) {
            for (int c = 0; c < analogs.size(); c++) {
                int at = row + HEADER_BYTES + c * Float.BYTES;
                float size = Math.abs(head.getFloat(at));
                boolean beyond = head.getInt(at) > analogs.get(c).max() || head.getInt(at) < analogs.get(c).min();
                values += size == 0 ? 0 : 1;
                floats += size > LEAST_FLOAT && size < MOST_FLOAT && (beyond || format == Format.FLOAT32) ? 1 : 0;
                subnormal += size > 0 && size < Float.MIN_NORMAL ? 1 : 0;
            }
        }
        if (format == Format.FLOAT32 && subnormal > 0 && floats == 0) {
            return new BinaryLayout(Format.BINARY32, stride, order);
        }
        return format == Format.BINARY32 && floats >= LEAST_VALUES && floats == values ? new BinaryLayout(Format.FLOAT32, stride, order) : this;
    }

    private static boolean isNumbered(ByteBuffer head, int stride) {
        if ((PROOF - 1L) * stride + Integer.BYTES > head.limit()) {
            return false;
        }
        for (int i = 1; i < PROOF; i++) {
            if (head.getInt(i * stride) != head.getInt(0) + i) {
                return false;
            }
        }
        return true;
    }
}
