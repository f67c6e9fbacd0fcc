package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The feeders of one bus that show the same voltages. Those put them on one time base, on which the voltage before the fault has the angle zero.
 * A feeder without voltages is a station by itself.
 *
 * @param bus its number in the sequence networks
 * @param voltages those of the feeder with the most fault current, or none
 */
record Station(int bus, Channels voltages, List<Feeder> feeders, List<String> records) {

    /** Two feeders of one busbar have the same voltages to this share of the nominal one, whatever their transformers and their windows. */
    private static final double SAME_VOLTAGES = 0.03;

    /** Two windows of one steady channel agree to this share, which two transformers seldom do in all three phases. */
    private static final double SAME_CHANNELS = 0.001;

    /** Ohms. A current times this compares with a voltage, as across an ordinary line or source. */
    static final double USUAL_IMPEDANCE = 20;

    /**
     * The currents into a line at one side.
     *
     * @param drift the share by which the voltages' change in its window differs from that in the station's
     */
    record Feeder(GridLine line, TwoSides side, Channels currents, double drift) {
    }

    /** The stations of some readings, the one with the deepest sag first. */
    static List<Station> of(SequenceNetworks networks, List<Reading> readings) {
        List<Station> stations = new ArrayList<>();
        readings.stream().sorted(Comparator.comparingDouble((Reading one) -> -change(one.currents())).thenComparing(Reading::lineId))
                .flatMap(reading -> networks.line(reading.lineId()).map(line -> of(line, reading)).stream()).forEach(station -> {
                    double tolerance = SAME_VOLTAGES * networks.bus(station.bus).phaseVoltage();
                    IntStream.range(0, stations.size()).filter(k -> stations.get(k).hasVoltagesOf(station, tolerance)).findFirst()
                            .ifPresentOrElse(k -> stations.set(k, stations.get(k).with(station)), () -> stations.add(station));
                });
        List<Station> all = List.copyOf(stations);
        stations.removeIf(station -> all.stream().anyMatch(station::isOutvotedBy));
        stations.sort(Comparator.comparingDouble(station -> -station.sag() / networks.bus(station.bus).phaseVoltage()));
        return stations;
    }

    private static Station of(GridLine line, Reading reading) {
        Channels voltages = reading.voltages();
        Complex turn = !voltages.isPresent() ? Complex.ONE : ComplexUtils.polar2Complex(1,
                -(voltages.hasPreFault() ? voltages.preFaultSequences() : voltages.faultSequences()).positive().getArgument());
        return new Station(line.bus(reading.side()), voltages.times(turn),
                reading.currents().isPresent() ? List.of(new Feeder(line, reading.side(), reading.currents().times(turn), 0)) : List.of(),
                List.of(reading.record()));
    }

    private boolean hasVoltagesOf(Station other, double tolerance) {
        return bus == other.bus && voltages.isPresent() && other.voltages.isPresent() && voltages.hasPreFault() == other.voltages.hasPreFault()
                && (voltages.faultSequences().minus(other.voltages.faultSequences()).largestPhase() < tolerance || hasChannelsOf(other));
    }

    /** One record may give each circuit another window of the fault, but before the fault its channels show one voltage. */
    private boolean hasChannelsOf(Station other) {
        return isTimed() && records.containsAll(other.records)
                && voltages.preFaultSequences().minus(other.voltages.preFaultSequences()).largestPhase() < SAME_CHANNELS
                * voltages.preFaultSequences().positive().abs();
    }

    /** One record has one voltage for a bus. A feeder that shows another was cut at another change than the rest, and is left out. */
    private boolean isOutvotedBy(Station other) {
        return bus == other.bus && voltages.isPresent() && other.voltages.isPresent() && other.records.containsAll(records)
                && (other.feeders.size() > feeders.size() || other.feeders.size() == feeders.size() && other.largestCurrent() > largestCurrent());
    }

    private Station with(Station other) {
        double drift = voltages.superimposed().minus(other.voltages.superimposed()).aerialNorm() / Math.max(voltages.noise(), change(voltages));
        return new Station(bus, voltages, Stream.concat(feeders.stream(), other.feeders.stream()
                .map(feeder -> new Feeder(feeder.line, feeder.side, feeder.currents, drift))).toList(),
                Stream.concat(records.stream(), other.records.stream()).distinct().toList());
    }

    /** What the fault added to its voltages, or else to its currents. */
    Sequences seen() {
        return (voltages.isPresent() ? voltages : feeders.get(0).currents()).superimposed();
    }

    /** Whether its time base is tied to the grid's voltage before the fault. */
    boolean isTimed() {
        return voltages.hasPreFault();
    }

    /** The volts by which the fault changed its voltage, or else about as much from its currents. */
    double sag() {
        return voltages.isPresent() ? change(voltages) : USUAL_IMPEDANCE * largestCurrent();
    }

    /** The most that the fault added to a feeder, in amperes. */
    double largestCurrent() {
        return feeders.stream().mapToDouble(feeder -> change(feeder.currents)).max().orElse(0);
    }

    static double change(Channels channels) {
        return channels.isPresent() ? Math.hypot(channels.superimposed().aerialNorm(), channels.superimposed().zero().abs()) : 0;
    }
}
