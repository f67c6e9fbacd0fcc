package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.signal.Window;

import java.util.List;
import java.util.Optional;

/**
 * What a reader needs to check one event.
 *
 * @param records the event's {@link FaultEvent#getRecords() records}, which identify it on its line
 * @param ends the ends that saw it
 * @param waves its travelling waves, if it has wave records
 */
public record Evidence(List<String> records, List<End> ends, Optional<WaveEvidence> waves) {

    /**
     * What one end saw, after the corrections that the event's warnings name.
     *
     * @param terminal its number among the event's terminals; on a single line, 0 for side 1 and 1 for side 2
     * @param plot its waveforms, unless it came as phasors
     * @param phasors the phasors that were used, turned onto one time base; empty if none could be taken
     * @param profile the RMS volts of the negative sequence, or of the superimposed positive one for a three-phase fault, as this end
     *                computes them at evenly spaced places from terminal 0 to terminal 1, both included; empty without voltages, and on a tee
     */
    public record End(int terminal, Optional<Plot> plot, Optional<EndStates> phasors, List<Double> profile) {
    }

    /**
     * Waveforms around the fault, not thinned. Times are seconds from inception, so both ends share one axis.
     *
     * @param times of the samples
     * @param voltages volts of phases A, B and C, or none
     * @param currents amperes of phases A, B and C
     * @param preFaultWindow the stretch behind the pre-fault phasors
     * @param faultWindow the stretch behind the fault phasors
     * @param statusChanges what the breaker and trip channels did in the whole record
     */
    public record Plot(double[] times, List<Waveforms.Trace> voltages, List<Waveforms.Trace> currents, Optional<Window> preFaultWindow,
                       Optional<Window> faultWindow, List<Waveforms.StatusChange> statusChanges) {
    }
}
