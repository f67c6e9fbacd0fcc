package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A through fault's phasors as the text that is stored with its event. Semicolons part the frequency ratio and the terminals. Commas part a
 * terminal's voltages before and during the fault, and its currents likewise. Each of these is empty, or has the real part, the imaginary
 * part and the standard deviation of phase A, B and C.
 */
public final class StoredPhasors {

    private static final int NUMBERS_PER_PHASOR = 3;
    private static final int PHASES = 3;

    private StoredPhasors() {
    }

    public static String text(ThroughFault fault) {
        return fault.frequencyRatio() + ";" + fault.terminals().stream().map(end -> Stream.of(end.voltages(), end.currents())
                .map(channels -> text(channels.preFault()) + "," + text(channels.fault())).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
    }

    private static String text(List<Phasor> phases) {
        return phases.stream().map(phasor -> phasor.value().getReal() + " " + phasor.value().getImaginary() + " " + phasor.sigma())
                .collect(Collectors.joining(" "));
    }

    /**
     * Reads the text back.
     *
     * @throws IllegalArgumentException if it is damaged
     */
    public static ThroughFault parse(String text, int terminals) {
        String[] parts = split(text, ";", 1 + terminals);
        double frequencyRatio = number(parts[0]);
        if (frequencyRatio <= 0) {
            throw new IllegalArgumentException("the frequency ratio is not above zero");
        }
        return new ThroughFault(Stream.of(parts).skip(1).map(terminal -> split(terminal, ",", 4))
                .map(lists -> new EndMeasurement(channels(lists[0], lists[1]), channels(lists[2], lists[3]))).toList(), frequencyRatio);
    }

    private static Channels channels(String preFault, String fault) {
        return new Channels(preFault.isEmpty() ? List.of() : phases(preFault), phases(fault));
    }

    private static List<Phasor> phases(String text) {
        double[] numbers = Stream.of(split(text, " ", PHASES * NUMBERS_PER_PHASOR)).mapToDouble(StoredPhasors::number).toArray();
        return IntStream.range(0, PHASES).map(phase -> phase * NUMBERS_PER_PHASOR)
                .mapToObj(k -> new Phasor(new Complex(numbers[k], numbers[k + 1]), numbers[k + 2])).toList();
    }

    private static String[] split(String text, String separator, int count) {
        String[] parts = text.split(separator, -1);
        if (parts.length != count) {
            throw new IllegalArgumentException("a list has " + parts.length + " parts, and not " + count);
        }
        return parts;
    }

    private static double number(String text) {
        double number = NumberUtils.toDouble(text, Double.NaN);
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("a value is not a number");
        }
        return number;
    }
}
