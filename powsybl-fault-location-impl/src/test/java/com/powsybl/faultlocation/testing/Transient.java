package com.powsybl.faultlocation.testing;

import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A circuit's channels in time, with the inception at zero. They are a chain of steady states. At each change, a decaying offset keeps the
 * currents continuous, and a pole opens at its first current zero after its trip. There are no travelling waves, and no offset in the voltages.
 */
final class Transient {

    /** In seconds: the step of the search for current zeros. */
    private static final double STEP = 5e-6;

    /** In cycles. A current that an offset keeps from zero for this long is chopped. */
    private static final double LONGEST_ARC = 5;

    private record Stage(double start, Complex[] phasors, double[] offsets) {
    }

    private final Circuit circuit;
    private final double omega;
    private final double timeConstant;
    private final List<Stage> stages = new ArrayList<>();

    /**
     * @param trips for each of the six poles, the time from which it may open; infinite if it stays closed
     * @param faultEnd the time at which the fault goes away by other means, or infinity
     */
    Transient(Circuit circuit, double hertz, double[] trips, double faultEnd) {
        this.circuit = circuit;
        omega = 2 * Math.PI * hertz;
        timeConstant = circuit.loopQuality() / omega;
        Set<Integer> open = new HashSet<>();
        stages.add(new Stage(Double.NEGATIVE_INFINITY, circuit.solve(false, open), new double[12]));
        change(0, true, open);
        double first = Arrays.stream(trips).min().orElseThrow();
        long tripped = Arrays.stream(trips).filter(Double::isFinite).count();
        for (double time = first; open.size() < tripped; time += STEP) {
            for (int pole = 0; pole < trips.length; pole++) {
                int channel = Circuit.currentChannel(pole);
                if (time >= trips[pole] && !open.contains(pole)
                        && (value(channel, time) * value(channel, time + STEP) <= 0 || time > trips[pole] + LONGEST_ARC / hertz)) {
                    open.add(pole);
                    change(time, true, open);
                }
            }
        }
        if (Double.isFinite(faultEnd)) {
            change(faultEnd, false, open);
        }
    }

    private void change(double time, boolean faulted, Set<Integer> open) {
        Stage next = new Stage(time, circuit.solve(faulted, open), new double[12]);
        for (int pole = 0; pole < 6; pole++) {
            int channel = Circuit.currentChannel(pole);
            next.offsets[channel] = open.contains(pole) ? 0 : value(channel, time) - steady(next.phasors[channel], time);
        }
        stages.add(next);
    }

    double value(int channel, double time) {
        int k = stages.size() - 1;
        while (stages.get(k).start > time) {
            k--;
        }
        Stage stage = stages.get(k);
        double offset = stage.offsets[channel];
        return steady(stage.phasors[channel], time) + (offset == 0 ? 0 : offset * Math.exp((stage.start - time) / timeConstant));
    }

    private double steady(Complex phasor, double time) {
        return Math.sqrt(2) * (phasor.getReal() * Math.cos(omega * time) - phasor.getImaginary() * Math.sin(omega * time));
    }
}
