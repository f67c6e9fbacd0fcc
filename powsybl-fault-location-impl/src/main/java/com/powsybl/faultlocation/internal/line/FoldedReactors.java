package com.powsybl.faultlocation.internal.line;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Finds reactors that a model has folded into a line's susceptance. Waves run along an overhead line at nearly the speed of light, so its x
 * and its length give its own b. What the model lacks of that is taken by reactors at its ends.
 */
public final class FoldedReactors {

    /** An overhead line has between these henries in a km, from a large bundle to a single conductor. */
    private static final double LEAST_INDUCTANCE = 0.7e-3;
    private static final double MOST_INDUCTANCE = 1.45e-3;

    private FoldedReactors() {
    }

    /**
     * The line with its own susceptance and a reactor at each end, if it is of the kind that has them and its b is too small for its length.
     *
     * @param frequency the nominal one in Hz; if it is not known, the model may be for 50 or 60 Hz
     */
    public static Optional<LineModel> unfold(LineModel line, OptionalDouble frequency) {
        double ratio = ElectricalLength.contradiction(line, frequency).orElse(1);
        if (ratio >= 1 || !line.mayBeCompensated()) {
            return Optional.empty();
        }
        double inductance = line.positive().totalZ().getImaginary() / line.lengthKm().orElseThrow() / (2 * Math.PI * frequency.orElse(50));
        if (inductance < LEAST_INDUCTANCE || inductance > MOST_INDUCTANCE) {
            return Optional.empty();
        }
        double factor = 1 / (ratio * ratio);
        double eachReactor = (1 - factor) * line.positive().totalY().getImaginary() / 2;
        return Optional.of(line.withSections(line.sections().stream().map(section -> section.withShunt(section.y1().multiply(factor))).toList())
                .withShunts(eachReactor, eachReactor));
    }
}
