package com.powsybl.faultlocation.iidm.extensions;

import com.google.auto.value.AutoValue;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A uniform section of a line. Each value is that of one km times the section's length; an empty one is taken from the network, or is unknown.
 * A section of length 0 with a negative x is a series capacitor.
 */
@AutoValue
public abstract class SectionData {

    SectionData() {
    }

    /** The length in km. Only a line of one section may go without. */
    public abstract OptionalDouble getLengthKm();

    /** The positive-sequence resistance in ohms. */
    public abstract OptionalDouble getR();

    /** The positive-sequence reactance in ohms. */
    public abstract OptionalDouble getX();

    /** The positive-sequence susceptance in siemens, both sides together. */
    public abstract OptionalDouble getB();

    /** The zero-sequence resistance in ohms. */
    public abstract OptionalDouble getR0();

    /** The zero-sequence reactance in ohms. */
    public abstract OptionalDouble getX0();

    /** The zero-sequence susceptance in siemens, both sides together. */
    public abstract OptionalDouble getB0();

    /** Lines whose sections name the same circuit are taken as one, and are joined to no other. The first section that names one counts. */
    public abstract Optional<String> getCircuitId();

    /** The microseconds that a travelling wave takes through the section. */
    public abstract OptionalDouble getTravelTimeUs();

    /** For a series capacitor, the RMS amperes above which its varistor conducts or its gap fires. */
    public abstract OptionalDouble getProtectiveLevel();

    /** Whether this is a series capacitor. */
    public final boolean isSeriesBank() {
        return getLengthKm().orElse(1) == 0 && getX().orElse(0) < 0;
    }

    public abstract Builder toBuilder();

    public static Builder builder() {
        return new AutoValue_SectionData.Builder();
    }

    /** Builds a {@link SectionData}. What is not set stays empty. */
    @AutoValue.Builder
    public abstract static class Builder {

        Builder() {
        }

        public abstract Builder setLengthKm(double lengthKm);

        public abstract Builder setR(double r);

        public abstract Builder setX(double x);

        public abstract Builder setB(double b);

        public abstract Builder setR0(double r0);

        public abstract Builder setX0(double x0);

        public abstract Builder setB0(double b0);

        public abstract Builder setCircuitId(String circuitId);

        public abstract Builder setTravelTimeUs(double travelTimeUs);

        public abstract Builder setProtectiveLevel(double protectiveLevel);

        abstract SectionData autoBuild();

        /**
         * Builds the section.
         *
         * @throws IllegalArgumentException if a value is negative or not finite, or the length or the travel time is zero. Only a series
         *                                  capacitor has length 0 and negative reactances
         */
        public final SectionData build() {
            SectionData section = autoBuild();
            if (section.getLengthKm().orElse(1) == 0 && !section.isSeriesBank()) {
                throw new IllegalArgumentException("A section's length must be above zero, unless a negative x makes it a series capacitor");
            }
            if (section.getProtectiveLevel().orElse(1) == 0) {
                throw new IllegalArgumentException("A protective level must be above zero");
            }
            check("protective level", section.getProtectiveLevel());
            if (section.getTravelTimeUs().orElse(1) == 0) {
                throw new IllegalArgumentException("A section's travel time must be above zero");
            }
            check("travel time", section.getTravelTimeUs());
            check("length", section.getLengthKm());
            check("r", section.getR());
            check("x", section.isSeriesBank() ? magnitude(section.getX()) : section.getX());
            check("b", section.getB());
            check("r0", section.getR0());
            check("x0", section.isSeriesBank() ? magnitude(section.getX0()) : section.getX0());
            check("b0", section.getB0());
            return section;
        }

        private static OptionalDouble magnitude(OptionalDouble value) {
            return value.stream().map(Math::abs).findFirst();
        }

        private static void check(String name, OptionalDouble value) {
            if (!(value.orElse(0) >= 0 && Double.isFinite(value.orElse(0)))) {
                throw new IllegalArgumentException("A section's " + name + " must be finite and not negative, but is " + value.getAsDouble());
            }
        }
    }
}
