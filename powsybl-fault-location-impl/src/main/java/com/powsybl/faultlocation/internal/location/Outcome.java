package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/** What became of one fault on one circuit. The {@code result} package puts it into words. */
public sealed interface Outcome {

    /**
     * The fault is on the circuit.
     *
     * @param position its likeliest place
     * @param region the 95 % region, which holds that place
     * @param resistance in ohms, if the data determine it
     */
    record Located(Position position, List<LegStretch> region, OptionalDouble resistance) implements Outcome {

        /** Keeps the place on its leg, and inside the region. */
        public static Located of(Position place, List<LegStretch> region, OptionalDouble resistance) {
            Position position = place.onLeg();
            Map<Integer, LegStretch> byLeg = new TreeMap<>();
            region.forEach(stretch -> byLeg.merge(stretch.leg(), stretch, (one, other) -> one.reaching(other.low()).reaching(other.high())));
            byLeg.merge(position.leg(), new LegStretch(position.leg(), position.share(), position.share()),
                    (stretch, point) -> stretch.reaching(position.share()));
            return new Located(position, List.copyOf(byLeg.values()), resistance);
        }
    }

    /**
     * The fault is elsewhere in the grid.
     *
     * @param behind the terminal behind which it lies, if the voltages tell
     * @param sign what shows that
     */
    record External(OptionalInt behind, Sign sign) implements Outcome {

        /** What shows that a fault is external. */
        public enum Sign {
            /** The fault current enters at some terminals and leaves at another. */
            THROUGH_CURRENT,
            /** The only record looks backward. */
            REVERSE_DIRECTION,
            /** The fit puts the fault beyond an unrecorded terminal, and the circuit did not trip. */
            BEYOND_TERMINAL,
            /** The only record sees the fault in zone 2, and other breakers cleared it. */
            CLEARED_BY_OTHERS,
            /** The only record has nothing but zero sequence, and other breakers cleared the fault. */
            ZERO_SEQUENCE_ONLY,
            /** The travelling waves came into the circuit from outside. */
            WAVES
        }
    }

    /**
     * The records show no fault.
     *
     * @param sign what they show instead
     */
    record NoFault(Sign sign) implements Outcome {
        /** What the records show. */
        public enum Sign {
            /** Load, or switching elsewhere. */
            LOAD,
            /** A breaker opened. */
            OPENING,
            /** A transformer was energized. */
            INRUSH,
            /** The machines swing against each other. */
            SWING
        }
    }

    /**
     * There is a fault, and the data do not say where.
     *
     * @param cause why not
     * @param terminal the terminal that the cause concerns
     * @param position the place that was not believed
     */
    record Undetermined(Cause cause, OptionalInt terminal, Optional<Position> position) implements Outcome {

        /** Why a fault is not located. */
        public enum Cause {
            /** The records hold less than a cycle of it. */
            TOO_SHORT,
            /** No terminal measured all three currents. */
            NO_CURRENTS,
            /** The only records have secondary amperes without a ratio. */
            SECONDARY_CURRENTS,
            /** No terminal has usable voltages. */
            NO_VOLTAGES,
            /** The currents are too small or too distorted for the differential. */
            UNCLEAR_CURRENTS,
            /** The only record looks backward, yet its breaker tripped. */
            TRIPPED_IN_REVERSE,
            /** The current seems to pass through, yet the circuit tripped, and no load shows the polarity. */
            POLARITY_UNCHECKED,
            /** The only record's currents are not those of the type that its voltages show, or of any. */
            TYPE_CONTRADICTED,
            /** The only record's currents and voltages name their phases differently, and nothing says which belongs to which. */
            PHASES_UNCHECKED,
            /** The only record's faulted loop has a negative reactance. */
            NEGATIVE_REACTANCE,
            /** The residuals are far too large, whatever is taken to be wrong. */
            NO_FIT,
            /** The solver did not come to rest. */
            NOT_CONVERGED,
            /** The currents put the fault on the circuit, and the fit outside. */
            OFF_CIRCUIT,
            /** It may be on either side of a terminal, and the differential is not to be trusted. */
            NEAR_TERMINAL,
            /** Too many things would have to be wrong at once. */
            TOO_MANY_ERRORS,
            /** The region is nearly the whole circuit. */
            TOO_WIDE,
            /** The chosen published method is for a plain line with two ends, and the circuit has more, or a series capacitor. */
            METHOD_NEEDS_TWO_ENDS,
            /** The chosen published method gives no distance; its result says why. */
            METHOD_DECLINED,
            /** The chosen published method gives a distance far outside the line. */
            METHOD_OFF_LINE,
            /** The travelling waves began at a terminal or behind it, and no phasors tell which. */
            WAVES_FROM_TERMINAL,
            /** There are wave records alone, and they give no place; the waves' outcome says why. */
            WAVES_GIVE_NO_PLACE;

            /** Whether the chosen published method alone is the cause. */
            boolean isOfMethod() {
                return this == METHOD_NEEDS_TWO_ENDS || this == METHOD_DECLINED || this == METHOD_OFF_LINE;
            }

            public Undetermined outcome() {
                return new Undetermined(this, OptionalInt.empty(), Optional.empty());
            }

            Undetermined at(OptionalInt terminal) {
                return new Undetermined(this, terminal, Optional.empty());
            }

            Undetermined at(Position position) {
                return new Undetermined(this, OptionalInt.empty(), Optional.of(position));
            }
        }
    }
}
