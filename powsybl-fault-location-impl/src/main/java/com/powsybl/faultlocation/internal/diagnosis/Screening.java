package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A fault's measurements without what cannot be true of a circuit in service.
 *
 * @param usable the terminals with three currents, without lost voltages, and either all with a healthy pre-fault state or all without;
 *               if no terminal has three currents, all of them
 * @param defects what was left out
 */
public record Screening(Observation usable, List<Defect> defects) {

    /** The highest phase of a line in service is above this share of nominal, wrong ratios aside. */
    private static final double ENERGIZED = 0.2;

    /** A fault that pulls a voltage down drives currents that are less balanced than this; a blown fuse does not. */
    private static final double LOAD_UNBALANCE = 0.3;

    /** A terminal that feeds less than this share of another's fault current has its breaker open, or nothing behind it. */
    private static final double NO_INFEED = 0.01;

    /** The line's side of such a terminal sags at least as deeply as the feeding ones. A sag under this share of theirs is a busbar's. */
    private static final double BUSBAR_SAG = 0.8;

    public static Screening of(Circuit circuit, Observation recorded) {
        List<Defect> defects = new ArrayList<>();
        List<Integer> sound = new ArrayList<>();
        for (int terminal : recorded.terminals()) {
            List<Integer> dead = DeadCurrentCheck.phases(recorded, terminal);
            if (dead.isEmpty()) {
                sound.add(terminal);
            } else {
                defects.add(new Defect.DeadCurrents(terminal, dead));
            }
        }
        if (sound.isEmpty()) {
            return new Screening(recorded, defects);
        }
        Observation withCurrents = recorded.only(sound);
        Observation screened = withCurrents.map(k -> screenVoltages(circuit, withCurrents, sound.get(k), defects::add));
        if (screened.hasPreFault()) {
            return new Screening(screened, defects);
        }
        defects.add(new Defect.NoPreFault());
        return new Screening(screened.map(k -> screened.measurements().get(k).withoutPreFault()), defects);
    }

    /** Whether any terminal measured all three currents. */
    public boolean hasCurrents() {
        return defects.stream().noneMatch(defect -> defect instanceof Defect.DeadCurrents dead && usable.terminals().contains(dead.terminal()));
    }

    private static EndMeasurement screenVoltages(Circuit circuit, Observation observation, int terminal, Consumer<Defect> defects) {
        EndMeasurement own = observation.at(terminal);
        List<EndMeasurement> others = observation.terminals().stream().filter(other -> other != terminal).map(observation::at).toList();
        boolean anyLive = others.stream().anyMatch(other -> isHealthy(circuit, other.voltages().preFault()));
        boolean unhealthy = own.voltages().hasPreFault() && !isHealthy(circuit, own.voltages().preFault());
        if (unhealthy && (isBalancedLoad(own.currents()) || anyLive && staysDead(own.voltages()))) {
            defects.accept(new Defect.LostVoltage(terminal));
        } else if (isBehindOpenBreaker(own, others)) {
            defects.accept(new Defect.BusbarVoltages(terminal));
        } else {
            return unhealthy ? own.withoutPreFault() : own;
        }
        return new EndMeasurement(Channels.NONE, own.currents());
    }

    private static boolean isHealthy(Circuit circuit, List<Phasor> voltages) {
        double highest = Phasor.largest(voltages);
        return highest > ENERGIZED * circuit.phaseVoltage() && voltages.stream().allMatch(v -> v.value().abs() > Pickup.LIVE * highest);
    }

    /** Whether no phase comes up during the fault, as one would on a line that is being closed. */
    private static boolean staysDead(Channels voltages) {
        return IntStream.range(0, 3).allMatch(phase -> voltages.fault().get(phase).value().abs()
                < 2 * (voltages.preFault().get(phase).value().abs() + Pickup.ABOVE_NOISE * voltages.noise()));
    }

    private static boolean isBalancedLoad(Channels currents) {
        double highest = Phasor.largest(currents.preFault());
        return highest > Pickup.MAGNITUDE_KNOWN * currents.preFault().get(0).sigma()
                && currents.preFault().stream().allMatch(current -> current.value().abs() > (1 - LOAD_UNBALANCE) * highest);
    }

    private static boolean isBehindOpenBreaker(EndMeasurement own, List<EndMeasurement> others) {
        OptionalDouble leastSag = others.stream().filter(EndMeasurement::hasVoltages)
                .mapToDouble(other -> other.voltages().superimposed().aerialNorm()).min();
        return own.hasVoltages() && leastSag.isPresent() && own.voltages().superimposed().aerialNorm() < BUSBAR_SAG * leastSag.getAsDouble()
                && others.stream().anyMatch(other -> Phasor.largest(own.currents().fault()) < NO_INFEED * Phasor.largest(other.currents().fault()));
    }
}
