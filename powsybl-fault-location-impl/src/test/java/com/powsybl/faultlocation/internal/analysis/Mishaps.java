package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.signal.Waveforms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What goes wrong between a line and its record. */
final class Mishaps {

    private Mishaps() {
    }

    static Waveforms with(Waveforms record, List<Waveforms.Trace> voltages, List<Waveforms.Trace> currents) {
        return new Waveforms(record.start(), record.nominalFrequency(), record.times(), voltages, currents, record.warnings());
    }

    /** Changes the channels with these names. */
    static UnaryOperator<Waveforms> change(UnaryOperator<double[]> change, String... names) {
        UnaryOperator<List<Waveforms.Trace>> each = traces -> traces.stream().map(trace -> List.of(names).contains(trace.name())
                ? new Waveforms.Trace(trace.name(), change.apply(trace.values().clone()), trace.skew()) : trace).toList();
        return record -> with(record, each.apply(record.voltages()), each.apply(record.currents()));
    }

    static UnaryOperator<Waveforms> scale(double factor, String... names) {
        return change(values -> Arrays.stream(values).map(value -> factor * value).toArray(), names);
    }

    /** Leaves nothing of a channel but noise. */
    static UnaryOperator<Waveforms> lose(String name) {
        return change(values -> {
            double sigma = Arrays.stream(values).limit(20).map(Math::abs).max().orElseThrow() / 1000;
            return new Random(1).doubles(values.length, -sigma, sigma).toArray();
        }, name);
    }

    /** Marks samples of every channel as missing, by their index and value. */
    static UnaryOperator<Waveforms> drop(BiPredicate<Integer, Double> missing) {
        return change(values -> IntStream.range(0, values.length).mapToDouble(i -> missing.test(i, values[i]) ? Double.NaN : values[i]).toArray(),
                "VA", "VB", "VC", "IA", "IB", "IC");
    }

    /** Records the phases in other orders, such as "ACB". */
    static UnaryOperator<Waveforms> rewire(String voltages, String currents) {
        return record -> with(record, voltages.chars().mapToObj(phase -> record.voltages().get(phase - 'A')).toList(),
                currents.chars().mapToObj(phase -> record.currents().get(phase - 'A')).toList());
    }

    static Waveforms currentsOnly(Waveforms record) {
        return with(record, List.of(), record.currents());
    }

    /** A core that delivers nothing while its flux is at the knee, which is a share of the flux that it would need. */
    static UnaryOperator<Waveforms> saturate(double share, String name) {
        return change(values -> {
            double[] needed = values.clone();
            Arrays.parallelPrefix(needed, Double::sum);
            double knee = share * Arrays.stream(needed).map(Math::abs).max().orElseThrow();
            double flux = 0;
            for (int i = 0; i < values.length; i++) {
                double next = Math.max(-knee, Math.min(knee, flux + values[i]));
                values[i] = next - flux;
                flux = next;
            }
            return values;
        }, name);
    }

    /** One record's samples up to a time from its start, and another's from there on. */
    static Waveforms splice(Waveforms first, Waveforms second, double time) {
        int count = (int) Arrays.stream(second.times()).filter(t -> t < time).count();
        BinaryOperator<List<Waveforms.Trace>> join = (early, late) -> IntStream.range(0, 3).mapToObj(phase -> {
            double[] values = late.get(phase).values().clone();
            System.arraycopy(early.get(phase).values(), 0, values, 0, count);
            return new Waveforms.Trace(late.get(phase).name(), values, 0);
        }).toList();
        return with(second, join.apply(first.voltages(), second.voltages()), join.apply(first.currents(), second.currents()));
    }

    /** The model with every impedance and admittance multiplied by a factor. */
    static LineModel scaled(LineModel model, double series, double shunt) {
        return withSections(model, s -> new LineSection(s.share(), s.z1().multiply(series), s.y1().multiply(shunt),
                s.z0().map(z -> z.multiply(series)), s.y0().map(y -> y.multiply(shunt))));
    }

    static LineModel withSections(LineModel model, UnaryOperator<LineSection> change) {
        return new LineModel(model.id(), model.nominalVoltage(), model.lengthKm(), model.sections().stream().map(change).toList(),
                model.parallelCircuit(), Optional.empty());
    }
}
