package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Phasor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a terminal's channels show from one change to the next.
 *
 * @param span in seconds from the record's first sample
 * @param voltages of phases A, B and C in its last cycle, when the transient of its beginning is over; or none
 * @param currents the same
 */
public record SteadyState(Window span, List<Phasor> voltages, List<Phasor> currents) {

    /** Empty if the span is shorter than a cycle, or lacks its samples. */
    static Optional<SteadyState> of(Signals run, Window span, double period) {
        if (span.length() < period) {
            return Optional.empty();
        }
        SinusoidFit fit = new SinusoidFit(run, new Window(span.to() - period, span.to()), 1 / period, SinusoidFit.Offset.CONSTANT, 0);
        SteadyState state = new SteadyState(span, phasors(fit, run.voltages()), phasors(fit, run.currents()));
        return Optional.of(state).filter(any -> state.currents.size() == run.currents().size() && state.voltages.size() == run.voltages().size());
    }

    /** One cycle is too short to judge a phasor's error by, so the whole of what the sinusoid leaves stands for it. */
    private static List<Phasor> phasors(SinusoidFit fit, List<Waveforms.Trace> traces) {
        List<Phasor> phasors = new ArrayList<>(traces.size());
        traces.forEach(trace -> fit.fit(trace.values()).ifPresent(result -> phasors.add(new Phasor(result.value(), result.misfit()))));
        return phasors;
    }
}
