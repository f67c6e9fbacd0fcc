package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Errors;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * A bank or a reactor that the model lacks, on the line's side of a terminal's transformers. Each is a hypothesis of unknown size. A bank is
 * supposed only where the model has none, and takes its terminal's number.
 */
final class UnlistedEquipment {

    /** Banks are built for 20 to 70 % of the line's reactance. The standard deviation is that of the logarithm. */
    private static final double USUAL_COMPENSATION = 0.4;
    private static final double COMPENSATION_SIGMA = 0.3;

    /** One end's reactor takes 20 to 70 % of the line's charging current. */
    private static final double USUAL_REACTOR = 0.35;
    private static final double REACTOR_SIGMA = 0.4;

    private UnlistedEquipment() {
    }

    /** Whether a terminal's leg is the kind of line that has such equipment. */
    static boolean isPossibleAt(Circuit circuit, int terminal) {
        return leg(circuit, terminal).mayBeCompensated();
    }

    private static LineModel leg(Circuit circuit, int terminal) {
        return circuit.legs().get(circuit.endOf(terminal).leg()).model();
    }

    /** Apart from the numbers of the legs, which own the model's equipment. */
    private static int owner(int terminal) {
        return -1 - terminal;
    }

    static Optional<Stretch> at(Unknowns unknowns, FaultData data, int terminal, Set<ErrorHypothesis> hypotheses) {
        int owner = owner(terminal);
        List<Stretch> equipment = new ArrayList<>();
        if (hypotheses.contains(ErrorHypothesis.Kind.SERIES_CAPACITOR.at(terminal))) {
            Term ohms = unknowns.factor(Unknown.Kind.BANK_REACTANCE.of(owner), COMPENSATION_SIGMA).times(usualOhms(data.circuit(), terminal));
            equipment.add(new BankTerms(unknowns, data.type(), terminal, ohms, OptionalDouble.empty(), hypotheses));
        }
        if (hypotheses.contains(ErrorHypothesis.Kind.LINE_REACTOR.at(terminal))) {
            Term siemens = unknowns.factor(Unknown.Kind.SHUNT_RATING.of(owner), REACTOR_SIGMA).times(-usualSiemens(data.circuit(), terminal));
            equipment.add(ShuntTerms.of(unknowns, siemens, Unknown.Kind.SHUNT_ZERO_SEQUENCE.of(owner)));
        }
        return equipment.stream().reduce(Stretch::then);
    }

    private static double usualOhms(Circuit circuit, int terminal) {
        return USUAL_COMPENSATION * leg(circuit, terminal).positive().totalZ().getImaginary();
    }

    private static double usualSiemens(Circuit circuit, int terminal) {
        return USUAL_REACTOR * leg(circuit, terminal).sections().stream().mapToDouble(section -> LegTerms.shunt(section).abs()).sum();
    }

    /** The fitted ohms of a bank, or the fitted siemens of a reactor, both positive; empty for any other hypothesis. */
    static OptionalDouble size(Circuit circuit, ErrorHypothesis hypothesis, Errors errors) {
        int terminal = hypothesis.owner();
        return switch (hypothesis.kind()) {
            case SERIES_CAPACITOR -> OptionalDouble.of(usualOhms(circuit, terminal)
                    * Math.exp(errors.value(Unknown.Kind.BANK_REACTANCE.of(owner(terminal)))));
            case LINE_REACTOR -> OptionalDouble.of(usualSiemens(circuit, terminal)
                    * Math.exp(errors.value(Unknown.Kind.SHUNT_RATING.of(owner(terminal)))));
            default -> OptionalDouble.empty();
        };
    }
}
