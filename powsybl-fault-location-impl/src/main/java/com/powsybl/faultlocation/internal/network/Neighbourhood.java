package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.math.ComplexMatrix;
import com.powsybl.faultlocation.internal.sequence.GridBus;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.faultlocation.internal.sequence.Impedances;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import com.powsybl.faultlocation.internal.sequence.Shunts;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The grid reduced to the buses around one fault. The block of the impedance matrix at those buses is inverted, which leaves everything else as
 * admittances among them. Buses are known by their places here.
 */
final class Neighbourhood {

    /** A guessed source is right to this share, and a stated one to this, since it changes as the fault goes on. */
    private static final double GUESS_SIGMA = 0.6;
    private static final double STATED_SIGMA = 0.15;

    /** A placeholder may be off several times. */
    private static final double PLACEHOLDER_SIGMA = 1.3;

    /** What the rest of the grid draws is the sum of many guesses. What it passes on between two buses is mostly lines. */
    private static final double OUTSIDE_SIGMA = 0.25;
    private static final double TRANSFER_SIGMA = 0.08;

    /** A load is not the impedance that its power suggests, and the file's power is not that of the moment. */
    private static final double LOAD_SIGMA = 0.4;

    /** The MVA that any busbar may have beside its model, and any junction, from its lines' charging. */
    private static final double BUSBAR_MVA = 50;
    private static final double JUNCTION_MVA = 2;

    /** Less is known of the earthing than of the sources, by this factor. */
    private static final double EARTHING_FACTOR = 1.5;

    private final List<GridBus> buses;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final List<GridLine> lines;
    private final ComplexMatrix[] impedances = new ComplexMatrix[3];
    private final ComplexMatrix[] admittances = new ComplexMatrix[3];
    private final Doubt[][] doubts = new Doubt[3][];

    /**
     * What may be wrong with the admittance from one bus to earth.
     *
     * @param siemens those that are in doubt. They may be any multiple of this, but not less than nothing
     * @param sigma the standard deviation of that multiple's logarithm
     * @param angleSigma that of their angle, in radians
     * @param outward the siemens of all that leads from the bus out of the neighbourhood
     */
    record Doubt(double siemens, double sigma, double angleSigma, double outward) {
    }

    /** @param near the number of a bus near the fault, which shows roughly how the changes are spread */
    Neighbourhood(SequenceNetworks networks, Rows rows, Collection<Integer> numbers, int near) {
        buses = numbers.stream().distinct().sorted().map(networks::bus).toList();
        buses.forEach(bus -> places.put(bus.number(), places.size()));
        lines = buses.stream().flatMap(bus -> networks.linesAt(bus.number()).stream().filter(line -> line.bus1() == bus.number()))
                .filter(line -> places.containsKey(line.bus2())).toList();
        for (int sequence = 0; sequence < 3; sequence++) {
            impedances[sequence] = new ComplexMatrix(size());
            for (int i = 0; i < size(); i++) {
                Impedances.Row row = rows.get(sequence, buses.get(i).number());
                for (int j = 0; j < size(); j++) {
                    impedances[sequence].add(i, j, row.get(buses.get(j).number()));
                }
            }
            admittances[sequence] = impedances[sequence].inverse();
            doubts[sequence] = doubts(sequence, place(near));
        }
    }

    private Doubt[] doubts(int sequence, int near) {
        ComplexMatrix outside = admittances[sequence].copy();
        for (GridLine line : lines) {
            outside.connect(place(line.bus1()), place(line.bus2()), line.admittance(sequence).negate());
            for (TwoSides side : line.isClosed() ? TwoSides.values() : new TwoSides[0]) {
                outside.add(place(line.bus(side)), place(line.bus(side)), line.pi(sequence).shunt(side).negate());
            }
        }
        Complex[] drawn = outside.times(k -> new Complex(buses.get(k).phaseVoltage()));
        double[] sags = IntStream.range(0, size()).mapToDouble(k -> impedances[sequence].get(k, near).abs() / buses.get(k).phaseVoltage()).toArray();
        return IntStream.range(0, size()).mapToObj(k -> {
            GridBus bus = buses.get(k);
            double passed = IntStream.range(0, size()).filter(j -> sags[j] != sags[k]).mapToDouble(j -> outside.get(k, j).abs()
                    * buses.get(j).phaseVoltage() / bus.phaseVoltage() * Math.abs(sags[j] - sags[k]) / Math.max(sags[j], sags[k])).sum();
            Complex own = bus.shunts().total(sequence);
            return doubt(bus, sequence, drawn[k].divide(bus.phaseVoltage()).subtract(own).abs(), passed, outside.get(k, k).subtract(own).abs());
        }).toArray(Doubt[]::new);
    }

    private static Doubt doubt(GridBus bus, int sequence, double drawn, double passed, double outward) {
        Shunts shunts = bus.shunts();
        double guessed = shunts.guessed().get(sequence).abs();
        double stated = shunts.stated().get(sequence).abs();
        double loose = (sequence == 0 ? 3 : 1) * bus.siemens(bus.junction() ? JUNCTION_MVA : BUSBAR_MVA) + shunts.unmodelled() / 2
                + LOAD_SIGMA * shunts.fixed().get(sequence).abs() + (sequence == 0 ? 2 : 1) * TRANSFER_SIGMA * passed;
        double sources = (sequence == 0 ? EARTHING_FACTOR : 1) * (GUESS_SIGMA * guessed + STATED_SIGMA * stated + OUTSIDE_SIGMA * drawn);
        double siemens = guessed + stated + drawn + 2 * loose;
        return new Doubt(siemens, bus.sources() != GridBus.Sources.RATED ? PLACEHOLDER_SIGMA : (sources + loose) / siemens, (sources / 4 + loose / 2)
                / siemens,
                outward);
    }

    int size() {
        return buses.size();
    }

    GridBus bus(int place) {
        return buses.get(place);
    }

    List<GridBus> buses() {
        return buses;
    }

    /** The place of a bus, by its number in the sequence networks. */
    int place(int number) {
        return places.get(number);
    }

    /** The lines between its buses, open ones too. */
    List<GridLine> lines() {
        return lines;
    }

    ComplexMatrix impedances(int sequence) {
        return impedances[sequence];
    }

    ComplexMatrix admittances(int sequence) {
        return admittances[sequence];
    }

    Doubt doubt(int sequence, int place) {
        return doubts[sequence][place];
    }
}
