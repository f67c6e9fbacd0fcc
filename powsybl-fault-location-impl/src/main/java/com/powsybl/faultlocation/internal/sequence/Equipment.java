package com.powsybl.faultlocation.internal.sequence;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Collects what a network has in service, by the ids of its buses and in any order, and guesses what it does not state. The guesses need only be
 * of the right size, since the records measure the sources, and the fit corrects them.
 */
public final class Equipment {

    /** A machine's short-circuit MVA for each MW, with its step-up transformer: that on a transmission bus, and that of its earthed neutral. */
    private static final double MACHINE_WITH_TRANSFORMER = 3.5;
    private static final double STEP_UP_EARTHING = 8;

    /** The same at the machine's own terminals, which have less than these volts. */
    private static final double MACHINE_ALONE = 5.5;
    private static final double HIGHEST_MACHINE_VOLTAGE = 35e3;

    /** No one machine feeds more amperes into a transmission grid. A generator that would stands for a whole grid, or has a mock rating. */
    private static final double LARGEST_INFEED = 12_000;

    /** No converter station has more MVA. */
    private static final double LARGEST_CONVERTER = 2000;

    /** The MVA that motors and small machines behind a load feed, and that its transformers' neutrals draw. */
    private static final double LOAD_INFEED = 80;
    private static final double LOAD_EARTHING = 200;

    /** The MVA that a transformer's tertiary or its core draws in the zero sequence. */
    private static final double TRANSFORMER_EARTHING = 300;

    /** The ohms of the grid behind an interconnector. */
    private static final double ABROAD = 30;

    private final Map<String, Node> nodes = new TreeMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Transformer> transformers = new ArrayList<>();

    /** A bus, with what has been put on it. */
    static final class Node {

        private final double volts;
        private final Optional<Complex> voltage;
        private final boolean junction;
        private final Set<String> flaws = new TreeSet<>();
        private Shunts shunts = Shunts.NONE;
        private boolean loaded;
        private boolean fed;
        private boolean unrated;
        private boolean hasMachines;

        private Node(double volts, Optional<Complex> voltage, boolean junction) {
            this.volts = volts;
            this.voltage = voltage;
            this.junction = junction;
        }

        private double siemens(double mva) {
            return 1e6 * mva / (volts * volts);
        }

        private void add(Shunts more) {
            shunts = shunts.plus(more);
        }

        /** Whether it has a source of whose strength the network says nothing. */
        boolean isUnrated() {
            return unrated;
        }

        boolean isFed() {
            return fed;
        }

        /** Its voltage in the network's state, in per unit. */
        Optional<Complex> state() {
            return voltage.map(phase -> phase.multiply(Math.sqrt(3) / volts));
        }

        GridBus toBus(int number, String id, Complex perUnit) {
            return new GridBus(number, id, volts, perUnit.multiply(volts / Math.sqrt(3)), voltage.isPresent(), junction,
                    loaded ? shunts.plus(Shunts.guess(siemens(LOAD_INFEED), siemens(LOAD_EARTHING))) : shunts, GridBus.Sources.RATED,
                    hasMachines, List.copyOf(flaws));
        }
    }

    /** A line between two buses. */
    record Line(LineModel model, String bus1, String bus2, boolean closed1, boolean closed2) {
    }

    /**
     * A bus, unless it is there already. Add it before anything on it.
     *
     * @param volts its nominal ones between phases
     * @param voltage its volts to earth, if the network has a state
     * @param junction whether it is no busbar
     */
    public void bus(String id, double volts, Optional<Complex> voltage, boolean junction) {
        nodes.computeIfAbsent(id, any -> new Node(volts, voltage, junction));
    }

    public void line(LineModel model, String bus1, String bus2, boolean closed1, boolean closed2) {
        double ohms = GridLine.Pi.of(model.positive()).series().abs();
        if (!Double.isFinite(ohms + GridLine.Pi.of(model.zero()).series().abs())) {
            flaw("line " + model.id() + " has no finite impedance, and is left out", bus1, bus2);
            return;
        }
        if (ohms <= GridLine.LEAST_IMPEDANCE) {
            flaw("line " + model.id() + " has no impedance, so no fault can be placed along it", bus1, bus2);
        }
        lines.add(new Line(model, bus1, bus2, closed1, closed2));
    }

    public void transformer(String id, Transformer transformer) {
        if (!transformer.isFinite()) {
            flaw(id + " has no finite impedance or ratio, and is left out", transformer.one().busId(), transformer.two().busId());
            return;
        }
        transformers.add(transformer);
        Node one = nodes.get(transformer.one().busId());
        Node two = nodes.get(transformer.two().busId());
        one.add(transformer.earthing(TwoSides.ONE, one.volts, two.volts));
        two.add(transformer.earthing(TwoSides.TWO, two.volts, one.volts));
        one.add(Shunts.unmodelled(transformer.shiftDoubt(TwoSides.ONE)));
        two.add(Shunts.unmodelled(transformer.shiftDoubt(TwoSides.TWO)));
        Node lower = one.volts < two.volts ? one : two;
        if (!transformer.isStated() && lower.volts > HIGHEST_MACHINE_VOLTAGE && one.volts != two.volts && !one.junction && !two.junction) {
            lower.add(Shunts.guess(0, lower.siemens(TRANSFORMER_EARTHING)));
        }
    }

    /** A running machine of some largest MW, with those of its impedances that the network states, in ohms at its bus. */
    public void machine(String busId, double megawatts, Machine stated) {
        Node node = nodes.get(busId);
        boolean alone = node.volts < HIGHEST_MACHINE_VOLTAGE;
        double rating = node.siemens(megawatts > 0 ? megawatts : 0);
        node.fed = true;
        node.hasMachines = true;
        if (stated.positive().isEmpty()
                && (rating == 0 || !alone && MACHINE_WITH_TRANSFORMER * rating * node.volts / Math.sqrt(3) > LARGEST_INFEED)) {
            node.unrated = true;
            return;
        }
        Complex positive = stated.positive().map(Complex::reciprocal).orElse(Complex.ZERO);
        Sequences known = new Sequences(stated.zero().orElse(Complex.ZERO), positive,
                stated.positive().flatMap(any -> stated.negative()).map(Complex::reciprocal).orElse(positive));
        node.add(new Shunts(Shunts.OPEN, known, Shunts.OPEN, 0));
        node.add(Shunts.guess(stated.positive().isPresent() ? 0 : rating * (alone ? MACHINE_ALONE : MACHINE_WITH_TRANSFORMER),
                stated.zero().isPresent() || alone ? 0 : rating * STEP_UP_EARTHING));
    }

    /**
     * What a network states of a machine.
     *
     * @param positive its ohms in the positive sequence
     * @param negative those in the negative sequence
     * @param zero its siemens in the zero sequence, which are none if its neutral is isolated
     */
    public record Machine(Optional<Complex> positive, Optional<Complex> negative, Optional<Complex> zero) {

        public static final Machine UNKNOWN = new Machine(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Wind, solar, a battery or a direct-current link, which holds its current within its rating. */
    public void converter(String busId, double mva) {
        Node node = nodes.get(busId);
        node.add(Shunts.unmodelled(mva > 0 ? node.siemens(Math.min(mva, LARGEST_CONVERTER)) : 0));
        node.loaded = true;
    }

    /** A load that is negative is embedded generation. One that is not known is none. */
    public void load(String busId, double megawatts, double megavars) {
        Node node = nodes.get(busId);
        if (megawatts > 0) {
            Complex y = new Complex(node.siemens(megawatts), Double.isFinite(megavars) ? -node.siemens(megavars) : 0);
            node.add(new Shunts(new Sequences(Complex.ZERO, y, y), Shunts.OPEN, Shunts.OPEN, 0));
        }
        converter(busId, -megawatts);
    }

    /** A capacitor or a reactor. Whether its neutral is earthed is not known, so it is left out of the zero sequence. */
    public void shunt(String busId, double siemens) {
        Complex y = new Complex(0, Double.isFinite(siemens) ? siemens : 0);
        nodes.get(busId).add(new Shunts(new Sequences(Complex.ZERO, y, y), Shunts.OPEN, Shunts.OPEN, 0));
    }

    /** A bus at which another operator's grid goes on. */
    public void boundary(String busId) {
        nodes.get(busId).add(Shunts.guess(1 / ABROAD, 1 / ABROAD));
        nodes.get(busId).fed = true;
    }

    /** Something that the incidents around some buses should be told. */
    public void flaw(String text, String... busIds) {
        Stream.of(busIds).forEach(id -> nodes.get(id).flaws.add(text));
    }

    /** In the order of the ids, as the next two are, so that nothing depends on the order of a network's file. */
    Map<String, Node> nodes() {
        return nodes;
    }

    List<Line> lines() {
        return lines.stream().sorted(Comparator.comparing(line -> line.model.id())).toList();
    }

    List<Transformer> transformers() {
        return transformers.stream().sorted(Comparator.comparing((Transformer one) -> one.one().busId()).thenComparing(one -> one.two().busId()))
                .toList();
    }
}
