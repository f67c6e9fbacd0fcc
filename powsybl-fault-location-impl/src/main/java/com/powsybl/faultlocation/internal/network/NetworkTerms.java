package com.powsybl.faultlocation.internal.network;

import com.google.common.collect.Maps;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.math.ComplexMatrix;
import com.powsybl.faultlocation.internal.sequence.GridBus;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.faultlocation.internal.sequence.Shunts;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The voltages and currents of the neighbourhood, given the fault and the model's errors. Each sequence is solved in plain numbers. The mismatch
 * of Kirchhoff's law at that solution is then zero in value, and times the impedance matrix it gives the solution's exact derivatives.
 */
final class NetworkTerms {

    /** The ohms that draw a line's natural load. A bus's active power differs from the file's by about that load, and by twice with no state. */
    private static final double SURGE_IMPEDANCE = 300;

    /** Its reactive power differs by this share of that, and a junction's powers by this. */
    private static final double REACTIVE_SHARE = 0.4;
    private static final double JUNCTION_SHARE = 0.02;

    /** The buses just outside the neighbourhood are turned by these radians from where the file has them. */
    private static final double OUTSIDE_ANGLE = 0.04;

    /** The voltages of a whole region differ from the file's by this share. */
    private static final double LEVEL_SIGMA = 0.04;

    /** One way of guessing gave all the sources, so they are also wrong together, by this share. */
    private static final double SOURCE_LEVEL_SIGMA = 0.25;

    /** The MVA of a large station or transformer that the model lacks. */
    private static final double SWITCHED_MVA = 1500;

    private final Unknowns unknowns;
    private final Scene scene;
    private final Neighbourhood grid;
    private final Site site;
    private final Set<ErrorHypothesis> hypotheses;
    private final FaultTerms fault;
    private final Map<Integer, BranchTerms> lines = new LinkedHashMap<>();
    private final Term[][] voltages = new Term[Scene.BEFORE + 1][];

    /** @param usual by state, about what each bus's voltage is */
    NetworkTerms(Unknowns unknowns, Scene scene, Site site, FaultTerms fault, Set<ErrorHypothesis> hypotheses, Map<Integer, Complex[]> usual) {
        this.unknowns = unknowns;
        this.scene = scene;
        this.site = site;
        this.fault = fault;
        this.hypotheses = hypotheses;
        grid = scene.grid();
        for (GridLine line : grid.lines()) {
            lines.put(line.number(), new BranchTerms(unknowns, scene, line, fault.isOn(line) ? ((Site.OnLine) site).closed()
                    : line.isClosed() != hypotheses.contains(ErrorHypothesis.Kind.SWITCHED_LINE.at(line.number()))));
        }
        lines.values().forEach(line -> addDoubts(line, usual));
        Term[] shunts = null;
        for (int sequence : scene.sequences()) {
            shunts = shunts(sequence, shunts);
            voltages[sequence] = solve(sequence, shunts);
        }
        voltages[Scene.BEFORE] = before();
    }

    private void addDoubts(BranchTerms terms, Map<Integer, Complex[]> usual) {
        GridLine line = terms.line();
        Function<TwoSides, Map<Integer, Complex>> at = side -> Maps.transformValues(usual, all -> all[grid.place(line.bus(side))]);
        ErrorHypothesis switched = ErrorHypothesis.Kind.ALTERED_LINE.at(line.number());
        if (hypotheses.contains(switched) && terms.isClosed()) {
            TwoSides unseen = scene.feeders().anyMatch(feeder -> feeder.line() == line && feeder.side() == TwoSides.TWO) ? TwoSides.ONE
                    : TwoSides.TWO;
            terms.part(switched, Unknown.Kind.ALTERED_LINE, unseen, at.apply(unseen));
        } else if (hypotheses.contains(switched)) {
            terms.close(switched, at.apply(TwoSides.ONE));
        }
        for (TwoSides side : TwoSides.values()) {
            ErrorHypothesis split = ErrorHypothesis.Kind.SPLIT_BUSBAR.at(line.bus(side));
            if (hypotheses.contains(split) && terms.isClosed()) {
                terms.part(split, Unknown.Kind.SPLIT_BUSBAR, side, at.apply(side));
            }
        }
        scene.secondFault(line).filter(hypotheses::contains).ifPresent(second -> terms.drain(second, scene.sequences(),
                scene.stations().stream().mapToDouble(Station::largestCurrent).max().orElseThrow()));
    }

    /** The error of each bus's admittance. That of the negative sequence follows that of the positive one. */
    private Term[] shunts(int sequence, Term[] positive) {
        Term[] shunts = new Term[grid.size()];
        Term common = unknowns.factor(Unknown.Kind.SOURCE_LEVEL.of(sequence), sequence == 2 ? 0 : SOURCE_LEVEL_SIGMA);
        for (int k = 0; k < shunts.length; k++) {
            GridBus bus = grid.bus(k);
            Neighbourhood.Doubt doubt = grid.doubt(sequence, k);
            Unknown name = Unknown.Kind.BUS_ADMITTANCE.of(bus.number(), sequence);
            ErrorHypothesis switched = ErrorHypothesis.Kind.SWITCHED_SOURCE.at(bus.number());
            if (sequence == 2) {
                shunts[k] = positive[k].plus(unknowns.complex(name, BranchTerms.SEQUENCES_ALIKE * doubt.siemens()));
            } else {
                double stopped = hypotheses.contains(ErrorHypothesis.Kind.STOPPED_MACHINES.at(bus.number()))
                        ? bus.shunts().guessed().get(sequence).abs() + bus.shunts().stated().get(sequence).abs() : 0;
                shunts[k] = unknowns.gain(name, doubt.sigma(), doubt.angleSigma()).times(common).times(doubt.siemens() - stopped)
                        .plus(-doubt.siemens()).times(Shunts.LAGGING);
                if (hypotheses.contains(switched)) {
                    double sigma = doubt.siemens() + bus.siemens(SWITCHED_MVA);
                    shunts[k] = shunts[k].plus(unknowns.under(switched, () -> unknowns.complex(
                            Unknown.Kind.SWITCHED_SOURCE.of(bus.number(), sequence), sigma, BranchTerms.SEQUENCES_ALIKE * sigma)), Shunts.LAGGING);
                }
            }
        }
        return shunts;
    }

    private Term[] solve(int sequence, Term[] shunts) {
        ComplexMatrix admittances = grid.admittances(sequence).copy();
        for (int k = 0; k < shunts.length; k++) {
            admittances.add(k, k, shunts[k].value());
        }
        lines.values().forEach(terms -> admittances.connect(grid.place(terms.line().bus1()), grid.place(terms.line().bus2()),
                terms.admittance(sequence).value().subtract(terms.line().admittance(sequence))));
        ComplexMatrix impedances = admittances.inverse();
        Term[] atNoVoltage = drawn(sequence, shunts, Collections.nCopies(shunts.length, Complex.ZERO));
        List<Complex> solution = List.of(impedances.times(k -> atNoVoltage[k].value().negate()));
        Term[] drawn = drawn(sequence, shunts, solution);
        Arrays.setAll(drawn, k -> drawn[k].variation().times(-1));
        return spread(impedances, drawn, k -> constant(solution.get(k)));
    }

    /** What the fault, the lines and the buses' errors draw from each bus, at given voltages. */
    private Term[] drawn(int sequence, Term[] shunts, List<Complex> given) {
        Term[] drawn = new Term[shunts.length];
        Arrays.setAll(drawn, k -> shunts[k].times(given.get(k)));
        for (BranchTerms terms : lines.values()) {
            Term one = constant(given.get(grid.place(terms.line().bus1())));
            Term two = constant(given.get(grid.place(terms.line().bus2())));
            for (TwoSides side : TwoSides.values()) {
                int bus = grid.place(terms.line().bus(side));
                drawn[bus] = drawn[bus].plus(into(terms, sequence, side, one, two));
            }
        }
        if (site instanceof Site.OnBusbar on) {
            int bus = grid.place(on.bus().number());
            drawn[bus] = drawn[bus].plus(fault.current(sequence));
        }
        return drawn;
    }

    private Term into(BranchTerms terms, int state, TwoSides side, Term bus1, Term bus2) {
        Term through = terms.current(state, side, bus1, bus2);
        return fault.isOn(terms.line()) && state != Scene.BEFORE ? through.plus(fault.drawn(state, side)) : through;
    }

    /** The file's voltages, and what other loads and generation than the file's do to them. */
    private Term[] before() {
        Term level = unknowns.factor(Unknown.Kind.VOLTAGE_LEVEL.of(0), LEVEL_SIGMA);
        Term[] injections = grid.buses().stream().map(bus -> {
            double own = (bus.junction() && bus.solved() ? JUNCTION_SHARE : bus.solved() ? 1 : 2) / SURGE_IMPEDANCE + bus.shunts().unmodelled() / 2;
            double amperes = bus.phaseVoltage() * (own + OUTSIDE_ANGLE * grid.doubt(1, grid.place(bus.number())).outward());
            return unknowns.complex(Unknown.Kind.INJECTION.of(bus.number()), amperes, REACTIVE_SHARE * amperes)
                    .times(bus.voltage().divide(bus.voltage().abs()));
        }).toArray(Term[]::new);
        return spread(grid.impedances(1), injections, k -> level.times(grid.bus(k).voltage()));
    }

    /** Adds the voltages that some currents cause to others. */
    private static Term[] spread(ComplexMatrix impedances, Term[] currents, IntFunction<Term> base) {
        Term[] voltages = new Term[currents.length];
        for (int i = 0; i < voltages.length; i++) {
            voltages[i] = base.apply(i);
            for (int j = 0; j < currents.length; j++) {
                voltages[i] = voltages[i].plus(currents[j], impedances.get(i, j));
            }
        }
        return voltages;
    }

    private Term constant(Complex value) {
        return unknowns.constant(0).plus(value);
    }

    /** At a bus, by its number. */
    Term voltage(int state, int bus) {
        return voltages[state][grid.place(bus)];
    }

    /** Into a line at one side. */
    Term current(int state, GridLine line, TwoSides side) {
        return into(lines.get(line.number()), state, side, voltage(state, line.bus1()), voltage(state, line.bus2()))
                .plus(voltage(state, line.bus(side)), line.pi(state).shunt(side));
    }

    Term atFault(int state) {
        if (site instanceof Site.OnLine on) {
            BranchTerms terms = lines.get(on.line().number());
            return fault.voltage(state, terms, terms.voltage(state, TwoSides.ONE, voltage(state, on.line().bus1())),
                    terms.voltage(state, TwoSides.TWO, voltage(state, on.line().bus2())));
        }
        return voltage(state, ((Site.OnBusbar) site).bus().number());
    }
}
