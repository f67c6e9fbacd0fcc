package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.Optional;

/** A transposed line, in which the three sequence networks are independent. */
record SequenceEquations(SequenceLine positive, Optional<SequenceLine> zero) implements LineEquations {

    static SequenceEquations of(LineModel line) {
        return new SequenceEquations(line.positive(), line.hasZeroSequence() ? Optional.of(line.zero()) : Optional.empty());
    }

    SequenceLine line(int sequence) {
        return sequence != 0 ? positive
                : zero.orElseThrow(() -> new NoAnswerException("The line's zero-sequence impedance is needed here, and is not known"));
    }

    @Override
    public Profile profile(EndState state, int sequence, TwoSides side) {
        SequenceLine line = line(sequence);
        Port end = Port.of(state, sequence);
        double direction = side == TwoSides.ONE ? 1 : -1;
        return place -> {
            Port there = end.through(side == TwoSides.ONE ? line.fromSide1(place) : line.fromSide2(place));
            SequenceLine.Segment segment = line.segmentAt(place);
            return new Point(there.v(), there.i(), there.i().multiply(segment.z()).multiply(-direction / segment.share()));
        };
    }

    @Override
    public Complex impedance(int sequence) {
        return line(sequence).totalZ();
    }

    @Override
    public double placeOf(double impedanceShare, int sequence) {
        List<SequenceLine.Segment> segments = line(sequence).segments();
        Complex total = impedance(sequence);
        double left = impedanceShare;
        double place = 0;
        for (int k = 0; k < segments.size(); k++) {
            SequenceLine.Segment segment = segments.get(k);
            double part = segment.z().divide(total).getReal();
            if (left <= part || k == segments.size() - 1) {
                return place + segment.share() * left / part;
            }
            left -= part;
            place += segment.share();
        }
        return place;
    }

    @Override
    public boolean hasZeroSequence() {
        return zero.isPresent();
    }
}
