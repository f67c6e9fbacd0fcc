package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.Equations;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.FreeUnknowns;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.sequence.GridBus;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** The equations of a fault at one site: those of every station, and the fault's own path. */
final class NetworkEquations implements Equations<NetworkEquations.Terms> {

    /** A prior of one length of the line is nearly flat along it, and keeps a line that the records say nothing about in place. */
    static final double DISTANCE_SIGMA = 1;

    private final Scene scene;
    private final Ranking.Start start;
    private final Sequences currents;
    private final Map<Integer, Complex[]> usual = new TreeMap<>();

    /** What one evaluation gives. */
    record Terms(List<Term> zeros) implements Equations.Evaluation {
    }

    /** @param start its angles are those of the scene's stations */
    NetworkEquations(Scene scene, Ranking.Start start) {
        this.scene = scene;
        this.start = start;
        currents = FaultTerms.firstCurrents(scene.clues().type(), start.current(), scene.stations().get(0).seen());
        double far = start.site().fromSide2(start.share());
        Neighbourhood grid = scene.grid();
        int[] ends = start.site().buses().map(grid::place).toArray();
        for (int sequence : scene.sequences()) {
            Complex[] changes = grid.impedances(sequence).times(k -> currents.get(sequence)
                    .multiply((k == ends[0] ? far - 1 : 0) - (k == ends[ends.length - 1] ? far : 0)));
            usual.put(sequence, changes);
        }
        usual.put(Scene.BEFORE, grid.buses().stream().map(GridBus::voltage).toArray(Complex[]::new));
    }

    Ranking.Start start() {
        return start;
    }

    @Override
    public FreeUnknowns free() {
        return new FreeUnknowns(List.of(), List.of(), 1, DISTANCE_SIGMA);
    }

    /** The priors' scale may be larger than stated, but not smaller: many quiet feeders say nothing of the few that decide. */
    @Override
    public double deviance(double chiSquare, int degreesOfFreedom) {
        double expected = Math.max(1, degreesOfFreedom);
        return chiSquare < expected ? chiSquare : expected * (1 + Math.log(chiSquare / expected));
    }

    @Override
    public Terms evaluate(Unknowns unknowns, Set<ErrorHypothesis> hypotheses) {
        FaultTerms fault = new FaultTerms(unknowns, scene, start.site(), currents);
        NetworkTerms network = new NetworkTerms(unknowns, scene, start.site(), fault, hypotheses, usual);
        List<Term> zeros = new ArrayList<>();
        for (int k = 0; k < scene.stations().size(); k++) {
            zeros.addAll(new StationTerms(unknowns, scene, k, start.angles()[k], network, hypotheses).zeros());
        }
        zeros.add(path(unknowns, hypotheses, fault, network));
        return new Terms(zeros);
    }

    private Term path(Unknowns unknowns, Set<ErrorHypothesis> hypotheses, FaultTerms fault, NetworkTerms network) {
        FaultType type = scene.clues().type();
        GridBus bus = scene.grid().bus(scene.grid().place(start.site().buses().findFirst().orElseThrow()));
        FaultPath path = new FaultPath(unknowns, type, bus.phaseVoltage(), Optional.of(Scene.noResistance(start.site()))
                .filter(hypotheses::contains));
        Term[] voltages = {unknowns.constant(0), network.atFault(Scene.BEFORE), unknowns.constant(0)};
        scene.sequences().forEach(sequence -> voltages[sequence] = voltages[sequence].plus(network.atFault(sequence)));
        IntFunction<Term> v = phase -> phase(phase, sequence -> voltages[sequence]);
        IntFunction<Term> i = phase -> phase(phase, fault::current);
        int special = FaultPath.specialPhase(type);
        int p = (special + 1) % 3;
        int q = (special + 2) % 3;
        return type.getPhaseCount() == 1 ? path.toEarth(v.apply(special), i.apply(special))
                : path.betweenPhases(p, v.apply(p).minus(v.apply(q)), i.apply(p).minus(i.apply(q)), i.apply(p).plus(i.apply(q)));
    }

    private static Term phase(int phase, IntFunction<Term> sequences) {
        return sequences.apply(0).plus(sequences.apply(1), Sequences.A2.pow(phase)).plus(sequences.apply(2), Sequences.A.pow(phase));
    }
}
