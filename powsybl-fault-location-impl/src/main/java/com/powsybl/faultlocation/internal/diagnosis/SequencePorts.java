package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.Sequences;

/**
 * A stretch of line in all three sequences.
 *
 * @param aerial the positive and the negative sequence
 * @param earth the zero sequence
 */
record SequencePorts(TwoPort aerial, TwoPort earth) {

    /** The voltages at its far end. */
    Sequences voltage(Sequences v, Sequences i) {
        return new Sequences(earth.voltage(v.zero(), i.zero()), aerial.voltage(v.positive(), i.positive()),
                aerial.voltage(v.negative(), i.negative()));
    }

    /** The currents that flow on there. */
    Sequences current(Sequences v, Sequences i) {
        return new Sequences(earth.current(v.zero(), i.zero()), aerial.current(v.positive(), i.positive()),
                aerial.current(v.negative(), i.negative()));
    }
}
