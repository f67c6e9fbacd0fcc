package com.powsybl.faultlocation.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A scenario's faults and breaker commands. Times are in seconds, and poles are numbered as in {@link GridSolver}. */
final class Timeline {

    /** A command to one pole. At minus infinity it sets the state in which the scenario begins. */
    record Command(double time, int pole, boolean opens) {
    }

    private final List<TestShortCircuit> faults = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();

    void add(TestShortCircuit fault) {
        faults.add(fault);
        faults.sort(Comparator.comparingDouble(TestShortCircuit::start));
    }

    void add(Command command) {
        commands.add(command);
        commands.sort(Comparator.comparingDouble(Command::time));
    }

    /** In order of their starts. */
    List<TestShortCircuit> faults() {
        return faults;
    }

    List<TestShortCircuit> faultsAt(double time) {
        return faults.stream().filter(fault -> fault.isOn(time)).toList();
    }

    /** The commands that are given in the course of the scenario, in order of time. */
    List<Command> commands(boolean opens) {
        return commands.stream().filter(command -> command.opens == opens && Double.isFinite(command.time)).toList();
    }

    /** The poles that are open at a time, if each obeys at once. */
    Set<Integer> openPolesAt(double time) {
        Set<Integer> open = new HashSet<>();
        for (Command command : commands) {
            if (command.time <= time && command.opens) {
                open.add(command.pole);
            } else if (command.time <= time) {
                open.remove(command.pole);
            }
        }
        return open;
    }
}
