package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The columns that a decoder fills: sample numbers, time stamps, and the stored values of the channels asked for. */
final class SampleTable {

    /** The share of the heap that one record may take: its other end and the analysis need room too. */
    private static final double HEAP_SHARE = 0.5;

    int[] numbers = new int[0];
    /** NaN where there is none. */
    double[] stamps = new double[0];
    /** NaN where a sample is missing. */
    final double[][] values;
    /** For each status channel asked for, the samples at which it is on. */
    final List<BitSet> status;
    /** Whether the values were 16-bit words. */
    boolean words;
    int count;
    final List<String> defects = new ArrayList<>();

    SampleTable(int channels, int statusChannels) {
        values = new double[channels][0];
        status = Stream.generate(BitSet::new).limit(statusChannels).toList();
    }

    int capacity() {
        return numbers.length;
    }

    /** Makes room for exactly this many samples. */
    void resize(long capacity) throws FormatException {
        if (capacity == numbers.length) {
            return;
        }
        if (capacity > Limits.SAMPLES) {
            throw new FormatException("holds more samples than the limit of " + Limits.SAMPLES);
        }
        // Beside the values: the numbers, the stamps, and the times that are made of them.
        long bytes = capacity * (Integer.BYTES + Double.BYTES * (2L + values.length));
        if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            throw new FormatException(capacity + " samples of " + values.length + " channels need " + bytes / Limits.MEGABYTE
                    + " MB, more than half of Java's heap; give it more with -Xmx");
        }
        numbers = Arrays.copyOf(numbers, (int) capacity);
        stamps = Arrays.copyOf(stamps, (int) capacity);
        for (int c = 0; c < values.length; c++) {
            values[c] = Arrays.copyOf(values[c], (int) capacity);
        }
    }
}
