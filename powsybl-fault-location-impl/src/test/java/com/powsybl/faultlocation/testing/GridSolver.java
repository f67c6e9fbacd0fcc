package com.powsybl.faultlocation.testing;

import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.FieldMatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A grid's steady states, by modified nodal analysis in phase quantities, with no symmetrical components and no hyperbolic functions.
 *
 * <pre>
 * bus ─ breaker ─ CT, VT ─┬─ stretch ─┬─ stretch ─┬─ VT, CT ─ breaker ─ bus
 *                     (reactor)     fault     (reactor)
 * </pre>
 *
 * The unknowns are each node's voltages, whose rows say that the currents leaving it sum to zero, and the currents of each source, breaker, bank
 * and uniform stretch of line, whose rows are that element's own equations. A stretch is the exponential of the telegrapher's equations.
 *
 * <p>A state has six channels for each of {@link TestGrid#ends}: VA, VB, VC, and IA, IB and IC into the branch. Each end has three poles.
 */
final class GridSolver {

    /** In siemens. An open pole or a bus leaks this little, so that a dead part without capacitance still has a voltage. */
    private static final double LEAKAGE = 1e-12;

    /** The varistors have settled when no protective level over its current changes by more than this. */
    private static final double SETTLED = 1e-10;
    private static final int MAX_ITERATIONS = 500;

    /** The first unknowns of an end: its bus, the node of its VTs, and its breaker's current. */
    private record Bay(int bus, int node, int current) {
    }

    /** One phase of a bank, with the unknown of its current. */
    private record BankPhase(TestBank bank, int current) {
    }

    private final TestGrid grid;
    private final double hertz;
    private final Equations fixed = new Equations();
    private final Map<String, Integer> buses = new HashMap<>();
    private final List<Bay> bays = new ArrayList<>();
    private final List<BankPhase> bankPhases = new ArrayList<>();
    private final Map<TestShortCircuit, Integer> faultNodes = new HashMap<>();

    /**
     * @param faults all that a state may have
     * @param degrees the angle at time zero of a source that does not lag
     */
    GridSolver(TestGrid grid, List<TestShortCircuit> faults, double hertz, double degrees) {
        this.grid = grid;
        this.hertz = hertz;
        for (String name : grid.buses()) {
            buses.put(name, fixed.newPhases());
            fixed.addDiagonal(bus(name), bus(name), LEAKAGE);
        }
        for (TestGrid.Branch branch : grid.all(TestGrid.Branch.class)) {
            for (TwoSides side : TwoSides.values()) {
                Bay bay = new Bay(bus(branch.bus(side)), fixed.newPhases(), fixed.newPhases());
                addCurrent(bay.current, bay.bus, bay.node);
                bays.add(bay);
            }
        }
        grid.all(TestGrid.Source.class).forEach(source -> addSource(source, degrees));
        grid.all(TestGrid.Load.class).forEach(this::addLoad);
        grid.all(TestGrid.BusReactor.class).forEach(reactor -> addReactor(bus(reactor.bus()), reactor.mvar()));
        grid.all(TestGrid.LineReactor.class).forEach(reactor -> addReactor(node(reactor.line(), reactor.side()), reactor.mvar()));
        grid.all(TestGrid.Bank.class).forEach(bank -> addBank(bank.data()));
        faults.stream().filter(fault -> fault.distance().isEmpty()).forEach(fault -> faultNodes.put(fault, bus(fault.element())));
        List<TestShortCircuit> onLines = faults.stream().filter(fault -> fault.distance().isPresent()).toList();
        Corridor.of(grid).forEach(corridor -> addCorridor(corridor, onLines));
    }

    static int currentChannel(int pole) {
        return pole / 3 * 6 + 3 + pole % 3;
    }

    /** The channels with some faults on and some poles open. */
    Complex[] solve(List<TestShortCircuit> faults, Set<Integer> openPoles) {
        Complex[] x = unknowns(faults, openPoles);
        return bays.stream().flatMap(bay -> IntStream.range(0, 6).mapToObj(k -> x[(k < 3 ? bay.node : bay.current) + k % 3])).toArray(Complex[]::new);
    }

    /** X/R of the loop that a fault closes in the whole grid: the voltage that was there, over the current that then flows. */
    double loopQuality(TestShortCircuit fault) {
        int node = faultNodes.get(fault);
        Complex[] before = unknowns(List.of(), Set.of());
        Complex[] current = fault.admittance().operate(Arrays.copyOfRange(unknowns(List.of(fault), Set.of()), node, node + 3));
        Complex power = IntStream.range(0, 3).mapToObj(k -> before[node + k].multiply(current[k].conjugate())).reduce(Complex.ZERO, Complex::add);
        return Math.abs(power.getImaginary() / power.getReal());
    }

    private Complex[] unknowns(List<TestShortCircuit> faults, Set<Integer> openPoles) {
        Equations equations = fixed.copy();
        faults.forEach(fault -> equations.add(faultNodes.get(fault), faultNodes.get(fault), fault.admittance()));
        for (int pole = 0; pole < 3 * bays.size(); pole++) {
            Bay bay = bays.get(pole / 3);
            int phase = pole % 3;
            boolean open = openPoles.contains(pole);
            // Open: I + LEAKAGE·V = 0. Closed: the bus's voltage − V = 0.
            equations.add(bay.current + phase, (open ? bay.current : bay.bus) + phase, Complex.ONE);
            equations.add(bay.current + phase, bay.node + phase, new Complex(open ? LEAKAGE : -1));
        }
        return settleBanks(equations);
    }

    /** Iterates each varistor's impedance on its current. Once they have settled, the gaps above their level fire, and the rest settle again. */
    private Complex[] settleBanks(Equations withoutBanks) {
        // For each phase, the argument of TestBank.impedance. Zero stands for a fired gap.
        double[] levels = new double[bankPhases.size()];
        Arrays.fill(levels, 1);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Equations equations = withoutBanks.copy();
            for (int k = 0; k < levels.length; k++) {
                BankPhase phase = bankPhases.get(k);
                equations.add(phase.current, phase.current, phase.bank.impedance(levels[k]).multiply(-grid.frequency() / hertz));
            }
            Complex[] x = equations.solve();
            if (!moveVaristors(levels, x) && !fireGaps(levels, x)) {
                return x;
            }
        }
        throw new IllegalStateException("The varistors do not settle");
    }

    private boolean moveVaristors(double[] levels, Complex[] x) {
        boolean moved = false;
        for (int k = 0; k < levels.length; k++) {
            BankPhase phase = bankPhases.get(k);
            double step = levels[k] == 0 ? 0 : Math.min(1, phase.bank.protectiveLevel() / x[phase.current].abs()) - levels[k];
            // Half steps, since a loop near resonance overshoots.
            levels[k] += step / 2;
            moved |= Math.abs(step) > SETTLED;
        }
        return moved;
    }

    private boolean fireGaps(double[] levels, Complex[] x) {
        int[] firing = IntStream.range(0, levels.length)
                .filter(k -> levels[k] > 0 && x[bankPhases.get(k).current].abs() > bankPhases.get(k).bank.gapLevel()).toArray();
        Arrays.stream(firing).forEach(k -> levels[k] = 0);
        return firing.length > 0;
    }

    /** V + Z·I = E, with I into the bus. */
    private void addSource(TestGrid.Source source, double degrees) {
        int current = fixed.newPhases();
        fixed.addDiagonal(bus(source.bus()), current, -1);
        fixed.addDiagonal(current, bus(source.bus()), 1);
        fixed.add(current, current, Matrices.balanced(source.z1(), source.z0()));
        double volts = source.perUnit() * grid.nominalKv() * 1e3 / Math.sqrt(3);
        for (int phase = 0; phase < 3; phase++) {
            fixed.addRight(current + phase, ComplexUtils.polar2Complex(volts, Math.toRadians(degrees - source.lagDegrees() - 120 * phase)));
        }
    }

    private void addLoad(TestGrid.Load load) {
        fixed.add(bus(load.bus()), bus(load.bus()), Matrices.balanced(admittance(load.mw(), load.mvar()), new Complex(0, -1 / load.x0())));
    }

    private void addReactor(int node, double mvar) {
        Complex y = admittance(0, mvar * grid.frequency() / hertz);
        fixed.add(node, node, Matrices.balanced(y, y));
    }

    private Complex admittance(double mw, double mvar) {
        return new Complex(mw, -mvar).divide(grid.nominalKv() * grid.nominalKv());
    }

    /** V1 − V2 − Z·I = 0, where each state adds its own Z. */
    private void addBank(TestBank bank) {
        int current = fixed.newPhases();
        addCurrent(current, node(bank.id(), TwoSides.ONE), node(bank.id(), TwoSides.TWO));
        fixed.addDiagonal(current, node(bank.id(), TwoSides.ONE), 1);
        fixed.addDiagonal(current, node(bank.id(), TwoSides.TWO), -1);
        IntStream.range(0, 3).forEach(phase -> bankPhases.add(new BankPhase(bank, current + phase)));
    }

    /** Cuts a corridor into uniform stretches, with a node at each fault. */
    private void addCorridor(Corridor corridor, List<TestShortCircuit> faults) {
        record Point(TestLine line, double place) {
        }

        Map<Point, Integer> nodes = new HashMap<>();
        for (TestLine line : corridor.lines()) {
            nodes.put(new Point(line, corridor.place(line, 0)), node(line.id(), TwoSides.ONE));
            nodes.put(new Point(line, corridor.place(line, 1)), node(line.id(), TwoSides.TWO));
        }
        NavigableSet<Double> cuts = corridor.boundaries();
        for (TestShortCircuit fault : faults) {
            TestLine line = grid.line(fault.element());
            if (corridor.lines().contains(line)) {
                Point point = new Point(line, corridor.place(line, fault.distance().orElseThrow()));
                cuts.add(point.place);
                faultNodes.put(fault, nodes.computeIfAbsent(point, key -> fixed.newPhases()));
            }
        }
        for (double from : cuts.headSet(cuts.last())) {
            double to = cuts.higher(from);
            List<TestLine> lines = corridor.lines(from, to);
            int[] near = lines.stream().mapToInt(line -> nodes.get(new Point(line, from))).toArray();
            int[] far = lines.stream().mapToInt(line -> nodes.computeIfAbsent(new Point(line, to), key -> fixed.newPhases())).toArray();
            addStretch(corridor.chain(from, to, hertz), near, far);
        }
    }

    /** The chain matrix takes each circuit's near voltages and currents to its far voltages, and to the currents into its far node. */
    private void addStretch(FieldMatrix<Complex> chain, int[] near, int[] far) {
        int circuits = near.length;
        int[] currents = IntStream.range(0, circuits).map(k -> fixed.newPhases()).toArray();
        FieldMatrix<Complex> negated = chain.scalarMultiply(Complex.ONE.negate());
        for (int k = 0; k < circuits; k++) {
            fixed.addDiagonal(near[k], currents[k], 1);
            fixed.addDiagonal(currents[k], far[k], 1);
            for (int block = 0; block < 2 * circuits; block++) {
                int column = block < circuits ? near[block] : currents[block - circuits];
                fixed.add(currents[k], column, Matrices.block(negated, k, block));
                fixed.add(far[k], column, Matrices.block(negated, circuits + k, block));
            }
        }
    }

    private void addCurrent(int current, int fromNode, int toNode) {
        fixed.addDiagonal(fromNode, current, 1);
        fixed.addDiagonal(toNode, current, -1);
    }

    private int bus(String name) {
        if (!buses.containsKey(name)) {
            throw new IllegalArgumentException("No branch ends at the bus " + name);
        }
        return buses.get(name);
    }

    private int node(String branch, TwoSides side) {
        return bays.get(grid.indexOf(new TestGrid.End(branch, side))).node;
    }
}
